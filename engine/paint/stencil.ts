/** The outlines of `clipShape` and `maskShape`, and the veil of a `ProgressMask`. */
import {
  type Argb,
  alphaOf,
  blueOf,
  centerOf,
  cssColor,
  greenOf,
  isEmpty,
  mapCorners,
  type Rect,
  redOf,
  type Size,
} from '../../core/index.ts'
import type { Stencil, Veil } from '../attributes/clip.ts'
import { resolveBoxPoint } from '../attributes/coordinates.ts'
import type { Node } from '../tree/node.ts'
import { type Canvas2D, Path2D } from './backend/index.ts'
import { roundRect, traceRoundRect } from './round-rect.ts'

export interface Outline {
  readonly path: Path2D
  readonly bounds: Rect
}

const SVG_PATH = /^[mlhvcsqtaze\d\s,.+-]*$/i
/** The full moon's share of the shorter side. */
const MOON_SHARE = 0.7

/** Foreign characters give an empty path. A path that does not begin with a move begins at the origin. */
export function parsePath(commands: string): Path2D {
  return new Path2D(SVG_PATH.test(commands) ? commands.replace(/^\s*(?=[lhvcsqta])/i, 'M0 0') : '')
}

/** Undefined for a shape with no area. */
export function outlineOf(stencil: Stencil, box: Size): Outline | undefined {
  const corner = resolveBoxPoint(stencil.corner, box)
  const size = resolveBoxPoint(stencil.size, box)
  let bounds = { ...corner, width: size.x, height: size.y }
  let path = new Path2D()
  if (stencil.kind === 'path') {
    path = parsePath(stencil.commands).offset(corner.x, corner.y)
    const { left, top, width, height } = path.bounds
    bounds = { x: left, y: top, width, height }
  } else if (stencil.kind === 'rect') {
    traceRoundRect(
      path,
      roundRect(
        bounds,
        mapCorners(stencil.radii, (radius) => resolveBoxPoint(radius, bounds)),
      ),
    )
  } else if (!isEmpty(bounds)) {
    const { x, y } = centerOf(bounds)
    const least = Math.min(size.x, size.y)
    const [width, height] = stencil.kind === 'circle' ? [least, least] : [size.x, size.y]
    path.ellipse(x, y, width / 2, height / 2, 0, 0, 2 * Math.PI)
  }
  return isEmpty(bounds) ? undefined : { path, bounds }
}

/** As on the device, a shape with no area clips nothing. */
export function clipOutlineOf({ props: { clip }, frame }: Node): Outline | undefined {
  return typeof clip === 'object' ? outlineOf(clip, frame) : undefined
}

function linear(channel: number): number {
  const value = channel / 255
  return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4
}

/** The share that a mask lets through: the luminance of its fill, in linear light. */
export function transmittance(fill: Argb): number {
  const luminance = 2126 * linear(redOf(fill)) + 7152 * linear(greenOf(fill)) + 722 * linear(blueOf(fill))
  return (luminance / 10_000) * (alphaOf(fill) / 255)
}

/** The hole starts as a crescent on the left. It leaves the present path changed. */
export function paintVeil(canvas: Canvas2D, { progress, color, stays }: Veil, box: Rect): void {
  if (progress >= 1 && !stays) return
  const { x, y } = centerOf(box)
  const radius = (MOON_SHARE * Math.min(box.width, box.height)) / 2
  const bulge = radius * (2 * Math.min(1, progress) - 1)
  canvas.beginPath()
  canvas.rect(box.x, box.y, box.width, box.height)
  if (progress > 0) {
    canvas.moveTo(x, y + radius)
    canvas.conicCurveTo(x - radius, y + radius, x - radius, y, Math.SQRT1_2)
    canvas.conicCurveTo(x - radius, y - radius, x, y - radius, Math.SQRT1_2)
    canvas.conicCurveTo(x + bulge, y - radius, x + bulge, y, Math.SQRT1_2)
    canvas.conicCurveTo(x + bulge, y + radius, x, y + radius, Math.SQRT1_2)
  }
  canvas.fillStyle = cssColor(color)
  canvas.fill('evenodd')
}
