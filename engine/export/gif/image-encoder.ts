import type { Rect } from '../../../core/index.ts'
import { imageHeader } from './blocks.ts'
import { ColorMapper, indexAt, isSolid } from './color-mapper.ts'
import { LzwEncoder } from './lzw.ts'
import { PaletteChooser } from './palette.ts'
import { PLAIN, Runs, SKIPPED } from './runs.ts'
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
    const { lzw, mapper } = this
    const { count, values, lengths } = this.runs
    const { shown, bounds } = this.screen
    mapper.use(colors)
    lzw.start(bitsPerIndex)
    let { x, y } = rect
    for (let run = 0; run < count; run++) {
      const value = values[run] as number
      const length = lengths[run] as number
      const row = y * bounds.width
      const end = x + length
      if (value >> 24 === SKIPPED) lzw.push(colors.length, length)
      else if (value >> 24 === PLAIN) {
        const index = mapper.mixFor(value & 0xffffff) & 0xff
        lzw.push(colors[index] === (value & 0xffffff) ? index : colors.length, length)
      } else {
        const mix = mapper.mixFor(value & 0xffffff)
        if (isSolid(mix)) {
          lzw.push(mix & 0xff, length)
          const color = colors[mix & 0xff] as number
          if (length >= LONG_RUN) shown.fill(color, row + x, row + end)
          else for (; x < end; x++) shown[row + x] = color
        } else {
          for (; x < end; x++) {
            const index = indexAt(mix, x, y)
            lzw.push(index, 1)
            shown[row + x] = colors[index] as number
          }
        }
      }
      x = end
      if (x === rect.x + rect.width) {
        x = rect.x
        y++
      }
    }
    return lzw.finish()
  }
}
