import type { Rect } from '../../../core/index.ts'
import { imageHeader } from './blocks.ts'
import { ColorMapper, indexAt } from './color-mapper.ts'
import { LzwEncoder } from './lzw.ts'
import { PaletteChooser } from './palette.ts'
import { PLAIN, RESTORED, Runs, SKIPPED } from './runs.ts'
import type { Screen } from './screen.ts'

const MAX_COLORS = 256
/** From this length `fill` beats a loop. */
const LONG_RUN = 24

/** Encodes the images that bring a screen up to date. It keeps its buffers from one to the next. */
export class ImageEncoder {
  private readonly screen: Screen
  private readonly runs = new Runs()
  private readonly chooser = new PaletteChooser()
  private readonly mapper: ColorMapper
  private readonly lzw = new LzwEncoder()
  /** Whether any image so far showed, or erased down to, a transparent background. */
  transparentBackground = false

  constructor(screen: Screen, dither: boolean) {
    this.screen = screen
    this.mapper = new ColorMapper(dither)
  }

  /** The blocks of the image for `rect`, valid until the next call. */
  encode(rect: Rect, delayCs: number, erase: boolean): Uint8Array[] {
    this.transparentBackground ||= erase
    this.survey(rect)
    // Some decoders erase to an opaque colour unless the image has a transparent index.
    const transparent = this.transparentBackground || this.runs.skips
    const colors = this.chooser.choose(MAX_COLORS - Number(transparent), this.transparentBackground)
    const bitsPerIndex = Math.max(1, Math.ceil(Math.log2(colors.length + Number(transparent))))
    const transparentIndex = transparent ? colors.length : undefined
    const data = this.compress(rect, colors, bitsPerIndex)
    this.screen.markWritten(rect, erase)
    return [imageHeader({ rect, delayCs, erase, colors, transparentIndex, bitsPerIndex }), data]
  }

  private survey(rect: Rect): void {
    const { screen, runs, chooser } = this
    screen.collect(rect, runs)
    if (chooser.survey(runs) !== MAX_COLORS || !runs.skips || this.transparentBackground) return
    // Only the transparent index keeps the colours from fitting, and drawing the unchanged pixels too does without it.
    screen.collect(rect, runs, rect)
    if (chooser.survey(runs) === MAX_COLORS) return
    screen.collect(rect, runs)
    chooser.survey(runs)
  }

  private compress(rect: Rect, colors: readonly number[], bitsPerIndex: number): Uint8Array {
    const { lzw, mapper, screen } = this
    const { count, values, lengths } = this.runs
    const { shown, bounds } = screen
    const palette = Int32Array.from(colors)
    mapper.use(colors)
    lzw.start(bitsPerIndex)
    const [left, right, pitch] = [rect.x | 0, (rect.x + rect.width) | 0, bounds.width | 0]
    let x = left
    let y = rect.y | 0
    for (let run = 0; run < count; run++) {
      const kind = (values[run] as number) >> 24
      const color = (values[run] as number) & 0xffffff
      const length = lengths[run] as number
      const start = y * pitch + x
      const mix = kind === SKIPPED ? 0 : mapper.mixFor(color)
      const exact = kind !== SKIPPED && palette[mix & 0xff] === color
      if (length === 1 && kind > PLAIN && !shown) {
        if (!exact) screen.noteApproximated(color)
        lzw.pushOne(indexAt(mix, x, y))
      } else if (exact) {
        lzw.push(mix & 0xff, length)
        if (shown) paint(shown, color, start, length)
      } else if (kind <= PLAIN) lzw.push(colors.length, length)
      else {
        screen.noteApproximated(color)
        for (let at = start; at < start + length; at++) {
          const skipped = kind !== RESTORED && length > 1 && !screen.changes(at)
          const index = skipped ? colors.length : indexAt(mix, x + at - start, y)
          lzw.pushOne(index)
          if (shown && !skipped) shown[at] = palette[index] as number
        }
      }
      x += length
      if (x === right) {
        x = left
        y++
      }
    }
    return lzw.finish()
  }
}

function paint(pixels: Int32Array, color: number, start: number, length: number): void {
  if (length >= LONG_RUN) pixels.fill(color, start, start + length)
  else for (let at = start; at < start + length; at++) pixels[at] = color
}
