/** UiTest's `Component`, and the older `UiComponent`. */
import { businessError, type Point } from '../../../core/index.ts'
import { keyNamed, pressKey } from '../../input/keyboard.ts'
import { boundsOf, serialOf } from '../../inspector/index.ts'
import type { World } from '../../page/world.ts'
import type { Node } from '../../tree/node.ts'
import { sessionOf } from '../session.ts'
import { fingerOf, LONG_CLICK_MS } from './finger.ts'
import { searchFor } from './selector.ts'
import { centerOf, FLAGS, TEXTS, visibleBounds, widgetsOf } from './widgets.ts'

const COMPONENT_LOST = 17000004
/** A swipe that turns a page keeps this far from the container's edges, in px. */
const DEAD_ZONE_PX = 80
/** Ends the search of a list that has no end. */
const MAX_PAGES = 200

const nodes = new WeakMap<object, Node>()

type Call = (...args: never[]) => unknown

/** Every call of UiTest gives a promise of the page's own realm. */
export function promising(world: World, calls: Record<string, Call>): Record<string, Call> {
  const promised =
    (call: Call): Call =>
    (...args) =>
      new world.Promise((resolve) => resolve(call(...args)))
  return Object.fromEntries(Object.entries(calls).map(([name, call]) => [name, promised(call)]))
}

/** Types into whatever takes the focus at `point`. */
export async function typeAt(world: World, point: Point, text: unknown, replacing: string): Promise<void> {
  const finger = fingerOf(world)
  await finger.click(point)
  await finger.later(1, () => {
    const { holder } = world.focus
    if (!holder?.component.type) throw sessionOf(world).failure('There is no text field to type in.')
    for (const key of ['Delete', 'Backspace']) for (const _ of replacing) pressKey(world, keyNamed(key))
    if (text !== '') holder.component.type(holder, String(text))
  })
}

/** Swipes one page toward the end (1) or the start (−1). Gives whether anything moved. */
async function turnPage(node: Node, toward: 1 | -1, vertical: boolean, speed?: unknown): Promise<boolean> {
  const finger = fingerOf(node.world)
  const view = (): string => JSON.stringify(widgetsOf(node.world, node).map((each) => [serialOf(each), boundsOf(each)]))
  const before = view()
  const extent = visibleBounds(node)[vertical ? 'height' : 'width']
  const reach = Math.max(extent / 2 - DEAD_ZONE_PX, extent / 4) * toward
  const { x, y } = centerOf(node)
  const at = (shift: number): Point => (vertical ? { x, y: y + shift } : { x: x + shift, y })
  await finger.swipe(at(reach), at(-reach), { speed })
  await finger.steady()
  return view() !== before
}

async function scrollToEnd(node: Node, toward: 1 | -1, speed: unknown): Promise<void> {
  for (let page = 0; page < MAX_PAGES; page++) if (!(await turnPage(node, toward, true, speed))) return
}

/** Looks toward the start first, then toward the end. */
async function scrollSearch(node: Node, search: () => Node[], vertical: boolean): Promise<Node | undefined> {
  for (const toward of [-1, 1] as const) {
    for (let page = 0; page < MAX_PAGES && search().length === 0; page++) {
      if (!(await turnPage(node, toward, vertical))) break
    }
  }
  return search()[0]
}

export function componentFor(found: Node | undefined, legacy: boolean): object | null {
  if (!found) return null
  const { world } = found
  const finger = fingerOf(world)
  const node = (): Node => {
    if (found.removed) throw businessError(COMPONENT_LOST, 'The component is no longer on the screen.')
    return found
  }
  const getters = [
    ...Object.entries(TEXTS).map(([name, read]) => ['get', name, read] as const),
    ...Object.entries(FLAGS).map(([name, read]) => ['is', name, read] as const),
  ].map(([verb, name, read]) => [verb + name.charAt(0).toUpperCase() + name.slice(1), () => read(node())])
  const calls = promising(world, {
    ...Object.fromEntries(getters),
    ...(legacy && { getKey: () => TEXTS.id(node()), getId: () => serialOf(node()) }),
    getBounds() {
      const { x, y, width, height } = visibleBounds(node())
      const [left, top, right, bottom] = [x, y, x + width, y + height].map(Math.trunc)
      return { left, top, right, bottom }
    },
    getBoundsCenter: () => centerOf(node()),
    click: () => finger.click(centerOf(node())),
    doubleClick: () => finger.doubleClick(centerOf(node())),
    longClick: () => finger.click(centerOf(node()), LONG_CLICK_MS),
    dragTo(target: object) {
      const other = nodes.get(target)
      if (!other) throw sessionOf(world).failure('dragTo takes a component.')
      return finger.swipe(centerOf(node()), centerOf(other), { holdMs: LONG_CLICK_MS })
    },
    inputText: (text: unknown) => typeAt(world, centerOf(node()), text, TEXTS.text(node())),
    clearText: () => typeAt(world, centerOf(node()), '', TEXTS.text(node())),
    scrollToTop: (speed: unknown) => scrollToEnd(node(), -1, speed),
    scrollToBottom: (speed: unknown) => scrollToEnd(node(), 1, speed),
    scrollSearch: async (on: unknown, vertical: unknown) =>
      componentFor(await scrollSearch(node(), searchFor(world, on, found), vertical !== false), legacy),
  })
  const self = sessionOf(world).strict('Component', calls)
  nodes.set(self, found)
  return self
}
