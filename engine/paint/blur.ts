import { type Bitmap, clamp, type Rect } from '../../core/index.ts'
import { drawableOf, rasterize } from './backend/index.ts'

/** A wider blur is made on a smaller copy, in which it is between this and twice this. */
const WORKING_SIGMA = 4

/** Averages squares of `cell` px, and repeats the edge for `margin` cells all round. */
function reduce({ width, height, data }: Bitmap, cell: number, margin: number): Bitmap {
  const [columns, rows] = [Math.ceil(width / cell), Math.ceil(height / cell)]
  const cells = new Uint8ClampedArray(columns * rows * 4)
  if (cell === 1) cells.set(data)
  else {
    for (let index = 0; index < columns * rows; index++) {
      const [left, top] = [(index % columns) * cell, Math.floor(index / columns) * cell]
      const [right, bottom] = [Math.min(width, left + cell), Math.min(height, top + cell)]
      let [red, green, blue, weight] = [0, 0, 0, 0]
      for (let y = top; y < bottom; y++) {
        for (let at = (y * width + left) * 4; at < (y * width + right) * 4; at += 4) {
          const alpha = data[at + 3] as number
          red += (data[at] as number) * alpha
          green += (data[at + 1] as number) * alpha
          blue += (data[at + 2] as number) * alpha
          weight += alpha
        }
      }
      cells.set([red / weight, green / weight, blue / weight, weight / ((right - left) * (bottom - top))], index * 4)
    }
  }
  const inner = new Uint32Array(cells.buffer)
  const size = { width: columns + 2 * margin, height: rows + 2 * margin }
  const padded = new Uint32Array(size.width * size.height)
  for (let y = 0; y < size.height; y++) {
    const row = inner.subarray(clamp(y - margin, 0, rows - 1) * columns).subarray(0, columns)
    const start = y * size.width
    padded.fill(row[0] ?? 0, start, start + margin).fill(row[columns - 1] ?? 0, start + margin, start + size.width)
    padded.set(row, start + margin)
  }
  return { ...size, data: new Uint8Array(padded.buffer) }
}

/**
 * A Gaussian blur in which the edge pixels go on outwards. `area` is where the bitmap lies; the result is to be
 * stretched over `over`, which reaches beyond that.
 */
export function blurred(bitmap: Bitmap, area: Rect, sigma: number): { bitmap: Bitmap; over: Rect } {
  // Any wider, and the picture no longer changes.
  const spread = Math.min(sigma, 4 * Math.max(area.width, area.height))
  const cell = Math.max(1, Math.floor(spread / WORKING_SIGMA))
  const margin = Math.ceil((3 * spread) / cell) + 2
  const small = reduce(bitmap, cell, margin)
  return {
    bitmap: rasterize(small, (canvas) => {
      canvas.filter = `blur(${(spread / cell).toFixed(3)}px)`
      canvas.drawImage(drawableOf(small), 0, 0)
    }),
    over: {
      x: area.x - margin * cell,
      y: area.y - margin * cell,
      width: small.width * cell,
      height: small.height * cell,
    },
  }
}
