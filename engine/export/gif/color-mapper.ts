import { clamp } from '../../../core/index.ts'
import { nearestIn, squaredDistance } from './nearest.ts'

const CACHE_BITS = 16
const LEVELS = 64

/** The 8 by 8 Bayer matrix: the bits of x ^ y and of y, interleaved and reversed. */
const THRESHOLDS = Uint8Array.from({ length: LEVELS }, (_, at) => {
  const [x, y] = [at & 7, at >> 3]
  return [0, 1, 2].reduce((value, bit) => (value << 2) | ((((x ^ y) >> bit) & 1) << 1) | ((y >> bit) & 1), 0)
})

/** Two palette indexes and, in 64ths, how many pixels take the second: `share << 16 | second << 8 | first`. */
type Mix = number

/** The pattern is tied to the screen, so it does not crawl from frame to frame. */
export function indexAt(mix: Mix, x: number, y: number): number {
  return ((THRESHOLDS[((y & 7) << 3) | (x & 7)] as number) < mix >> 16 ? mix >> 8 : mix) & 0xff
}

/** `color`, moved away from `origin` by `times` their distance. */
function beyond(origin: number, color: number, times: number): number {
  let result = 0
  for (let shift = 0; shift < 24; shift += 8) {
    const level = (color >> shift) & 0xff
    result |= clamp(level + (level - ((origin >> shift) & 0xff)) * times, 0, 255) << shift
  }
  return result
}

/** Finds how a palette shows each colour. A colour that the palette has is always solid. */
export class ColorMapper {
  private readonly dither: boolean
  private readonly cachedColors = new Int32Array(1 << CACHE_BITS)
  private readonly cachedMixes = new Int32Array(1 << CACHE_BITS)
  private palette: readonly number[] = []
  private nearest = nearestIn([])

  constructor(dither: boolean) {
    this.dither = dither
  }

  use(palette: readonly number[]): void {
    this.palette = palette
    this.nearest = nearestIn(palette)
    this.cachedColors.fill(-1)
  }

  mixFor(color: number): Mix {
    const slot = Math.imul(color, 0x9e3779b1) >>> (32 - CACHE_BITS)
    if (this.cachedColors[slot] !== color) {
      this.cachedColors[slot] = color
      this.cachedMixes[slot] = this.dither ? this.blend(color) : this.nearest(color)
    }
    return this.cachedMixes[slot] as number
  }

  /** The nearest colour, mixed with the next one on the far side in the proportion that comes closest. */
  private blend(color: number): Mix {
    const first = this.nearest(color)
    const near = this.palette[first] as number
    for (let times = 1; times <= 8 && near !== color; times *= 2) {
      const second = this.nearest(beyond(near, color, times))
      if (second === first) continue
      const far = this.palette[second] as number
      const span = squaredDistance(near, far)
      const along = (span + squaredDistance(near, color) - squaredDistance(far, color)) / (2 * span)
      return (Math.round(clamp(along, 0, 1) * LEVELS) << 16) | (second << 8) | first
    }
    return first
  }
}
