import { checkKey, checkRange, checkSpanStyle, checkString } from './arguments.ts'
import type { Content } from './content.ts'
import { isInlineObject, KEYS, type Key } from './entry.ts'
import { throwTextCodesInPages } from './error-codes.ts'
import { contentOf, type SpanStyle, type StyledKey, StyledString } from './styled-string.ts'

const STYLE_KEYS = KEYS.filter((key) => !isInlineObject(key))

/** An image or a custom span can only take the place of another of its kind. */
function applyStyle(content: Content, spanStyle: unknown, removed: readonly Key[]): void {
  const { start, end, entry } = checkSpanStyle(content, spanStyle)
  if (isInlineObject(entry.key) && (end - start !== 1 || content.spans(start, end, [entry.key]).length === 0)) return
  if (removed.length > 0) content.remove(start, end, removed)
  content.set(start, end, entry)
}

/** A styled string that can be edited. A call that throws leaves it unchanged. */
export class MutableStyledString extends StyledString {
  static {
    throwTextCodesInPages(MutableStyledString.prototype)
  }

  /** The new text takes the styles of the character at `start`, or of the last one if `start` is the end. */
  replaceString(start: number, length: number, other: string): void {
    const content = contentOf(this)
    const range = checkRange(content, start, length)
    const styles = content.stylesAt(Math.min(range.start, content.text.length - 1))
    content.replace(range.start, range.end, checkString('other', other), styles)
  }

  /** The new text takes the styles of the character before it or, if that has none, of the one after it. */
  insertString(start: number, other: string): void {
    const content = contentOf(this)
    const at = checkRange(content, start, 0).start
    const before = content.stylesAt(at - 1)
    content.replace(at, at, checkString('other', other), before.length > 0 ? before : content.stylesAt(at))
  }

  removeString(start: number, length: number): void {
    const content = contentOf(this)
    const range = checkRange(content, start, length)
    content.replace(range.start, range.end, '')
  }

  /** Removes the styles of every key from the range, then sets this one. Images and custom spans stay. */
  replaceStyle(spanStyle: SpanStyle): void {
    applyStyle(contentOf(this), spanStyle, STYLE_KEYS)
  }

  /** Replaces the range's value for one key, as a whole: the fields of two `TextStyle`s do not merge. */
  setStyle(spanStyle: SpanStyle): void {
    applyStyle(contentOf(this), spanStyle, [])
  }

  /** Removing an image or a custom span removes its character. */
  removeStyle(start: number, length: number, styledKey: StyledKey): void {
    const content = contentOf(this)
    const range = checkRange(content, start, length)
    content.remove(range.start, range.end, [checkKey(styledKey)])
  }

  /** Images and custom spans go too, with their characters. */
  removeStyles(start: number, length: number): void {
    const content = contentOf(this)
    const range = checkRange(content, start, length)
    content.remove(range.start, range.end, KEYS)
  }

  /** Images and custom spans go too, with their characters. */
  clearStyles(): void {
    const content = contentOf(this)
    content.remove(0, content.text.length, KEYS)
  }

  /** `other` keeps its own styles, and takes none from its neighbours. */
  replaceStyledString(start: number, length: number, other: StyledString): void {
    const content = contentOf(this)
    const range = checkRange(content, start, length)
    content.replaceWith(range.start, range.end, contentOf(other))
  }

  insertStyledString(start: number, other: StyledString): void {
    this.replaceStyledString(start, 0, other)
  }

  appendStyledString(other: StyledString): void {
    this.replaceStyledString(this.length, 0, other)
  }
}
