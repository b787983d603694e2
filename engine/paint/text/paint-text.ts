import {
  type Argb,
  alphaOf,
  BLACK,
  cssColor,
  inflate,
  intersection,
  isAffine,
  isEmpty,
  mapRect,
  type Point,
  type Rect,
} from '../../../core/index.ts'
import type { GlyphRun, TextLayout } from '../../../text/index.ts'
import { type Canvas2D, matrixOf, paintLayer } from '../backend/index.ts'
import { outlineOf } from './outlines.ts'

/** Unless text is scaled or turned, Skia puts glyphs on quarter pixels along the line and whole pixels across it. */
const STEPS_PER_PX = 4
/** Outlines stay within this many em of their run's baseline. */
const REACH_EM = 3

/** How one run is filled. */
interface Pen {
  /** Where the layout's corner is in pixels of the canvas, if the canvas is only shifted. */
  readonly corner: Point | undefined
  /** Set if the shapes of a colour glyph have their own colours; it is for those that do not. */
  readonly foreground: Argb | undefined
}

/**
 * Fills the glyphs of a layout whose corner is at `origin`. `colorOf` is given the index of a run of the input. A colour
 * glyph takes only the alpha of that colour, unless it is to be a `silhouette`, as in a shadow.
 * Filling each glyph's cached path is faster than joining a line into one path, and blends overlaps as the device does.
 */
export function paintText(
  canvas: Canvas2D,
  layout: TextLayout,
  origin: Point,
  colorOf: (run: number) => Argb,
  silhouette = false,
): void {
  canvas.save()
  canvas.translate(origin.x, origin.y)
  const matrix = matrixOf(canvas)
  const plain: Pen = { corner: shiftOf(matrix), foreground: undefined }
  const surface = { x: 0, y: 0, width: canvas.canvas.width, height: canvas.canvas.height }
  let fill: Argb | undefined
  for (const run of layout.lines.flatMap((line) => line.runs)) {
    const color = colorOf(run.run)
    const reach = inflate({ x: run.x, y: run.baseline, width: Math.max(0, run.width), height: 0 }, run.size * REACH_EM)
    if (alphaOf(color) === 0 || run.size <= 0 || isEmpty(intersection(mapRect(matrix, reach), surface))) continue
    if (color !== fill) canvas.fillStyle = cssColor(color)
    fill = color
    if (!run.clip && !run.face.hasColor) {
      fillGlyphs(canvas, run, plain)
      continue
    }
    canvas.save()
    if (plain.corner) canvas.setTransform(1, 0, 0, 1, plain.corner.x, plain.corner.y)
    if (run.clip) clipBetween(canvas, run.clip, reach, plain.corner)
    if (run.face.hasColor) fillColorGlyphs(canvas, run, reach, color, silhouette)
    else fillGlyphs(canvas, run, plain)
    canvas.restore()
  }
  canvas.restore()
}

function shiftOf(matrix: ReturnType<typeof matrixOf>): Point | undefined {
  const [a, b, x, d, e, y] = matrix
  return a === 1 && b === 0 && d === 0 && e === 1 && isAffine(matrix) ? { x, y } : undefined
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

/** With a `corner`, it leaves the transform of the last glyph behind. */
function fillGlyphs(canvas: Canvas2D, { face, size, slant, glyphs, baseline }: GlyphRun, pen: Pen): void {
  const { corner, foreground } = pen
  const scale = size / face.unitsPerEm
  const top = corner ? Math.round(corner.y + baseline) - baseline : 0
  for (const { id, x, y } of glyphs) {
    const { shapes } = outlineOf(face, id)
    if (shapes.length === 0) continue
    if (corner) {
      const left = Math.round((corner.x + x) * STEPS_PER_PX) / STEPS_PER_PX
      canvas.setTransform(scale, 0, slant * scale, -scale, left, top + y)
    } else {
      canvas.save()
      canvas.transform(scale, 0, slant * scale, -scale, x, y)
    }
    for (const { path, color } of shapes) {
      if (foreground !== undefined) canvas.fillStyle = cssColor(color ?? foreground)
      canvas.fill(path)
    }
    if (!corner) canvas.restore()
  }
}
