import type { Vocabulary } from '../../arkts/index.ts'
import { BoundedCache, catalog } from '../../core/index.ts'
import { type ChainClass, chainClassFor, chainMethods } from '../attributes/chain.ts'
import type { Declaration, Declarations } from '../attributes/declare.ts'
import { universalAttributes } from '../attributes/universal.ts'
import type { Component } from '../components/define.ts'
import { placeholderFor } from '../components/placeholder.ts'
import { components } from '../components/registry.ts'

/** What all nodes of one component share, on every page. */
export interface NodeType {
  readonly component: Component
  /** A real component that arkshot lacks. */
  readonly missing: boolean
  /** The universal declarations and the component's own. */
  readonly declarations: ReadonlyMap<string, Declaration>
  readonly initialProps: Readonly<Record<string, unknown>>
  readonly Chain: ChainClass
}

/** ArkUI has only so many components. */
const builtIn = new Map<string, NodeType>()
const ofMissingModules = new BoundedCache<string, NodeType>(256)

/** `imported` is for a component of a missing module, whose name may also be that of a built-in one. */
export function nodeTypeOf(name: string, imported = false): NodeType {
  if (imported) return ofMissingModules.get(name, () => makeType(name, undefined))
  let type = builtIn.get(name)
  if (!type) {
    type = makeType(
      name,
      components.find((component) => component.name === name),
    )
    builtIn.set(name, type)
  }
  return type
}

function makeType(name: string, known: Component | undefined): NodeType {
  const component = known ?? placeholderFor(name)
  const declarations: [string, Declaration][] = Object.entries({ ...universalAttributes, ...component.attributes })
  return {
    component,
    missing: !known,
    declarations: new Map(declarations),
    initialProps: Object.fromEntries(
      declarations.flatMap(([prop, slot]) => ('initial' in slot ? [[prop, slot.initial]] : [])),
    ),
    Chain: chainClassFor(name, [...vocabulary.universalAttributes, ...(vocabulary.components.get(name) ?? [])]),
  }
}

function methodsOf(declarations: Declarations = {}): string[] {
  return Object.keys(declarations).filter((name) => declarations[name]?.kind !== 'stored')
}

/** What a page may write: what is declared, and the rest of real ArkUI, which warns when it is used. */
export const vocabulary: Vocabulary = {
  universalAttributes: new Set([...methodsOf(universalAttributes), ...chainMethods, ...catalog.universalAttributes]),
  components: new Map(
    [...catalog.components].map(([name, attributes]) => [
      name,
      new Set([...methodsOf(components.find((component) => component.name === name)?.attributes), ...attributes]),
    ]),
  ),
  decorators: new Set(catalog.decorators),
}
