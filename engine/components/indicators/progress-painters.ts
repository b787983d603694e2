/** A painter for each `ProgressType`. */
import { type Argb, centerOf, cssColor, isEmpty, type Rect, withOpacity } from '../../../core/index.ts'
import type { Canvas2D } from '../../paint/index.ts'
import {
  centredIn,
  contentBox,
  fill,
  fillBox,
  fillDisc,
  outlineBox,
  squareOf,
  stroke,
  traceBox,
  within,
} from './figures.ts'
import { inkAlong, type Stop } from './ink.ts'
import { themed } from './palette.ts'
import type { ProgressNode } from './progress-attributes.ts'

const TURN = 2 * Math.PI
const TOP = -Math.PI / 2
const LOADING_ROUND_MS = 2000

/** Only bars and rings take a gradient. */
function plainColor({ props, world }: ProgressNode, fallback: Argb = themed(world.theme, 'activated')): Argb {
  return typeof props.color === 'number' ? props.color : fallback
}

function trackColor({ given, props, world }: ProgressNode, fallback: Argb = themed(world.theme, 'track')): Argb {
  return given.backgroundColor === undefined && props.backgroundColor === 0 ? fallback : props.backgroundColor
}

/** The first `length` of a box: from the top if it stands, and else from the side on which lines start. */
function leading(box: Rect, length: number, rtl: boolean): Rect {
  if (box.height > box.width) return { ...box, height: length }
  return { ...box, x: rtl ? box.x + box.width - length : box.x, width: length }
}

function linear(node: ProgressNode, canvas: Canvas2D): void {
  const { style, done, color } = node.props
  const box = contentBox(node)
  const stands = box.height > box.width
  const thickness = Math.min(style.strokeWidth, box.width, box.height)
  const track = centredIn(box, stands ? { ...box, width: thickness } : { ...box, height: thickness })
  fillBox(canvas, trackColor(node), track, style.strokeRadius)
  if (done <= 0) return
  const ends = 2 * Math.min(style.strokeRadius ?? thickness, thickness / 2)
  const bar = leading(track, ends + (Math.max(box.width, box.height) - ends) * done, node.box.rtl)
  const far = stands ? { x: bar.x, y: bar.y + bar.height } : { x: bar.x + bar.width, y: bar.y }
  const [from, to] = node.box.rtl && !stands ? [far, bar] : [bar, far]
  fillBox(canvas, inkAlong(canvas, color ?? plainColor(node), from, to), bar, style.strokeRadius)
}

/** A stroke as wide as the radius gives way to half of it. */
function circleOf(node: ProgressNode): { x: number; y: number; radius: number; width: number } {
  const square = squareOf(node.base)
  const { strokeWidth } = node.props.style
  const width = strokeWidth >= square.width / 2 ? square.width / 4 : strokeWidth
  return { ...centerOf(square), radius: (square.width - width) / 2, width }
}

/** An arc with round ends from `start` over `share` of a turn, whose colours run from its tail to its head. */
function sweep(node: ProgressNode, canvas: Canvas2D, stops: readonly Stop[], start: number, share: number): void {
  const { x, y, radius, width } = circleOf(node)
  const end = start + share * TURN
  const cap = (angle: number, stop: Stop | undefined): void =>
    fillDisc(canvas, stop?.color ?? 0, { x: x + radius * Math.cos(angle), y: y + radius * Math.sin(angle) }, width / 2)
  const gradient = canvas.createConicGradient(start, x, y)
  for (const { offset, color } of stops) gradient.addColorStop(offset * share, cssColor(color))
  cap(start, stops[0])
  stroke(canvas, gradient, width, () => {
    canvas.lineCap = 'butt'
    canvas.arc(x, y, radius, start, end)
  })
  cap(end, stops.at(-1))
}

