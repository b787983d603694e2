/** Makes the calls of `onSizeChange`, `onAreaChange` and `onVisibleAreaChange`. It looks only at nodes that have one. */
import type { Timer } from '../../anim/index.ts'
import { EMPTY_RECT, intersection, type Point, type Rect, sameValue } from '../../core/index.ts'
import type { Area } from '../input/events.ts'
import type { World } from '../page/world.ts'
import { toParent } from '../paint/index.ts'
import { isVisible } from './geometry.ts'
import type { Node } from './node.ts'

/** While things move, the nodes are looked at as often as a device would, however many pictures are taken. */
const FRAME_MS = 1000 / 60
const NOWHERE: Area = { width: 0, height: 0, position: { x: 0, y: 0 }, globalPosition: { x: 0, y: 0 } }

/** What the page last knew of a node. */
interface Known {
  area: Area
  ratio: number
}

export class AreaWatch {
  private readonly known = new Map<Node, Known>()
  private timer: Timer | undefined
  private due = false

  constructor(private readonly world: World) {}

  /** Called after each run of a chain. */
  update(node: Node): void {
    const { onAreaChange, onSizeChange, visibleAreaWatch } = node.props
    if (!onAreaChange && !onSizeChange && !visibleAreaWatch) this.known.delete(node)
    else if (!this.known.has(node)) {
      this.known.set(node, { area: NOWHERE, ratio: 0 })
      this.due = true
    }
  }

  /** Called after each layout pass; `updated` if state has changed. The calls are posted. */
  check(updated: boolean): void {
    if (this.known.size === 0) return
    const { clock, animator } = this.world
    const restMs = animator.settlesAtMs - clock.nowMs
    const betweenFrames = this.timer && restMs > 0 && !this.due && !updated
    if (betweenFrames) return
    this.due = false
    clock.cancel(this.timer)
    this.timer = restMs > 0 ? clock.after(Math.min(FRAME_MS, restMs), this.markDue) : undefined
    for (const [node, known] of this.known) {
      if (node.removed) this.known.delete(node)
      else this.checkArea(node, known)
      this.checkRatio(node, known)
    }
  }

  private readonly markDue = (): void => {
    this.due = true
  }

  private checkArea(node: Node, known: Known): void {
    const { onAreaChange, onSizeChange, visibility } = node.props
    const before = known.area
    const gone = visibility === 'None' ? { ...before, width: 0, height: 0 } : before
    const after = node.placed ? laidOutArea(node) : gone
    if (sameValue(before, after)) return
    known.area = after
    const [from, to] = [before, after].map(({ width, height }) => ({ width, height }))
    this.world.scheduler.post(() => {
      if (from && to && !sameValue(from, to)) onSizeChange?.(from, to)
      onAreaChange?.(structuredClone(before), structuredClone(after))
    }, node.site)
  }

  private checkRatio(node: Node, known: Known): void {
    const watch = node.props.visibleAreaWatch
    if (!watch) return
    const before = known.ratio
    const after = visibleRatio(node)
    known.ratio = after
    if (before === after) return
    const crosses = (threshold: number): boolean =>
      after === threshold
        ? threshold === 0 || threshold === 1
        : Math.min(before, after) <= threshold && threshold <= Math.max(before, after)
    if (watch.thresholds.some(crosses))
      this.world.scheduler.post(() => watch.callback(after > before, after), node.site)
  }
}

/** Where layout has sent a node in its parent, scrolling included. `offset` and `markAnchor` only change the picture. */
function laidOutCorner(node: Node): Point {
  const { box, props, frame, corner } = node
  const shifted = !props.position && (props.offset || props.markAnchor)
  const x = shifted ? Math.round(box.x + box.margin.left) : box.rect.x
  const y = shifted ? Math.round(box.y + box.margin.top) : box.rect.y
  return { x: x + (corner.x - frame.x), y: y + (corner.y - frame.y) }
}

/** An animated change is told once, with the place to which the box travels. */
function laidOutArea(node: Node): Area {
  const { vp } = node.world.units
  const own = laidOutCorner(node)
  let { x, y } = own
  for (let above = node.parent; above; above = above.parent) {
    const corner = laidOutCorner(above)
    x += corner.x
    y += corner.y
  }
  return {
    width: node.box.rect.width / vp,
    height: node.box.rect.height / vp,
    position: { x: own.x / vp, y: own.y / vp },
    globalPosition: { x: x / vp, y: y / vp },
  }
}

/** The share of the node that lies within every ancestor, whether or not they clip. Siblings hide nothing. */
function visibleRatio(node: Node): number {
  let whole: Rect = { ...node.frame, x: 0, y: 0 }
  let seen = whole
  for (let at: Node | undefined = node; at; at = at.parent) {
    if (!isVisible(at)) return 0
    seen = boundsInParent(at, intersection(seen, { ...at.frame, x: 0, y: 0 }))
    whole = boundsInParent(at, whole)
  }
  const ratio = (seen.width * seen.height) / (whole.width * whole.height) || 0
  return ratio > 1 - 1e-6 ? 1 : ratio
}

function boundsInParent(node: Node, { x, y, width, height }: Rect): Rect {
  if (width <= 0 || height <= 0) return EMPTY_RECT
  const corners = [x, x + width].flatMap((cornerX) =>
    [y, y + height].map((cornerY) => toParent(node, { x: cornerX, y: cornerY })),
  )
  const left = Math.min(...corners.map((corner) => corner.x))
  const top = Math.min(...corners.map((corner) => corner.y))
  const right = Math.max(...corners.map((corner) => corner.x))
  const bottom = Math.max(...corners.map((corner) => corner.y))
  return { x: left, y: top, width: right - left, height: bottom - top }
}
