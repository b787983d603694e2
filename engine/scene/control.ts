import { Branch } from '../tree/branch.ts'
import { Loop } from '../tree/loop.ts'
import { requireParent } from '../tree/runtime.ts'
import { callersSite, mountChildren, Recipe } from './element.ts'
import { type Live, readLive } from './state.ts'
import type { Children, Element } from './types.ts'

/** The counterpart of `if`. A branch is built anew each time it is taken. */
export function If(condition: Live<unknown>, then: () => Children, otherwise?: () => Children): Element {
  const siteIn = callersSite()
  return new Recipe((parent) => {
    const site = siteIn(parent)
    const branches = [then, otherwise].map((build) => () => mountChildren(build?.(), requireParent(site)))
    new Branch(parent, site, () => (readLive(condition) ? 0 : 1), branches)
  }) as unknown as Element
}

/** Builds each item once for its key. The default key is the index with the item's JSON, as on the device. */
export function ForEach<Item>(
  items: Live<readonly Item[]>,
  build: (item: Item, index: number) => Children,
  key?: (item: Item, index: number) => string | number,
): Element {
  const siteIn = callersSite()
  return new Recipe((parent) => {
    const site = siteIn(parent)
    const mount = (item: Item, index: number): void => mountChildren(build(item, index), requireParent(site))
    // The loop tells from the number of parameters whether an item shows its index.
    Object.defineProperty(mount, 'length', { value: build.length })
    new Loop(parent, site, () => readLive(items), mount, key)
  }) as unknown as Element
}
