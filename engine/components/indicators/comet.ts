/** The figure of LoadingProgress: a ring that bobs while a comet goes round it on a tilted orbit. */
import { type Argb, alphaOf, centerOf, inflate, type Point, type Rect, withOpacity } from '../../../core/index.ts'
import type { Canvas2D } from '../../paint/index.ts'
import { fillDisc, stroke } from './figures.ts'

export const COMET_ROUND_MS = 1200

/** Lengths as parts of the figure's side. */
const RING_RADIUS = 10.5 / 40
const ORBIT_RADIUS = 17 / 40
const BOB = 0.06
const TILT = (26 * Math.PI) / 180
const FLATNESS = 0.21
/** How far the eye is from the orbit's centre. */
const CAMERA_PX = 576
const MAX_PERSPECTIVE = 0.7
/** For each size class, in vp: the side at which it ends, the ring's stroke and the comet's radius. */
const CLASSES = [
  [24, 1.12, 1.2],
  [32, 1.5, 1.8],
  [40, 1.76, 2.4],
  [48, 1.9, 3],
  [76, 2.16, 3.36],
] as const
const TAIL_DISCS = 20
const TAIL_STEP_DEGREES = 3
const TAIL_FADE = 0.82

type Keyframes = readonly (readonly [phase: number, value: number])[]
const OPACITY: Keyframes = [
  [0, 0.7],
  [0.25, 0.2],
  [0.65, 1],
  [0.85, 1],
  [1, 0.7],
]
const SCALE: Keyframes = [
  [0, 0.825],
  [0.25, 0.65],
  [0.65, 0.93],
  [0.75, 1],
  [0.85, 0.93],
  [1, 0.825],
]

function valueAt(keyframes: Keyframes, phase: number): number {
  let [start, from] = [0, 0]
  for (const [end, to] of keyframes) {
    if (phase < end) return from + ((to - from) * (phase - start)) / (end - start)
    ;[start, from] = [end, to]
  }
  return from
}

/** From the figure's centre. Tilt and flatness are fitted to a recording of the device, where the far side looks larger. */
function onOrbit(radius: number, phase: number): Point {
  const forward = -Math.sin(2 * Math.PI * phase)
  const reach = radius / (1 + forward * Math.min(radius / CAMERA_PX, MAX_PERSPECTIVE))
  const [along, across] = [reach * Math.cos(2 * Math.PI * phase), reach * forward * FLATNESS]
  return { x: along * Math.cos(TILT) + across * Math.sin(TILT), y: across * Math.cos(TILT) - along * Math.sin(TILT) }
}

/** All that the figure may touch: the comet of a large one leaves its box. */
export function cometBounds(box: Rect): Rect {
  const side = Math.min(box.width, box.height)
  return inflate(box, side * Math.min(0.4, side / CAMERA_PX / 2))
}

interface Comet {
  readonly color: Argb
  /** How much of the round is done, from 0 up to 1. The comet is behind the ring in the first half. */
  readonly phase: number
  /** Px in a vp. */
  readonly vp: number
  /** Without a tail the figure is at rest, as while a Refresh is pulled. */
  readonly tail?: boolean
}

/** Paints the figure in the largest square at the middle of `box`. */
export function paintComet(canvas: Canvas2D, box: Rect, { color, phase, vp, tail = true }: Comet): void {
  const side = Math.min(box.width, box.height)
  if (side <= 0) return
  const { x, y } = centerOf(box)
  const sideVp = side / vp
  const [, strokeVp, cometVp] = CLASSES.find(([end]) => sideVp < end) ?? [0, sideVp * 0.03, sideVp * 0.055]
  const ring = (): void => {
    const radius = side * RING_RADIUS
    const rise = tail ? (2 * radius + strokeVp * vp) * BOB * Math.sin(2 * Math.PI * phase) : 0
    stroke(canvas, color, strokeVp * vp, () => canvas.arc(x, y - rise, radius, 0, 2 * Math.PI))
  }
  if (phase > 0.5) ring()
  const opacity = (alphaOf(color) / 255) * (tail ? valueAt(OPACITY, phase) : 1)
  const radius = cometVp * vp * (tail ? valueAt(SCALE, phase) : 1)
  for (let behind = tail ? TAIL_DISCS - 1 : 0; behind >= 0; behind--) {
    const seen = onOrbit(side * ORBIT_RADIUS, phase - (behind * TAIL_STEP_DEGREES) / 360)
    const centre = { x: x + seen.x, y: y + seen.y }
    fillDisc(canvas, withOpacity(color, opacity * TAIL_FADE ** behind), centre, radius)
  }
  if (phase <= 0.5) ring()
}
