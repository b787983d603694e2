import { cssColor, type Point, resolveLength, type Size } from '../../core/index.ts'
import { resolveBoxPoint } from '../attributes/coordinates.ts'
import type { ColorStop, Gradient, LinearGradient, RadialGradient, SweepGradient } from '../attributes/gradient.ts'
import type { Canvas2D } from './backend/index.ts'
import { stopsBetween } from './ramp.ts'

type Shader = ReturnType<Canvas2D['createLinearGradient']>

/** Stands in for a radius, in px, or a sweep, in degrees, of 0: what lies beyond it still has a colour. */
const TINY = 1e-4

/** Fills the canvas's present path, which lies within a box of `size` at the origin. */
export function fillGradient(canvas: Canvas2D, gradient: Gradient, size: Size): void {
  canvas.save()
  const shader =
    gradient.kind === 'linear'
      ? linear(canvas, gradient, size)
      : gradient.kind === 'radial'
        ? radial(canvas, gradient, size)
        : sweep(canvas, gradient, size)
  if (shader) {
    canvas.fillStyle = shader
    canvas.fill()
  }
  canvas.restore()
}

function withStops(shader: Shader, stops: readonly ColorStop[]): Shader {
  shader.premultipliedAlpha = false
  for (const { offset, color } of stops) shader.addColorStop(offset, cssColor(color))
  return shader
}

/** The line passes through the centre, and is just long enough for two opposite corners to have the end colours. */
function linear(canvas: Canvas2D, gradient: LinearGradient, { width, height }: Size): Shader {
  const { corner } = gradient
  // Towards a corner, the two other corners share the middle colour.
  const radians = corner ? Math.atan2(corner.x * height, -corner.y * width) : ((gradient.angle % 360) * Math.PI) / 180
  const dx = Math.sin(radians)
  const dy = -Math.cos(radians)
  const half = (Math.abs(dx) * width + Math.abs(dy) * height) / 2
  const at = (distance: number): [number, number] => [width / 2 + dx * distance, height / 2 + dy * distance]
  return withStops(canvas.createLinearGradient(...at(-half), ...at(half)), stopsBetween(gradient, 0, 1))
}

/** Moves and stretches the canvas's coordinates, since a canvas gradient cannot be elliptical. */
function radial(canvas: Canvas2D, gradient: RadialGradient, size: Size): Shader {
  const center = resolveBoxPoint(gradient.center, size)
  const farthest: Point = {
    x: Math.max(center.x, size.width - center.x),
    y: Math.max(center.y, size.height - center.y),
  }
  const radius = (base: number, toSide: number): number =>
    Math.max(TINY, gradient.radius ? resolveLength(gradient.radius, base) : toSide * Math.SQRT2)
  const radiusX = radius(size.width, farthest.x)
  const stretch = radius(size.height, farthest.y) / radiusX
  const reach = Math.hypot(farthest.x, farthest.y / stretch)
  canvas.translate(center.x, center.y)
  canvas.scale(1, stretch)
  return withStops(canvas.createRadialGradient(0, 0, 0, 0, 0, reach), stopsBetween(gradient, 0, reach / radiusX))
}

/** The device draws no sweep that ends before it starts. */
function sweep(canvas: Canvas2D, gradient: SweepGradient, size: Size): Shader | undefined {
  const { start, end, rotation } = gradient
  if (end < start) return undefined
  const center = resolveBoxPoint(gradient.center, size)
  const span = Math.max(TINY, end - start)
  return withStops(
    canvas.createConicGradient((rotation * Math.PI) / 180, center.x, center.y),
    stopsBetween(gradient, -start / span, (360 - start) / span),
  )
}
