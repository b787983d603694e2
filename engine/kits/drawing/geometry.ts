import type { Matrix, Rect } from '../../../core/index.ts'
import { Path2D } from '../../paint/index.ts'
import { usable } from './numbers.ts'

export type FillRule = 'nonzero' | 'evenodd'

const TURN = 2 * Math.PI

export function rectPath({ x, y, width, height }: Rect): Path2D {
  const path = new Path2D()
  path.rect(x, y, width, height)
  return path
}

export function boundsOf(path: Path2D): Rect {
  const { left, top, width, height } = path.bounds
  return { x: left, y: top, width, height }
}

/** A new path; an empty one if the matrix is not usable. */
export function mapPath(path: Path2D, matrix: Matrix): Path2D {
  if (!usable(...matrix)) return new Path2D()
  const [a, b, c, d, e, f, g, h, i] = matrix
  return path.transform([a, d, 0, g, b, e, 0, h, 0, 0, 1, 0, c, f, 0, i] as number[] & { length: 16 })
}

/** Joins an arc of the oval to the path. Angles are in radians, and a sweep past a whole turn ends where it says. */
export function traceArc(path: Path2D, oval: Rect, start: number, sweep: number, tilt = 0): void {
  const [rx, ry] = [oval.width / 2, oval.height / 2]
  const step = (from: number, by: number): void =>
    path.ellipse(oval.x + rx, oval.y + ry, rx, ry, tilt, from, from + by, by < 0)
  const from = start % TURN
  if (Math.abs(sweep) < TURN - 1e-6) {
    step(from, sweep)
    return
  }
  const half = Math.sign(sweep) * Math.PI
  step(from, half)
  step(from + half, half)
  const rest = sweep % TURN
  if (Math.abs(rest) > 1e-6 && Math.abs(rest) < TURN - 1e-6) step(from, rest)
}

export function ovalPath(oval: Rect, start = 0, direction = 1): Path2D {
  const path = new Path2D()
  traceArc(path, oval, start, direction * TURN)
  path.closePath()
  return path
}

/** SVG path data; empty if it cannot be read. */
export function svgPath(commands: string): Path2D {
  const path = new Path2D(/^[mlhvcsqtaze\d\s,.+-]*$/i.test(commands) ? commands : '')
  return path.edges.every(([, ...terms]) => usable(...terms)) ? path : new Path2D()
}

/** One closed contour of lines and conics, the other way round. */
export function reversed(contour: Path2D): Path2D {
  const edges = contour.edges.filter(([verb]) => verb !== 'closePath')
  const endOf = (at: number): [number, number] => {
    const [verb, ...terms] = edges[at] ?? ['']
    const [x = 0, y = 0] = verb === 'conicCurveTo' ? terms.slice(2) : terms
    return [x, y]
  }
  const path = new Path2D()
  if (edges.length > 0) path.moveTo(...endOf(edges.length - 1))
  for (let at = edges.length - 1; at > 0; at--) {
    const [verb, cx = 0, cy = 0, , , weight = 1] = edges[at] ?? ['']
    if (verb === 'conicCurveTo') path.conicCurveTo(cx, cy, ...endOf(at - 1), weight)
    else path.lineTo(...endOf(at - 1))
  }
  path.closePath()
  return path
}

/** Segments between pairs of points, as x0, y0, x1, y1. */
export function linesPath(...segments: (readonly [number, number, number, number])[]): Path2D {
  const path = new Path2D()
  for (const [x0, y0, x1, y1] of segments) {
    path.moveTo(x0, y0)
    path.lineTo(x1, y1)
  }
  return path
}
