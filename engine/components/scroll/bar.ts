import { type Timer, timed } from '../../../anim/index.ts'
import {
  type Argb,
  allCorners,
  alphaOf,
  clamp,
  contains,
  cssColor,
  type Point,
  type Rect,
  withOpacity,
} from '../../../core/index.ts'
import { VERTICAL } from '../../../layout/index.ts'
import { type Canvas2D, roundRect, traceRoundRect } from '../../paint/index.ts'
import type { Node } from '../../tree/node.ts'
import { BAR_WIDTH_VP, type ScrollableNode } from './attributes.ts'
import type { Scrolling } from './scrolling.ts'

/** From the right or bottom edge of the border box. */
export const MARGIN_VP = 4
const MIN_LENGTH_VP = 48
const TOUCH_WIDTH_VP = 32
const LINGER_MS = 2000
const APPEAR = timed(100, 'Sharp')
const FADE = timed(300, 'Sharp')

type FadingNode = Node<Pick<ScrollableNode['props'], 'scrollBar' | 'barOpacity'>>

/** The opacity of a bar by its `BarState`. */
export class Fader {
  private readonly node: FadingNode
  private fade: Timer | undefined

  constructor(node: FadingNode) {
    this.node = node
  }

  get opacity(): number {
    const { scrollBar, barOpacity } = this.node.props
    return scrollBar === 'Auto' ? clamp(barOpacity, 0, 1) : Number(scrollBar === 'On')
  }

  /** For two seconds, or until further notice. */
  show(untilNotice: boolean): void {
    const { node } = this
    this.dispose()
    const timingFor = (timing: typeof FADE) => (node.props.scrollBar === 'Auto' ? timing : undefined)
    node.set('barOpacity', 1, timingFor(APPEAR))
    if (!untilNotice) this.fade = node.world.clock.after(LINGER_MS, () => node.set('barOpacity', 0, timingFor(FADE)))
  }

  dispose(): void {
    this.node.world.clock.cancel(this.fade)
  }
}

/** Of a thumb at rest. All in px, with `vp` px to a vp. */
export function thumbLength(track: number, range: number, vp: number): number {
  return Math.max((track * track) / (track + range), MIN_LENGTH_VP * vp)
}

export function paintThumb(canvas: Canvas2D, thumb: Rect, color: Argb): void {
  canvas.save()
  canvas.fillStyle = cssColor(color)
  canvas.beginPath()
  traceRoundRect(canvas, roundRect(thumb, allCorners(Math.min(thumb.width, thumb.height) / 2)))
  canvas.fill()
  canvas.restore()
}

/** The scroll bar: a thumb with no track, as long against the node as the node is against its content. */
export class Bar {
  private readonly scrolling: Scrolling
  private readonly fader: Fader
  /** The node's extent when the bar last showed itself. */
  private extent: number | undefined

  constructor(scrolling: Scrolling) {
    this.scrolling = scrolling
    this.fader = new Fader(scrolling.node)
  }

  /** `BarState.Auto` shows the bar when the content moves or the node gets a new size, and for two seconds after. */
  update(moved: boolean, stillMoving: boolean): void {
    const { viewport, range } = this.scrolling
    const extent = range > 0 ? viewport : undefined
    if (!moved && extent === this.extent) return
    this.extent = extent
    if (extent === undefined) this.dispose()
    else this.fader.show(stillMoving)
  }

  dispose(): void {
    this.fader.dispose()
  }

  /** How far the content moves for each px that the thumb is dragged from `point`; undefined off the thumb. */
  leverageAt(point: Point): number | undefined {
    const { node, axis, range } = this.scrolling
    const { frame, props, world } = node
    const thumb = this.thumb()
    if (!thumb || !axis) return undefined
    // A bar of the page's own width is gripped only where it is drawn.
    const reach = TOUCH_WIDTH_VP * world.units.vp
    const widened =
      axis === VERTICAL
        ? { x: node.box.rtl ? 0 : frame.width - reach, width: reach }
        : { y: frame.height - reach, height: reach }
    const grip = props.scrollBarWidth === BAR_WIDTH_VP * world.units.vp ? { ...thumb, ...widened } : thumb
    const travel = frame[axis.size] - thumb[axis.size]
    return travel > 0 && contains(grip, point) ? range / travel : undefined
  }

  paint(canvas: Canvas2D): void {
    const thumb = this.thumb()
    if (!thumb) return
    const color = this.scrolling.node.props.scrollBarColor
    paintThumb(canvas, thumb, withOpacity(color, (alphaOf(color) / 255) * this.fader.opacity))
  }

  /** Undefined while there is no bar to see. */
  private thumb(): Rect | undefined {
    const { node, axis, offset, range, stretch } = this.scrolling
    const { frame, props, world } = node
    if (!axis || range === 0 || this.fader.opacity === 0 || props.scrollBarWidth === 0) return undefined
    const { vp } = world.units
    const track = frame[axis.size]
    const atRest = thumbLength(track, range, vp)
    // As on the device, a bar that is wider than it is long has the default width.
    const width = props.scrollBarWidth < atRest ? props.scrollBarWidth : BAR_WIDTH_VP * vp
    const length = Math.min(track, Math.max(atRest - Math.abs(stretch), width))
    const share = clamp(offset / range, 0, 1)
    const along = (track - length) * (this.scrolling.reversed ? 1 - share : share)
    const inset = width + MARGIN_VP * vp
    return axis === VERTICAL
      ? { x: node.box.rtl ? inset - width : frame.width - inset, y: along, width, height: length }
      : { x: along, y: frame.height - inset, width: length, height: width }
  }
}
