import { type Bitmap, intersection, type Rect } from '../../core/index.ts'
import type { ChangedPixels } from '../outcome.ts'
import type { Tolerance } from '../request.ts'

export interface Difference {
  readonly changed: ChangedPixels
  /** A byte for each pixel of the picture: 1 where it changed. */
  readonly map: Uint8Array
}

/** The colour of a fully transparent pixel cannot be seen, and PNG optimisers rewrite it. */
function levelsApart(a: Uint8Array, b: Uint8Array, at: number): number {
  if (a[at + 3] === 0 && b[at + 3] === 0) return 0
  let levels = 0
  for (let channel = at; channel < at + 4; channel++) {
    levels = Math.max(levels, Math.abs((a[channel] as number) - (b[channel] as number)))
  }
  return levels
}

/**
 * How two pictures of one size differ outside the masks, which are in px, if by more than the tolerance. Without one,
 * a level in one channel of one pixel is a difference.
 */
export function comparePixels(
  expected: Bitmap,
  actual: Bitmap,
  tolerance: Tolerance = {},
  masks: readonly Rect[] = [],
): Difference | undefined {
  const { width, height, data: after } = actual
  const before = Buffer.from(expected.data.buffer, expected.data.byteOffset, expected.data.byteLength)
  const { levels: allowedLevels = 0, pixels: allowedCount = 0 } = tolerance
  const masked = new Uint8Array(width)
  let map: Uint8Array | undefined
  let [count, levels, left, top, right, bottom] = [0, 0, width, height, 0, 0]
  for (let y = 0; y < height; y++) {
    const [from, to] = [y * width * 4, (y + 1) * width * 4]
    if (before.compare(after, from, to, from, to) === 0) continue
    masked.fill(0)
    for (const mask of masks) {
      const part = intersection(mask, { x: 0, y, width, height: 1 })
      masked.fill(1, part.x, part.x + part.width)
    }
    for (let x = 0; x < width; x++) {
      const apart = masked[x] ? 0 : levelsApart(before, after, from + x * 4)
      if (apart <= allowedLevels) continue
      map ??= new Uint8Array(width * height)
      map[y * width + x] = 1
      count++
      levels = Math.max(levels, apart)
      left = Math.min(left, x)
      right = Math.max(right, x + 1)
      top = Math.min(top, y)
      bottom = y + 1
    }
  }
  if (!map || count <= allowedCount) return undefined
  return { changed: { count, levels, bounds: { x: left, y: top, width: right - left, height: bottom - top } }, map }
}

/** How much of the expected picture's darkness shows behind the changes. */
const FADE = 0.15
const OPAQUE = 0xff000000
const RED = OPAQUE | 0xff

/** The changed pixels in red, over a faded grey copy of the expected picture. */
export function differencePicture({ width, height, data }: Bitmap, difference: Difference | undefined): Bitmap {
  const words = new Uint32Array(width * height)
  const map = difference?.map
  for (let pixel = 0, at = 0; pixel < words.length; pixel++, at += 4) {
    const light = ((data[at] as number) + 2 * (data[at + 1] as number) + (data[at + 2] as number)) / 4
    const grey = 255 - Math.round(((255 - light) * FADE * (data[at + 3] as number)) / 255)
    words[pixel] = map?.[pixel] ? RED : OPAQUE | (grey * 0x010101)
  }
  return { width, height, data: new Uint8Array(words.buffer) }
}

export function describeChange({ count, levels, bounds }: ChangedPixels): string {
  const area = `${bounds.width}x${bounds.height} px at ${bounds.x},${bounds.y}`
  return `${count} ${count === 1 ? 'pixel' : 'pixels'} changed, by up to ${levels} of 255 levels, within ${area}`
}