function ring(node: ProgressNode, canvas: Canvas2D): void {
  const { props, world, local } = node
  const { x, y, radius, width } = circleOf(node)
  stroke(canvas, trackColor(node, world.theme.buttonNormal), width, () => canvas.arc(x, y, radius, 0, TURN))
  const between = (tail: Argb, head: Argb): Stop[] => [
    { color: tail, offset: 0 },
    { color: head, offset: 1 },
  ]
  const tint = props.color ?? between(themed(world.theme, 'ringStart'), themed(world.theme, 'ringEnd'))
  if (props.style.loading) {
    const head = typeof tint === 'number' ? tint : (tint.at(-1)?.color ?? 0)
    const phase = local.loop.phase(node.base, LOADING_ROUND_MS)
    // The tail grows out of a dot at the top, and shrinks back into it.
    const tail = Math.min(0.25, phase, 1 - phase)
    sweep(node, canvas, between(withOpacity(head, 0), head), TOP + TURN * (phase - tail), tail)
  } else if (props.done <= 0) return
  else if (typeof tint === 'number')
    stroke(canvas, tint, width, () => canvas.arc(x, y, radius, TOP, TOP + props.done * TURN))
  else sweep(node, canvas, tint, TOP, props.done)
}

function scaleRing(node: ProgressNode, canvas: Canvas2D): void {
  const { scaleCount, scaleWidth } = node.props.style
  const { x, y, radius, width } = circleOf(node)
  // Marks that would overlap make a plain ring.
  if (scaleWidth > (TURN * (radius - width / 2)) / scaleCount || scaleCount > 3600) {
    ring(node, canvas)
    return
  }
  const marks = (color: Argb, count: number): void =>
    fill(canvas, color, () => {
      for (let index = 0; index < count; index++) {
        canvas.save()
        canvas.translate(x, y)
        canvas.rotate((index / scaleCount) * TURN)
        traceBox(canvas, { x: -scaleWidth / 2, y: -radius - width / 2, width: scaleWidth, height: width })
        canvas.restore()
      }
    })
  marks(trackColor(node), scaleCount)
  marks(plainColor(node), Math.ceil(node.props.done * scaleCount - 1e-9))
}

function eclipse(node: ProgressNode, canvas: Canvas2D): void {
  const square = squareOf(node.base)
  const { x, y } = centerOf(square)
  const radius = square.width / 2
  const done = Math.min(1, node.props.done)
  fillDisc(canvas, trackColor(node), { x, y }, radius)
  if (done <= 0) return
  fill(canvas, plainColor(node), () => {
    canvas.arc(x, y, radius, TOP, -TOP, true)
    canvas.ellipse(x, y, radius * Math.abs(1 - 2 * done), radius, 0, -TOP, TOP, done > 0.5)
  })
}

function capsule(node: ProgressNode, canvas: Canvas2D): void {
  const { props, world, local } = node
  const { borderWidth, borderColor, borderRadius, font } = props.style
  const box = contentBox(node)
  const highlight = themed(world.theme, 'highlight')
  const inner = centredIn(box, { width: box.width - 2 * borderWidth, height: box.height - 2 * borderWidth })
  const innerRadius = borderRadius === undefined ? undefined : borderRadius - borderWidth
  fillBox(canvas, trackColor(node, themed(world.theme, 'capsule')), inner, innerRadius)
  const length = Math.max(inner.width, inner.height) * props.done
  const end = Math.min(inner.width, inner.height) / 2
  // Within the round end, the bar is a crescent, as in an eclipse.
  const crescent = borderRadius === undefined && length > 0 && length < end
  const bar = leading(inner, crescent ? end : length, node.box.rtl)
  within(
    canvas,
    () => traceBox(canvas, inner, innerRadius),
    () => {
      if (crescent) {
        const { x, y } = centerOf(leading(inner, 2 * end, node.box.rtl))
        const [across, down] = inner.height > inner.width ? [end, end - length] : [end - length, end]
        canvas.beginPath()
        canvas.rect(bar.x, bar.y, bar.width, bar.height)
        canvas.moveTo(x + across, y)
        canvas.ellipse(x, y, across, down, 0, 0, TURN)
        canvas.clip('evenodd')
      }
      if (length > 0 && !isEmpty(inner)) fillBox(canvas, plainColor(node, highlight), bar, 0)
    },
  )
  outlineBox(canvas, borderColor ?? highlight, borderWidth, box, borderRadius)
  local.label.paintIn(canvas, box, font.fontColor)
}

export const PAINTERS = { Linear: linear, Ring: ring, ScaleRing: scaleRing, Eclipse: eclipse, Capsule: capsule }
