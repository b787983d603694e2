import { Histogram, type WeightedColor } from './histogram.ts'
import { quantize } from './quantize.ts'
import { FLAT, PLAIN, RESTORED, type Runs } from './runs.ts'

/** Flat colours may take this share of a computed palette. */
const FLAT_SHARE = 0.5
/** Left unused on a transparent background, so that a later image can restore these colours and still add its own. */
const HEADROOM = 32
/** A peak signal-to-noise ratio of 35 dB. */
const TOLERABLE_ERROR = 255 ** 2 / 10 ** 3.5

const STEPS = [-1, 0, 1]
const NEIGHBOURS = STEPS.flatMap((r) => STEPS.flatMap((g) => STEPS.map((b) => r + g * 0x100 + b * 0x10000)))

function commonestFirst(entries: WeightedColor[]): number[] {
  return entries.sort((a, b) => b.pixels - a.pixels).map(({ color }) => color)
}

/** Chooses the colours of one image after another. */
export class PaletteChooser {
  private readonly all = new Histogram()
  private readonly flat = new Histogram()
  private readonly restored = new Histogram()

  /** Takes in an image, and tells how many colours it has (a lower bound when that is thousands). */
  survey({ count, values, lengths }: Runs): number {
    for (const histogram of [this.all, this.flat, this.restored]) histogram.clear()
    for (let run = 0; run < count; run++) {
      const kind = (values[run] as number) >> 24
      if (kind <= PLAIN) continue
      const color = (values[run] as number) & 0xffffff
      const length = lengths[run] as number
      this.all.add(color, length)
      if (kind === FLAT) this.flat.add(color, length)
      else if (kind === RESTORED) this.restored.add(color, length)
    }
    return this.all.size
  }

  /** At most `room` colours for the surveyed image: its own if they fit. */
  choose(room: number, transparentBackground: boolean): readonly number[] {
    const entries = this.all.entries()
    if (entries.length <= room) return entries.map(({ color }) => color)
    const flat = this.flatColors().slice(0, room * FLAT_SHARE)
    if (this.restored.size > 0) {
      // Still pixels flicker unless they come back as they were, but that is not worth ruining the moving ones.
      const pinned = [...new Set([...flat, ...commonestFirst(this.restored.entries())])].slice(0, room - HEADROOM / 2)
      const steady = quantize(entries, pinned, room)
      if (steady.meanSquaredError <= TOLERABLE_ERROR) return steady.colors
    }
    if (transparentBackground) {
      const sparing = quantize(entries, flat, room - HEADROOM)
      if (sparing.meanSquaredError <= TOLERABLE_ERROR) return sparing.colors
    }
    return quantize(entries, flat, room).colors
  }

  /** A band of a slow gradient is an area too, but unlike a fill it has as much again in the colours one level off. */
  private flatColors(): number[] {
    const fills = this.flat.entries().filter(({ color, pixels }) => {
      const around = NEIGHBOURS.reduce((sum, step) => sum + this.flat.pixelsOf(color + step), -pixels)
      return pixels > around
    })
    return commonestFirst(fills)
  }
}
