import pixelmatch from 'pixelmatch'
import type { Bitmap, Rect, Size } from '../core/index.ts'

export type Difference =
  | { readonly kind: 'size'; readonly expected: Size; readonly actual: Size }
  | {
      readonly kind: 'pixels'
      readonly count: number
      /** Around the changed pixels. */
      readonly bounds: Rect
      /** The largest change in any channel, from 1 to 255. */
      readonly levels: number
      /** The changed pixels in red over a faded copy of the expected picture. */
      readonly picture: Bitmap
    }

const RED = Uint8Array.of(255, 0, 0, 255)

/** The colour of a fully transparent pixel cannot be seen, and PNG optimisers rewrite it. */
function levelsApart(a: Uint8Array, b: Uint8Array, at: number): number {
  if (a[at + 3] === 0 && b[at + 3] === 0) return 0
  let levels = 0
  for (let channel = at; channel < at + 4; channel++) {
    levels = Math.max(levels, Math.abs((a[channel] as number) - (b[channel] as number)))
  }
  return levels
}

/** pixelmatch reads whole pixels, which must lie on four-byte boundaries. */
function aligned(data: Uint8Array): Uint8Array {
  return data.byteOffset % 4 === 0 ? data : new Uint8Array(data)
}

/** How `actual` departs from `expected`, if at all. One level in one channel of one pixel is a difference. */
export function compareBitmaps(expected: Bitmap, actual: Bitmap): Difference | undefined {
  const { width, height } = expected
  if (width !== actual.width || height !== actual.height) {
    return { kind: 'size', expected: { width, height }, actual: { width: actual.width, height: actual.height } }
  }
  const [before, after] = [aligned(expected.data), aligned(actual.data)]
  if (Buffer.compare(before, after) === 0) return undefined

  const data = new Uint8Array(before.length)
  pixelmatch(before, after, data, width, height, { threshold: 0, includeAA: true })
  // pixelmatch judges pixels as blended over a backdrop, where a change of alpha can vanish, so the bytes decide.
  let [count, levels, left, top, right, bottom] = [0, 0, width, height, 0, 0]
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0; x < width; x++, at += 4) {
      const apart = levelsApart(before, after, at)
      if (apart === 0) continue
      data.set(RED, at)
      count++
      levels = Math.max(levels, apart)
      left = Math.min(left, x)
      right = Math.max(right, x + 1)
      top = Math.min(top, y)
      bottom = y + 1
    }
  }
  if (count === 0) return undefined
  const bounds = { x: left, y: top, width: right - left, height: bottom - top }
  return { kind: 'pixels', count, bounds, levels, picture: { width, height, data } }
}

export function describeDifference(difference: Difference): string {
  if (difference.kind === 'size') {
    const { expected, actual } = difference
    return `the size changed from ${expected.width}x${expected.height} to ${actual.width}x${actual.height} px`
  }
  const { count, levels, bounds } = difference
  const area = `${bounds.width}x${bounds.height} px at ${bounds.x},${bounds.y}`
  return `${count} ${count === 1 ? 'pixel' : 'pixels'} changed, by up to ${levels} of 255 levels, within ${area}`
}
