import { PNG } from 'pngjs'
import type { Still } from './legacy.ts'

/** A white picture with one pixel, at 2,1, of the colour `spot`. */
export function still({ width = 4, height = 3, spot = [0, 0, 0, 255], deflateLevel = 9 } = {}): Still {
  const image = new PNG({ width, height })
  image.data.fill(255).set(spot, (width + 2) * 4)
  return {
    png: async () => PNG.sync.write(image, { deflateLevel }),
    pixels: async () => ({ width, height, data: image.data }),
  }
}
