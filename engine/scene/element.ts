import { pageError } from '../../core/index.ts'
import type { Chain } from '../attributes/chain.ts'
import { captureStack } from '../page/sources.ts'
import type { Element as TreeElement } from '../tree/element.ts'
import type { Site } from '../tree/node.ts'
import { NodeElement } from '../tree/node-element.ts'
import { nodeTypeOf, vocabulary } from '../tree/node-type.ts'
import { readLive, readState } from './state.ts'
import type { ComponentName, Factory } from './types.ts'

/** The function that was called, and whoever called it. */
const SITE_FRAMES = 3

/** What stands behind the `Element` type: a recipe for elements of the tree. */
export class Recipe {
  readonly $mount: (parent: TreeElement) => void

  constructor(mount: (parent: TreeElement) => void) {
    this.$mount = mount
  }
}

/** Remembers the caller's place in the scene, to be looked up if a page ever asks. */
export function callersSite(): (parent: TreeElement) => Site {
  const holder = captureStack(SITE_FRAMES)
  return (parent) => () => parent.world.reporter.sources.locate(holder.stack)
}

export function mountChildren(children: unknown, parent: TreeElement): void {
  if (children instanceof Recipe) children.$mount(parent)
  else if (Array.isArray(children)) for (const child of children) mountChildren(child, parent)
  else if (children) {
    const message = `Expected a component such as Text(…), but got ${typeof children === 'object' ? 'an object' : `a ${typeof children}`}.`
    throw pageError('not-an-element', message, parent.site())
  }
}

/** The calls of a chain, as a function that makes them. */
type Calls = (chain: Chain) => void

/** Attributes that are no events, yet take a handler after their value. */
const HANDLER_SECOND = new Set(['transition', 'inputFilter'])

function callOn(chain: Chain, method: string, args: readonly unknown[]): void {
  const firstHandler = /^on[A-Z]/.test(method) ? 0 : HANDLER_SECOND.has(method) ? 1 : args.length
  const values = args.map((arg, index) => (index < firstHandler ? readLive(arg) : readState(arg)))
  Reflect.apply(Reflect.get(chain, method), chain, values)
}

/** The scene API's function for a component. */
export function factoryOf<Name extends ComponentName, Args extends unknown[]>(component: Name): Factory<Name, Args> {
  class ComponentRecipe extends Recipe {
    readonly $with: (more: Calls) => ComponentRecipe

    constructor(siteIn: (parent: TreeElement) => Site, children: unknown[], calls: Calls) {
      super((parent) => {
        const element = new NodeElement(parent, siteIn(parent), nodeTypeOf(component), calls)
        mountChildren(children, element)
      })
      this.$with = (more) =>
        new ComponentRecipe(siteIn, children, (chain) => {
          calls(chain)
          more(chain)
        })
    }
  }

  let prepared = false
  const addMethods = (): void => {
    prepared = true
    for (const name of ['apply', ...vocabulary.universalAttributes, ...(vocabulary.components.get(component) ?? [])]) {
      Reflect.set(ComponentRecipe.prototype, name, function (this: ComponentRecipe, ...args: unknown[]) {
        return this.$with((chain) => callOn(chain, name, args))
      })
    }
  }

  const isChild = (arg: unknown): boolean =>
    arg instanceof Recipe || Array.isArray(arg) || arg === false || arg === null
  const create = (...args: unknown[]): Recipe => {
    if (!prepared) addMethods()
    const split = nodeTypeOf(component).component.container ? args.findIndex(isChild) : -1
    const own = split < 0 ? args : args.slice(0, split)
    return new ComponentRecipe(callersSite(), args.slice(own.length), (chain) => chain.$create(...own.map(readLive)))
  }
  return create as unknown as Factory<Name, Args>
}
