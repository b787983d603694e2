/** `EdgeEffect.Fade`: a grey arc at the edge that the content has run into. One strength sets its depth and opacity. */
import { timed } from '../../../anim/index.ts'
import { clamp, cssColor, withOpacity } from '../../../core/index.ts'
import { VERTICAL } from '../../../layout/index.ts'
import type { Canvas2D } from '../../paint/index.ts'
import type { Scrolling } from './scrolling.ts'

const GREY = 0xffc0c0c0
const MAX_OPACITY = 0.5
/** The opacity that a pull of one viewport adds. */
const OPACITY_PER_PULL = 3.2
/** The arc's radius and greatest depth, in lengths of the edge. */
const RADIUS = 1.5
const DEPTH = 0.75 * (2 - Math.sqrt(3))
/** A fling at this speed gives the full depth. */
const FULL_FLING_PX_S = 1140
const AT_ONCE = timed(0, 'Linear')
const RECEDE = timed(600, 'LinearOutSlowIn')

export function pullGlow({ node, viewport }: Scrolling, distance: number): void {
  const added = ((distance / Math.max(1, viewport)) * OPACITY_PER_PULL) / MAX_OPACITY
  node.set('glow', clamp(node.props.glow + added, -1, 1), AT_ONCE)
}

/** Lets the arc recede, from at least the strength that a fling at `velocity` gives it. */
export function releaseGlow({ node }: Scrolling, velocity: number): void {
  const struck = Math.sign(velocity) * Math.min(1, (velocity / FULL_FLING_PX_S) ** 2)
  if (Math.abs(struck) > Math.abs(node.props.glow)) node.set('glow', struck, AT_ONCE)
  node.set('glow', 0, RECEDE)
}

export function paintGlow({ node, axis, reversed }: Scrolling, canvas: Canvas2D): void {
  const { glow } = node.props
  if (glow === 0 || !axis) return
  const along = node.frame[axis.size]
  const across = axis === VERTICAL ? node.frame.width : node.frame.height
  const strength = Math.min(1, Math.abs(glow))
  const depth = Math.min(along, across * DEPTH)
  if (depth <= 0) return
  canvas.save()
  // From here on the edge is the top one.
  if (axis !== VERTICAL) canvas.transform(0, 1, 1, 0, 0, 0)
  if (glow > 0 !== reversed) canvas.transform(1, 0, 0, -1, 0, along)
  canvas.scale(1, strength * Math.min(1, along / across))
  canvas.beginPath()
  canvas.rect(0, 0, across, depth)
  canvas.clip()
  canvas.beginPath()
  canvas.arc(across / 2, depth - across * RADIUS, across * RADIUS, 0, 2 * Math.PI)
  canvas.fillStyle = cssColor(withOpacity(GREY, strength * MAX_OPACITY))
  canvas.fill()
  canvas.restore()
}
