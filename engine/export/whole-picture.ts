import {
  type Bitmap,
  EMPTY_RECT,
  intersection,
  isEmpty,
  type Rect,
  sameRect,
  union,
  wordsOf,
} from '../../core/index.ts'
import type { Frame } from './sink.ts'

/** The picture that the frames so far add up to. It is empty until the first, which sets its size. */
export class WholePicture implements Bitmap {
  width = 0
  height = 0
  data: Buffer = Buffer.alloc(0)

  /** The smallest rectangle around the pixels that `frame` would change. */
  changeBy(frame: Frame): Rect {
    const rect = this.rectOf(frame)
    if (isEmpty(this) || isEmpty(rect)) return rect
    const [own, given] = [wordsOf(this.data), wordsOf(frame.pixels.data)]
    const { width } = rect
    let changed = EMPTY_RECT
    for (let row = 0; row < rect.height; row++) {
      const from = row * width
      const to = (rect.y + row) * this.width + rect.x
      if (this.data.compare(frame.pixels.data, from * 4, (from + width) * 4, to * 4, (to + width) * 4) === 0) continue
      let left = 0
      let right = width - 1
      while (given[from + left] === own[to + left]) left++
      while (given[from + right] === own[to + right]) right--
      changed = union(changed, { x: rect.x + left, y: rect.y + row, width: right - left + 1, height: 1 })
    }
    return changed
  }

  apply(frame: Frame): void {
    const { x, y, width, height } = this.rectOf(frame)
    if (isEmpty(this)) Object.assign(this, { width, height, data: Buffer.alloc(width * height * 4) })
    for (let row = 0; row < height; row++) {
      const line = frame.pixels.data.subarray(row * width * 4, (row + 1) * width * 4)
      this.data.set(line, ((y + row) * this.width + x) * 4)
    }
  }

  private rectOf({ x, y, pixels: { width, height } }: Frame): Rect {
    const rect = { x, y, width, height }
    if (isEmpty(this)) {
      if (x !== 0 || y !== 0 || isEmpty(rect)) throw new RangeError('The first frame must be the whole picture.')
    } else if (isEmpty(rect)) return EMPTY_RECT
    else if (!sameRect(intersection(rect, { x: 0, y: 0, width: this.width, height: this.height }), rect)) {
      throw new RangeError('A frame lies outside the picture.')
    }
    return rect
  }
}
