/**
 * Glyphs as small images, the way a device draws upright text. Laying one down takes a tenth of the time of filling its
 * outline. Each is rasterised alone, at one fixed place, so it is the same whatever was drawn before it.
 */
import { type Argb, BLACK, cssColor, mapRect, roundOut } from '../../../core/index.ts'
import type { GlyphRun } from '../../../text/index.ts'
import { type Drawable, Surface, tinted } from '../backend/index.ts'
import { outlineOf } from './outlines.ts'

interface Stamp {
  readonly image: Drawable
  /** From the glyph's origin, rounded down to a whole pixel. */
  readonly x: number
  readonly y: number
}

/** Skia puts glyphs on quarter pixels along the line. */
export const STEPS_PER_PX = 4
/** A larger glyph is filled as an outline. */
const MAX_SIDE_PX = 160
/** When all stamps together take more, they are forgotten. */
const CAPACITY_BYTES = 32 << 20
const OVERHEAD_BYTES = 1024
/** A surface keeps every command that it was given, so it is replaced now and then. */
const GLYPHS_PER_SURFACE = 256

/** The stamps of one face at one size in one colour, by glyph and step. Null for a glyph that has none. */
const strikes = new Map<string, Map<number, Stamp | null>>()
let bytes = 0
let scratch: Surface | undefined
let made = 0

/** Gives the stamp of a glyph of `run` that stands `step` quarters right of a whole pixel. The face has no colours. */
export function stampsOf(run: GlyphRun, color: Argb): (glyph: number, step: number) => Stamp | null {
  if (bytes > CAPACITY_BYTES) {
    strikes.clear()
    bytes = 0
  }
  const name = `${run.face.id} ${run.size} ${run.slant} ${color}`
  const strike = strikes.get(name) ?? new Map<number, Stamp | null>()
  if (strike.size === 0) strikes.set(name, strike)
  return (glyph, step) => {
    const key = glyph * STEPS_PER_PX + step
    let stamp = strike.get(key)
    if (stamp === undefined) {
      stamp = makeStamp(run, glyph, step / STEPS_PER_PX, color)
      strike.set(key, stamp)
      // Skia keeps the image both encoded and decoded.
      bytes += OVERHEAD_BYTES + (stamp ? 8 * stamp.image.width * stamp.image.height : 0)
    }
    return stamp
  }
}

function makeStamp({ face, size, slant }: GlyphRun, glyph: number, shift: number, color: Argb): Stamp | null {
  const { shapes, bounds } = outlineOf(face, glyph)
  const scale = size / face.unitsPerEm
  const box = roundOut(mapRect([scale, -slant * scale, shift, 0, scale, 0, 0, 0, 1], bounds))
  if (shapes.length === 0 || !(box.width > 0 && box.height > 0 && Math.max(box.width, box.height) <= MAX_SIDE_PX))
    return null
  if (!scratch || made++ % GLYPHS_PER_SURFACE === 0) {
    scratch?.dispose()
    scratch = new Surface(MAX_SIDE_PX + 2, MAX_SIDE_PX + 2)
  }
  // Skia smooths an edge differently where the surface's own cuts it, so the glyph keeps a pixel away.
  const area = { ...box, x: 1, y: 1 }
  const { canvas } = scratch
  canvas.clearRect(area.x, area.y, area.width, area.height)
  canvas.save()
  canvas.transform(scale, 0, slant * scale, -scale, area.x + shift - box.x, area.y - box.y)
  canvas.fillStyle = cssColor((color & BLACK) >>> 0)
  for (const { path } of shapes) canvas.fill(path)
  canvas.restore()
  return { image: tinted(scratch.pixels(area), color), x: box.x, y: box.y }
}
