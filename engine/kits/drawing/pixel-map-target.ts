import type { PixelMap } from '../../images/index.ts'
import { Sheet } from '../../paint/backend/sheet.ts'
import { wholeOf } from './ink.ts'
import type { Target } from './stage.ts'

/** Marks wait until the pixels are read, so a thousand calls cost one merge. */
export function pixelMapTarget(pixelMap: PixelMap): Target {
  const sheet = new Sheet({ width: pixelMap.width, height: pixelMap.height })
  let ahead = false
  return {
    get size() {
      return sheet.size
    },
    add(mark) {
      if (!ahead) {
        const { bitmap } = pixelMap
        sheet.size = { width: bitmap.width, height: bitmap.height }
        sheet.reset(bitmap)
        ahead = true
        pixelMap.redraw(() => {
          ahead = false
          return sheet.bitmap() ?? sheet.read(wholeOf(sheet.size))
        })
      }
      sheet.add(mark)
    },
  }
}
