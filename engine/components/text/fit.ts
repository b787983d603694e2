/** Chooses the font size and the number of lines with which text fills a box. */
import type { LayoutOptions, TextLayout } from '../../../text/index.ts'
import type { BlockStyle } from './content.ts'

/** In px. */
export interface Room {
  readonly minWidth: number
  readonly maxWidth: number
  readonly maxHeight: number
}

type LayOut = (fontSize: number, options: LayoutOptions) => TextLayout

export function fitText(layOut: LayOut, style: BlockStyle, room: Room): TextLayout {
  const { fontSize, minFontSize, maxFontSize, heightAdaptivePolicy, textOverflow } = style
  const options: LayoutOptions = {
    minWidth: room.minWidth,
    maxWidth: room.maxWidth,
    maxLines: style.maxLines,
    ellipsis: textOverflow === 'Ellipsis' ? (style.ellipsisMode ?? 'end') : undefined,
  }
  if (textOverflow === 'MARQUEE')
    return layOut(fontSize, { minWidth: room.minWidth, maxWidth: Number.POSITIVE_INFINITY, maxLines: 1 })
  let size = fontSize
  if (minFontSize !== undefined && maxFontSize !== undefined && minFontSize <= maxFontSize) {
    // Under MIN_FONT_SIZE_FIRST the text grows only while it stays on one line.
    const trial = heightAdaptivePolicy === 'MIN_FONT_SIZE_FIRST' ? { ...options, maxLines: 1 } : options
    size = largestSize(minFontSize, maxFontSize, (candidate) => {
      const { truncated, overflows, height } = layOut(candidate, trial)
      return !truncated && !overflows && height <= room.maxHeight
    })
  }
  const layout = layOut(size, options)
  if (heightAdaptivePolicy !== 'LAYOUT_CONSTRAINT_FIRST' || layout.height <= room.maxHeight) return layout
  const maxLines = layout.lines.filter(({ y, height }) => y + height <= room.maxHeight).length
  return layOut(size, { ...options, maxLines })
}

/** The device tries `max`, then bisects the sizes a whole number of pixels above `min`. If none fits, it is `min`. */
function largestSize(min: number, max: number, fits: (size: number) => boolean): number {
  if (fits(max)) return max
  let low = 0
  for (let high = Math.floor(max - min); low < high; ) {
    const middle = Math.ceil((low + high) / 2)
    if (fits(min + middle)) low = middle
    else high = middle - 1
  }
  return min + low
}
