import { enums } from '../../core/index.ts'
import { type SpanStyle, type StyledString, type StyledStringValue, TextStyle } from './index.ts'

export const Key = enums.StyledStringKey
export const red = new TextStyle({ fontColor: enums.Color.Red })
export const bold = new TextStyle({ fontWeight: enums.FontWeight.Bold })

export function span(start: number, length: number, styledKey: number, styledValue: StyledStringValue): SpanStyle {
  return { start, length, styledKey, styledValue } as SpanStyle
}

/** `[start, length, key]` of every style. */
export function rangesOf(text: StyledString): number[][] {
  return text.getStyles(0, text.length).map(({ start, length, styledKey }) => [start, length, styledKey])
}

/** The value under a key on one character. */
export function valueAt<T>(text: StyledString, offset: number, key: SpanStyle['styledKey']): T {
  return text.getStyles(offset, 1, key)[0]?.styledValue as T
}
