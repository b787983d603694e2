/** The indicator and the arrows of a Swiper. */
import { allCorners, alphaOf, cssColor, type Size, withOpacity } from '../../../core/index.ts'
import { HORIZONTAL, sizeAlong, VERTICAL } from '../../../layout/index.ts'
import { tap } from '../../input/gestures/index.ts'
import { type Canvas2D, roundRect, traceRoundRect } from '../../paint/index.ts'
import { defineComponent, type NodeOf } from '../define.ts'
import { plainContent, TextBlock } from '../text/index.ts'
import type { Digit, IndicatorLook } from './indicator-styles.ts'
import { type SwiperState, swiperAbove } from './swiper-state.ts'

const DOT_PADDING_VP = { along: 12, across: 13 }
const DIGIT_VP = { padding: 8, height: 32 }
const ANY_ROOM = { minWidth: 0, maxWidth: Number.POSITIVE_INFINITY, maxHeight: Number.POSITIVE_INFINITY }

type Dots = Extract<IndicatorLook, { kind: 'dots' }>
type IndicatorNode = NodeOf<Record<never, never>, { readonly current: TextBlock; readonly total: TextBlock }>

/** One dot for each place at which the pages rest. */
function dotCount({ pager }: SwiperState): number {
  return pager.extents.count === 0 ? 0 : Math.floor(pager.last / pager.extents.group) + 1
}

/** Each dot's start and extent along the indicator, and how much of the selection it has, 0 to 1. */
function dotsAlong(state: SwiperState, { plain, selected, space }: Dots) {
  const { pager, node } = state
  const count = dotCount(state)
  const { loops, group } = pager.extents
  const position = pager.moving ? pager.wrap(pager.position) / group : pager.index / group
  const at = loops ? position : Math.max(0, Math.min(position, count - 1))
  let start = DOT_PADDING_VP.along * node.world.units.vp
  return Array.from({ length: count }, (_, index) => {
    const away = Math.abs(at - index)
    const share = Math.max(0, 1 - (loops ? Math.min(away, count - away) : away))
    const dot = { start, share, extent: plain.width + (selected.width - plain.width) * share }
    start += dot.extent + space
    return dot
  })
}

function layoutIndicator(node: IndicatorNode): Size {
  const state = swiperAbove(node)
  const { look, pager } = state
  const { vp } = node.world.units
  if (look.kind === 'dots') {
    const along = Math.max(0, dotCount(state) - 1) * (look.plain.width + look.space) + look.selected.width
    const across = Math.max(look.plain.height, look.selected.height) + 2 * DOT_PADDING_VP.across * vp
    return sizeAlong(state.node.props.vertical ? VERTICAL : HORIZONTAL, along + 2 * DOT_PADDING_VP.along * vp, across)
  }
  const measure = (block: TextBlock, text: string, digit: Digit): Size =>
    block.measure(node.base, plainContent(text), { ...digit, fontStyle: 'Normal', fontFamily: [] }, ANY_ROOM)
  const { current, total } = node.local
  const first = measure(current, String(pager.index + 1), look.selected)
  const second = measure(total, `/${pager.extents.count}`, look.plain)
  const height = Math.max(DIGIT_VP.height * vp, first.height, second.height)
  current.origin = { x: DIGIT_VP.padding * vp, y: (height - first.height) / 2 }
  total.origin = { x: current.origin.x + first.width, y: (height - second.height) / 2 }
  return { width: first.width + second.width + 2 * DIGIT_VP.padding * vp, height }
}

function paintDots(node: IndicatorNode, look: Dots, canvas: Canvas2D): void {
  const state = swiperAbove(node)
  const { props, box } = state.node
  const { frame } = node
  for (const { start, extent, share } of dotsAlong(state, look)) {
    const breadth = look.plain.height + (look.selected.height - look.plain.height) * share
    const rect = props.vertical
      ? { x: (frame.width - breadth) / 2, y: start, width: breadth, height: extent }
      : {
          x: box.rtl ? frame.width - start - extent : start,
          y: (frame.height - breadth) / 2,
          width: extent,
          height: breadth,
        }
    canvas.beginPath()
    traceRoundRect(canvas, roundRect(rect, allCorners(Math.min(extent, breadth) / 2)))
    canvas.fillStyle = cssColor(withOpacity(look.plain.color, ((1 - share) * alphaOf(look.plain.color)) / 255))
    if (share < 1) canvas.fill()
    canvas.fillStyle = cssColor(withOpacity(look.selected.color, (share * alphaOf(look.selected.color)) / 255))
    if (share > 0) canvas.fill()
  }
}

export const SwiperIndicator = defineComponent({
  name: 'SwiperIndicator',
  attributes: {},
  local: (): IndicatorNode['local'] => ({ current: new TextBlock(), total: new TextBlock() }),
  layout: layoutIndicator,
  paint(node, canvas) {
    const { look } = swiperAbove(node)
    canvas.save()
    if (look.kind === 'dots') paintDots(node, look, canvas)
    else {
      node.local.current.paint(canvas, look.selected)
      node.local.total.paint(canvas, look.plain)
    }
    canvas.restore()
  },
  text(node) {
    const { look, pager } = swiperAbove(node)
    const text = `${pager.index + 1}/${pager.extents.count}`
    const middle = { x: node.frame.width / 2, y: node.frame.height / 2 }
    return look.kind === 'digits' ? { text, lines: [text], pointOf: () => middle } : undefined
  },
  /** A tap on either side of the selected dot turns one page that way. */
  gestures(node, point) {
    const state = swiperAbove(node)
    const { props, box } = state.node
    const { look } = state
    const dot = look.kind === 'dots' && dotsAlong(state, look).find(({ share }) => share >= 0.5)
    if (!dot || !props.indicatorInteractive) return []
    const at = props.vertical ? point.y : box.rtl ? node.frame.width - point.x : point.x
    const direction = at < dot.start ? -1 : at > dot.start + dot.extent ? 1 : 0
    return direction ? [tap({ onAction: () => state.step(direction) })] : []
  },
})

function directionOf(arrow: NodeOf<Record<never, never>>): number {
  return swiperAbove(arrow).arrows[0]?.node === arrow.base ? -1 : 1
}

export const SwiperArrow = defineComponent({
  name: 'SwiperArrow',
  attributes: {},
  layout(node) {
    const size = swiperAbove(node).node.props.arrows?.size ?? 0
    return { width: size, height: size }
  },
  look: (node) => ({
    backgroundColor: swiperAbove(node).node.props.arrows?.background ?? 0,
    radii: allCorners(node.frame.width / 2),
  }),
  paint(node, canvas) {
    const { props, box } = swiperAbove(node).node
    if (!props.arrows) return
    const unit = props.arrows.arrowSize / 24
    const sense = directionOf(node) * (box.rtl && !props.vertical ? -1 : 1)
    canvas.save()
    canvas.translate(node.frame.width / 2, node.frame.height / 2)
    if (props.vertical) canvas.rotate(Math.PI / 2)
    canvas.scale(sense * unit, unit)
    canvas.beginPath()
    canvas.moveTo(-3, -6)
    canvas.lineTo(3, 0)
    canvas.lineTo(-3, 6)
    canvas.lineWidth = 1.5
    canvas.lineCap = 'round'
    canvas.lineJoin = 'round'
    canvas.strokeStyle = cssColor(props.arrows.color)
    canvas.stroke()
    canvas.restore()
  },
  gestures: (node) => [tap({ onAction: () => swiperAbove(node).step(directionOf(node)) })],
})
