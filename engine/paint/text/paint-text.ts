import {
  type Argb,
  alphaOf,
  BLACK,
  cssColor,
  inflate,
  intersection,
  isEmpty,
  isShift,
  mapRect,
  type Point,
  type Rect,
} from '../../../core/index.ts'
import type { GlyphRun, TextLayout } from '../../../text/index.ts'
import { type Canvas2D, matrixOf, paintLayer } from '../backend/index.ts'
import { outlineOf } from './outlines.ts'
import { STEPS_PER_PX, stampsOf } from './stamps.ts'

/** Outlines stay within this many em of their run's baseline. */
const REACH_EM = 3

/** How one run is filled. */
interface Pen {
  /** Where the layout's corner is in pixels of the canvas, if the canvas is only shifted. */
  readonly corner: Point | undefined
  /** Set if the shapes of a colour glyph have their own colours; it is for those that do not. */
  readonly foreground: Argb | undefined
  /** The colour, if glyphs may be laid down as images. */
  readonly stamped?: Argb | undefined
}

/**
 * - `outlines` suits any state of the canvas.
 * - `stamps` is faster, for a canvas with no filter, shadow or blend mode, which would see a glyph's whole box.
 * - `silhouette` gives colour glyphs the colour of the text too, as in a shadow.
 */
type Manner = 'outlines' | 'stamps' | 'silhouette'

/**
 * Fills the glyphs of a layout whose corner is at `origin`. `colorOf` is given the index of a run of the input. A colour
 * glyph takes only the alpha of that colour. Each glyph is drawn on its own, which blends overlaps as the device does.
 */
export function paintText(
  canvas: Canvas2D,
  layout: TextLayout,
  origin: Point,
  colorOf: (run: number) => Argb,
  manner: Manner = 'outlines',
): void {
  canvas.save()
  canvas.translate(origin.x, origin.y)
  const matrix = matrixOf(canvas)
  const corner = shiftOf(matrix)
  const surface = { x: 0, y: 0, width: canvas.canvas.width, height: canvas.canvas.height }
  let fill: Argb | undefined
  for (const run of layout.lines.flatMap((line) => line.runs)) {
    const color = colorOf(run.run)
    const reach = inflate({ x: run.x, y: run.baseline, width: Math.max(0, run.width), height: 0 }, run.size * REACH_EM)
    if (alphaOf(color) === 0 || run.size <= 0 || isEmpty(intersection(mapRect(matrix, reach), surface))) continue
    if (color !== fill) canvas.fillStyle = cssColor(color)
    fill = color
    const plain: Pen = { corner, foreground: undefined, stamped: manner === 'stamps' ? color : undefined }
    if (!run.clip && !run.face.hasColor) {
      fillGlyphs(canvas, run, plain)
      continue
    }
    canvas.save()
    if (corner) canvas.setTransform(1, 0, 0, 1, corner.x, corner.y)
    if (run.clip) clipBetween(canvas, run.clip, reach, corner)
    if (run.face.hasColor) fillColorGlyphs(canvas, run, reach, color, manner === 'silhouette')
    else fillGlyphs(canvas, run, plain)
    canvas.restore()
  }
  canvas.restore()
}

function shiftOf(matrix: ReturnType<typeof matrixOf>): Point | undefined {
  return isShift(matrix) ? { x: matrix[2], y: matrix[5] } : undefined
}

/** The edges are on whole pixels where they can be, so that two shares of a glyph meet without a seam. */
function clipBetween(
  canvas: Canvas2D,
  edges: NonNullable<GlyphRun['clip']>,
  reach: Rect,
  corner: Point | undefined,
): void {
  const snap = (x: number): number => (corner ? Math.round(corner.x + x) - corner.x : x)
  const left = snap(Math.max(edges.left, reach.x))
  canvas.beginPath()
  canvas.rect(left, reach.y, snap(Math.min(edges.right, reach.x + reach.width)) - left, reach.height)
  canvas.clip()
}

/** The shapes overlap, so any translucency is given to them as one picture. */
function fillColorGlyphs(canvas: Canvas2D, run: GlyphRun, reach: Rect, color: Argb, silhouette: boolean): void {
  const opaque = (color | BLACK) >>> 0
  const paint = (target: Canvas2D): void => {
    target.fillStyle = cssColor(opaque)
    fillGlyphs(target, run, { corner: shiftOf(matrixOf(target)), foreground: silhouette ? undefined : opaque })
  }
  if (color === opaque && canvas.globalAlpha === 1) paint(canvas)
  else paintLayer(canvas, reach, alphaOf(color) / 255, paint)
}

/**
 * With a `corner`, it may leave the transform changed, and puts glyphs where Skia does: on quarter pixels along the
 * line and whole pixels across it.
 */
function fillGlyphs(canvas: Canvas2D, run: GlyphRun, { corner, foreground, stamped }: Pen): void {
  const { face, size, slant, glyphs, baseline } = run
  const scale = size / face.unitsPerEm
  const stampOf = corner && stamped !== undefined ? stampsOf(run, stamped) : undefined
  if (stampOf) canvas.resetTransform()
  for (const { id, x, y } of glyphs) {
    const steps = corner ? Math.round((corner.x + x) * STEPS_PER_PX) : 0
    const top = corner ? Math.round(corner.y + baseline) + (y - baseline) : 0
    const left = Math.floor(steps / STEPS_PER_PX)
    const stamp = Number.isInteger(top) && stampOf?.(id, steps - left * STEPS_PER_PX)
    if (stamp) {
      canvas.drawImage(stamp.image, left + stamp.x, top + stamp.y)
      continue
    }
    const { shapes } = outlineOf(face, id)
    if (shapes.length === 0) continue
    canvas.save()
    if (corner) canvas.setTransform(scale, 0, slant * scale, -scale, steps / STEPS_PER_PX, top)
    else canvas.transform(scale, 0, slant * scale, -scale, x, y)
    for (const { path, color } of shapes) {
      if (foreground !== undefined) canvas.fillStyle = cssColor(color ?? foreground)
      canvas.fill(path)
    }
    canvas.restore()
  }
}
