import { PNG } from 'pngjs'
import type { Argb } from '../../core/index.ts'

/** A PNG whose pixels, row after row, repeat `colors`. */
export function pngOf(width: number, height: number, ...colors: Argb[]): Buffer {
  const png = new PNG({ width, height })
  for (let at = 0; at < width * height; at++) {
    const color = colors[at % colors.length] ?? 0
    png.data.writeUInt32BE(((color << 8) | (color >>> 24)) >>> 0, at * 4)
  }
  return PNG.sync.write(png)
}
