import type { Builder } from '../attributes/builder.ts'
import { buildInto } from './cursor.ts'
import type { Element } from './element.ts'

/** Creates a builder's components as the last children of `parent`. A bare method gets the nearest struct as `this`. */
export function buildContent(parent: Element, builder: Builder): void {
  let owner: Element | undefined = parent
  while (owner && !('view' in owner)) owner = owner.parent
  const view = owner?.view
  buildInto(parent, () => (typeof builder === 'function' ? builder.call(view) : builder.$mount(parent)))
}
