/** The selected part of a block of text. */
import { type Argb, alphaOf, clamp, cssColor, enums, withOpacity } from '../../../core/index.ts'
import { attribute, event, type ParseContext, type PropsOf, shorthand, stored } from '../../attributes/declare.ts'
import { color, enumOf, number, refine } from '../../attributes/values.ts'
import type { Canvas2D } from '../../paint/index.ts'
import type { BlockProps } from './attributes.ts'
import type { TextBlock } from './text-block.ts'

/** UTF-16 offsets; `start` is not above `end`. */
export interface TextRange {
  readonly start: number
  readonly end: number
}

const SELECTION_OPACITY = 0.2

const highlight = refine(color, (value) => (alphaOf(value) === 255 ? withOpacity(value, SELECTION_OPACITY) : value))

/** An opaque colour is shown at 20%. Its default is `selectionColorOf`. */
export const selectedBackgroundColor = attribute({ parse: highlight, initial: 0, dirties: 'paint' })

export function selectionColorOf({ theme }: ParseContext): Argb {
  return theme.dark ? 0x66006cde : 0x33007dff
}

export const selectionAttributes = {
  selectedBackgroundColor,
  copyOption: attribute({ parse: enumOf(enums.CopyOptions), initial: 'None', dirties: 'layout' }),
  textSelectable: attribute({ parse: enumOf(enums.TextSelectableMode), dirties: 'layout' }),
  selectionStart: stored<number>({ initial: -1, dirties: 'layout' }),
  selectionEnd: stored<number>({ initial: -1, dirties: 'layout' }),
  selection: shorthand<[start: number, end: number]>((writer, start, end) => {
    writer.write('selectionStart', number(start, writer))
    writer.write('selectionEnd', number(end, writer))
  }),
  onTextSelectionChange: event<[start: number, end: number]>(),
}

/** What `selection` selects of `length` units. Only text that may be copied, and is no marquee, has a selection. */
export function selectedRange(
  props: PropsOf<typeof selectionAttributes> & BlockProps,
  length: number,
): TextRange | undefined {
  if (props.copyOption === 'None' || props.textSelectable === 'UNSELECTABLE' || props.textOverflow === 'MARQUEE') return
  const within = (offset: number): number => clamp(Math.trunc(offset), 0, length)
  const [start, end] = [within(props.selectionStart), within(props.selectionEnd)]
  return start < end ? { start, end } : undefined
}

export function paintSelection(canvas: Canvas2D, block: TextBlock, range: TextRange, tint: Argb): void {
  canvas.fillStyle = cssColor(tint)
  canvas.beginPath()
  for (const { x, y, width, height } of block.rectsOf(range.start, range.end)) canvas.rect(x, y, width, height)
  canvas.fill()
}
