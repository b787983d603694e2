/** The engine's side of what compiled `.ets` code calls. */
import type { Build, Runtime } from '../../arkts/index.ts'
import { pageError, type SourceLocation } from '../../core/index.ts'
import type { Chain } from '../attributes/chain.ts'
import { inertNameOf } from '../kits/inert.ts'
import type { World } from '../page/world.ts'
import { startMonitors } from '../state/derived.ts'
import { observe } from '../state/observed.ts'
import { untracked } from '../state/observer.ts'
import { TwoWay } from '../state/two-way.ts'
import { registerStruct, type Struct, structOf, View } from '../state/view.ts'
import { Branch } from './branch.ts'
import { currentParent, outsideBuild } from './cursor.ts'
import type { Element } from './element.ts'
import { LazyLoop } from './lazy-loop.ts'
import { Loop } from './loop.ts'
import type { Site } from './node.ts'
import { NodeElement } from './node-element.ts'
import { nodeTypeOf } from './node-type.ts'
import { builderArguments, Params, paramsOf } from './params.ts'
import { Repeat } from './repeat.ts'
import { ViewElement } from './view-element.ts'

export function requireParent(site: Site): Element {
  const parent = currentParent()
  if (parent) return parent
  throw pageError('ui-syntax', 'Components can be created only while build() or a builder runs.', site())
}

/** Gives the site at a line and column. All that one statement builds shares its site. */
function sitesIn(file: string): (line: number, column: number) => Site {
  const sites: Site[][] = []
  const siteAt =
    (location: SourceLocation): Site =>
    () =>
      location
  return (line, column) => {
    sites[line] ??= []
    sites[line][column] ??= siteAt({ file, line, column })
    return sites[line][column]
  }
}

/** The runtime for one module. `declare` hears of each struct in it. */
export function runtimeFor(world: World, file: string, declare: (struct: Struct) => void): Runtime<Chain> {
  const at = sitesIn(file)

  return {
    View,
    struct(type, description) {
      const struct = { ...description, type, file }
      registerStruct(struct)
      declare(struct)
    },
    observed: observe,
    monitored(instance, type) {
      const owner = { serial: 0, site: () => undefined }
      startMonitors(instance, type.prototype, (read, afterwards) => world.scheduler.follow(owner, read, afterwards))
    },
    twoWay: (value, setters) => new TwoWay(value, setters),
    params: (params) => new Params(params),
    builder: (build) => (currentParent() ? void build() : build),

    node(line, column, name, chain, children) {
      const site = at(line, column)
      new NodeElement(requireParent(site), site, nodeTypeOf(name), chain, children)
    },
    branch(line, column, choose, branches) {
      const site = at(line, column)
      new Branch(requireParent(site), site, choose, branches)
    },
    each(line, column, items, build, key) {
      const site = at(line, column)
      new Loop(requireParent(site), site, items, build, key)
    },
    lazyEach(line, column, source, build, key) {
      const site = at(line, column)
      new LazyLoop(requireParent(site), site, source, build, key)
    },
    repeat(line, column, items, options) {
      const site = at(line, column)
      new Repeat(requireParent(site), site, items, options)
    },

    call(line, column, callee, receiver, readArgs, chain, children, reuseId) {
      const site = at(line, column)
      const inertName = inertNameOf(callee)
      if (inertName) {
        new NodeElement(requireParent(site), site, nodeTypeOf(inertName, true), chain ?? (() => {}))
        return
      }
      if (typeof callee !== 'function') {
        throw pageError(
          'not-a-builder',
          `This is ${callee === undefined ? 'undefined' : 'a value'}, not a component or a builder.`,
          site(),
        )
      }
      const args = outsideBuild(() => untracked(readArgs))
      const struct = structOf(callee)
      const build: Build = struct
        ? () =>
            new ViewElement(requireParent(site), site, struct, paramsOf(args[0]), {
              content: children,
              storage: args[1],
              reuseId: reuseId?.(),
            })
        : () => callee.apply(receiver, builderArguments(args))
      // Attributes on a custom component belong to an invisible container around it.
      if (chain) new NodeElement(requireParent(site), site, nodeTypeOf('__Common__'), chain, build)
      else build()
    },
  }
}
