/** `ON`, and the older `BY`. A selector is immutable: each method gives a narrower one. */
import { serialOf } from '../../inspector/index.ts'
import type { World } from '../../page/world.ts'
import type { Node } from '../../tree/node.ts'
import { sessionOf } from '../session.ts'
import { FLAGS, TEXTS, widgetsOf } from './widgets.ts'

export const MatchPattern = { EQUALS: 0, CONTAINS: 1, STARTS_WITH: 2, ENDS_WITH: 3, REG_EXP: 4, REG_EXP_ICASE: 5 }

/** Narrows `found`. `all` are the components on the screen, in order. */
type Filter = (found: Node[], all: readonly Node[]) => Node[]

const filters = new WeakMap<object, Filter>()

function matches(text: string, wanted: string, pattern: unknown): boolean {
  switch (pattern) {
    case MatchPattern.CONTAINS:
      return text.includes(wanted)
    case MatchPattern.STARTS_WITH:
      return text.startsWith(wanted)
    case MatchPattern.ENDS_WITH:
      return text.endsWith(wanted)
    case MatchPattern.REG_EXP:
    case MatchPattern.REG_EXP_ICASE:
      return new RegExp(`^(?:${wanted})$`, pattern === MatchPattern.REG_EXP ? '' : 'i').test(text)
    default:
      return text === wanted
  }
}

function filterOf(world: World, on: unknown): Filter {
  const filter = filters.get(on as object)
  if (filter) return filter
  throw sessionOf(world).failure("Expected a selector, such as ON.id('name').")
}

function isInside(node: Node, containers: readonly Node[]): boolean {
  return node.parent !== undefined && (containers.includes(node.parent) || isInside(node.parent, containers))
}

/** In `BY`, `key` is what `ON` calls `id`, and `id` is the number that the engine gives a node. */
export function selector(world: World, name: 'ON' | 'BY', filter: Filter = (found) => found): object {
  const narrowed = (next: Filter): object => selector(world, name, (found, all) => next(filter(found, all), all))
  const where = (holds: (node: Node) => boolean): object => narrowed((found) => found.filter(holds))
  const relative = (holds: (node: Node, anchors: Node[], all: readonly Node[]) => boolean) => (on: unknown) => {
    const anchorsAmong = filterOf(world, on)
    return narrowed((found, all) => {
      const anchors = anchorsAmong([...all], all)
      return found.filter((node) => holds(node, anchors, all))
    })
  }
  const methods: Record<string, unknown> = {
    isBefore: relative((node, anchors, all) => anchors.some((anchor) => all.indexOf(node) < all.indexOf(anchor))),
    isAfter: relative((node, anchors, all) => anchors.some((anchor) => all.indexOf(node) > all.indexOf(anchor))),
    within: relative(isInside),
    inWindow: () => narrowed((found) => found),
  }
  for (const [key, read] of Object.entries(TEXTS)) {
    methods[key] = (wanted: unknown, pattern: unknown) => where((node) => matches(read(node), String(wanted), pattern))
  }
  for (const [key, read] of Object.entries(FLAGS)) {
    methods[key] = (wanted: unknown = true) => where((node) => read(node) === wanted)
  }
  if (name === 'BY') {
    methods.key = methods.id
    methods.id = (serial: unknown) => where((node) => serialOf(node) === serial)
  }
  const self = sessionOf(world).strict(name, methods)
  filters.set(self, filter)
  return self
}

/** A search that can be made again and again, for the components on the screen that `on` selects. */
export function searchFor(world: World, on: unknown, root?: Node): () => Node[] {
  const filter = filterOf(world, on)
  return () => {
    const all = widgetsOf(world, root)
    return filter(all, all)
  }
}
