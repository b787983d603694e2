/** The calls that find a component by its id: `componentUtils` and `focusControl`. */
import { businessError, fields, type Point } from '../../core/index.ts'
import { degrees, resolveBoxPoint } from '../attributes/coordinates.ts'
import { matrix4In } from '../attributes/transform.ts'
import { number } from '../attributes/values.ts'
import { focusStops } from '../input/focus-order.ts'
import type { World } from '../page/world.ts'
import { descendants } from '../tree/geometry.ts'
import type { Node } from '../tree/node.ts'
import type { Kit } from './define.ts'

const NOT_FOCUSABLE = 150001
const NOT_FOUND = 150003
const ORIGIN: Point = { x: 0, y: 0 }

function byId(world: World, id: unknown): Node | undefined {
  return descendants(world.root.node).find((node) => node.props.id === id)
}

/** As written, whatever the angle. With no axis given, it is z. */
function turnOf(node: Node | undefined): object {
  const given = node?.given.rotate
  if (!node || given === undefined) return { x: 0, y: 0, z: 0, angle: 0 }
  const { parsing } = node.world
  const options = fields(given)
  const [x, y, z] = [options.x, options.y, options.z].map((part) => number(part, parsing))
  return { x: x ?? 0, y: y ?? 0, z: z ?? Number((x ?? y) === undefined), angle: degrees(options.angle, parsing) ?? 0 }
}

/** The size and the offsets are in px, and the transforms in vp. A component that does not exist has zeros. */
function rectangleOf(world: World, node: Node | undefined): object {
  const { vp } = world.units
  const { width, height, x, y } = node?.frame ?? { ...ORIGIN, width: 0, height: 0 }
  const windowOffset = { ...(node?.cornerInWindow ?? ORIGIN) }
  const shift = node ? resolveBoxPoint(node.props.translate, node.frame) : ORIGIN
  const pivot = node ? resolveBoxPoint(node.props.pivot, node.frame) : ORIGIN
  const center = { centerX: pivot.x / vp, centerY: pivot.y / vp }
  return {
    size: { width, height },
    localOffset: { x, y },
    windowOffset: { x: windowOffset.x, y: windowOffset.y },
    screenOffset: { x: windowOffset.x, y: windowOffset.y },
    translate: { x: shift.x / vp, y: shift.y / vp, z: (node?.props.translate.z ?? 0) / vp },
    scale: { x: 1, y: 1, ...node?.props.scaling, z: 1, ...center },
    rotate: { ...turnOf(node), ...center },
    transform: matrix4In(node?.given.transform) ?? [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1],
  }
}

const componentUtils = (world: World): object => ({
  getRectangleById: (id: unknown) => rectangleOf(world, byId(world, id)),
})

/** The device moves the focus in the next frame, so the component need not be laid out yet. */
function requestFocus(world: World, id: unknown): boolean {
  world.flush()
  const move = (): void => {
    const node = byId(world, id)
    world.focus.moveTo((node && focusStops(node)[0]) ?? world.focus.holder)
  }
  world.scheduler.post(move, () => undefined)
  return byId(world, id) !== undefined
}

function focusController(world: World): object {
  return {
    clearFocus: () => world.focus.moveTo(undefined),
    requestFocus(id: unknown) {
      world.flush()
      const node = byId(world, id)
      if (!node) throw businessError(NOT_FOUND, `No component has the id '${id}'.`)
      const [stop] = focusStops(node)
      if (!stop) throw businessError(NOT_FOCUSABLE, `The component '${id}' cannot take the focus.`)
      world.focus.moveTo(stop)
    },
    activate(shown: boolean) {
      world.focus.shown = shown
      world.focus.moveTo(world.focus.holder)
    },
    setAutoFocusTransfer() {},
  }
}

export const nodes: Kit = {
  modules: [
    { specifiers: ['@ohos.arkui.componentUtils'], kit: '@kit.ArkUI', name: 'componentUtils', members: componentUtils },
  ],
  globals: { focusControl: (world) => ({ requestFocus: (id: unknown) => requestFocus(world, id) }) },
  uiContext: {
    getComponentUtils: (world) => () => world.once(componentUtils),
    getFocusController: (world) => () => world.once(focusController),
    runScopedTask: () => (task: () => void) => task(),
  },
}
