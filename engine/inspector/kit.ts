import { parameterError } from '../../core/index.ts'
import type { Kit } from '../kits/define.ts'
import type { World } from '../page/world.ts'
import { pointInWindow } from '../tree/geometry.ts'
import { describeBranch, describeNode, describeTree, nodeByKey } from './describe.ts'

/** How long the finger stays down, by the action: a click and a long click. */
const HOLD_MS = new Map<unknown, number>([
  [10, 0],
  [11, 1000],
])

/** The touch comes as a task of its own, and goes to whatever is at the component's centre. */
function sendEventByKey(world: World, key: unknown, action: unknown): boolean {
  const node = nodeByKey(world, key)
  const holdMs = HOLD_MS.get(action)
  if (!node || holdMs === undefined) return node !== undefined
  const point = pointInWindow(node)
  const { clock, pointer } = world
  clock.after(0, () => {
    pointer.down(point)
    if (holdMs === 0) pointer.up()
    else clock.after(holdMs, () => pointer.up())
  })
  return true
}

/** `args` may hold the names of the attributes to keep. */
function filteredJson(tree: object, args: readonly unknown[]): string {
  const [names = []] = args
  if (!Array.isArray(names)) throw parameterError('The filters must be an array of names.')
  const kept = (attrs: object): object =>
    Object.fromEntries(Object.entries(attrs).filter(([name]) => names.includes(name)))
  return JSON.stringify(tree, (key, value) => (key === '$attrs' && names.length > 0 ? kept(value) : value))
}

/** The functions with which a test looks at a page. They see the latest layout, not a change that waits for the next. */
export const inspector: Kit = {
  globals: {
    getInspectorByKey: (world) => (key: unknown) => {
      const node = nodeByKey(world, key)
      return node ? JSON.stringify(describeNode(node)) : ''
    },
    getInspectorTree: (world) => () => JSON.parse(JSON.stringify(describeTree(world))),
    sendEventByKey: (world) => (key: unknown, action: unknown) => sendEventByKey(world, key, action),
  },
  uiContext: {
    getFilteredInspectorTree:
      (world) =>
      (...args: unknown[]) =>
        filteredJson(describeTree(world), args),
    getFilteredInspectorTreeById:
      (world) =>
      (key: unknown, depth: unknown, ...rest: unknown[]) => {
        const node = nodeByKey(world, key)
        if (!node) throw parameterError(`No component has the id '${String(key)}'.`)
        // A depth of 0 means all levels.
        return filteredJson(describeBranch(node, Number(depth) || Number.POSITIVE_INFINITY), rest)
      },
  },
}
