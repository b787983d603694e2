import { type enums, fields, parameterError } from '../../core/index.ts'
import { contentOfHtml } from '../html/from-html.ts'
import { htmlOf } from '../html/to-html.ts'
import { checkKey, checkRange, checkString, matchingEntry, offsetUpTo } from './arguments.ts'
import { Content } from './content.ts'
import type { CustomSpan, UserDataSpan } from './custom-span.ts'
import { entryOf, isInlineObject, KEY_CODES } from './entry.ts'
import { throwTextCodesInPages } from './error-codes.ts'
import { adopt, hostOf, NO_PAGE, type StyledHost } from './host.ts'
import type { ImageAttachment } from './image-attachment.ts'
import type { GestureStyle, UrlStyle } from './input-styles.ts'
import { internalsOf, ModelObject } from './model-object.ts'
import type { BackgroundColorStyle, DecorationStyle, TextShadowStyle } from './paint-styles.ts'
import type { ParagraphStyle } from './paragraph-style.ts'
import type { StyledSnapshot } from './parsed.ts'
import type { ValueOf } from './read.ts'
import type { BaselineOffsetStyle, LetterSpacingStyle, LineHeightStyle } from './spacing-styles.ts'
import type { TextStyle } from './text-style.ts'

export type StyledKey = ValueOf<typeof enums.StyledStringKey>

export type StyledStringValue =
  | TextStyle
  | DecorationStyle
  | BaselineOffsetStyle
  | LetterSpacingStyle
  | LineHeightStyle
  | TextShadowStyle
  | BackgroundColorStyle
  | UrlStyle
  | GestureStyle
  | ParagraphStyle
  | ImageAttachment
  | CustomSpan
  | UserDataSpan

export interface StyleOptions {
  /** 0 if it is missing or outside the text. */
  start?: number
  /** The rest of the text if it is missing, negative or too long. */
  length?: number
  styledKey: StyledKey
  styledValue: StyledStringValue
}

export type SpanStyle = Required<StyleOptions>

/** Throws for anything but a styled string. */
export function contentOf(styledString: unknown): Content {
  const content = internalsOf(styledString)?.content
  if (!content) throw parameterError('A StyledString is needed here.')
  return content
}

/** The text and its runs as they are now. Later edits do not change it, and until one it is the same object. */
export function snapshotOf(styledString: StyledString): StyledSnapshot {
  return contentOf(styledString).snapshot()
}

function styledStringOf(content: Content, host: StyledHost): StyledString {
  const styledString = adopt(host, new StyledString(''))
  internalsOf(styledString).content = content
  return styledString
}

/** `StyledString.fromHtml` for one page, without the promise. */
export function readHtml(html: unknown, host: StyledHost): StyledString {
  return styledStringOf(contentOfHtml(checkString('html', html), host), host)
}

function initialContent(value: unknown, styles: unknown): Content {
  if (typeof value !== 'string') {
    const object = entryOf(value)
    return object && isInlineObject(object.key) ? Content.ofObject(object) : new Content()
  }
  const content = new Content(value)
  for (const style of Array.isArray(styles) ? styles : []) {
    const { start, length, styledKey, styledValue } = fields(style)
    const entry = matchingEntry(styledKey, styledValue)
    if (!entry || isInlineObject(entry.key)) continue
    const from = offsetUpTo(start, value.length) ?? 0
    const rest = value.length - from
    content.set(from, from + (offsetUpTo(length, rest) ?? rest), entry)
  }
  return content
}

/** Text with styles on its ranges. Offsets count UTF-16 units. A wrong argument throws an error whose `code` is 401. */
export class StyledString extends ModelObject {
  static {
    throwTextCodesInPages(StyledString.prototype)
  }

  /** Later styles replace earlier ones of their key. One whose key and value do not match is left out. */
  constructor(value: string | ImageAttachment | CustomSpan, styles?: readonly StyleOptions[]) {
    super()
    internalsOf(this).content = initialContent(value, styles)
  }

  /** Reads inline styles, links and images. It rejects only if `html` is not a string. */
  static async fromHtml(html: string): Promise<StyledString> {
    return readHtml(html, NO_PAGE)
  }

  static toHtml(styledString: StyledString): string {
    return htmlOf(contentOf(styledString), hostOf(styledString))
  }

  get length(): number {
    return contentOf(this).text.length
  }

  /** An image or a custom span is one space. */
  getString(): string {
    return contentOf(this).text
  }

  /** Whether the text and the styles are the same. Gestures are not compared; custom spans are, by identity. */
  equals(other: StyledString): boolean {
    const theirs = internalsOf(other)?.content
    return theirs !== undefined && contentOf(this).equals(theirs)
  }

  /** Without a `length`, up to the end. */
  subStyledString(start: number, length?: number): StyledString {
    const content = contentOf(this)
    const from = checkRange(content, start, 0).start
    const end = length === undefined ? content.text.length : checkRange(content, start, length).end
    return styledStringOf(content.slice(from, end), hostOf(this))
  }

  /** The styles in a range, clipped to it: key by key, and in order within each. A key that is passed must be valid. */
  getStyles(start: number, length: number, ...styledKey: [styledKey?: StyledKey]): SpanStyle[] {
    const content = contentOf(this)
    const range = checkRange(content, start, length)
    const keys = styledKey.length > 0 ? [checkKey(styledKey[0])] : content.keys
    return content.spans(range.start, range.end, keys).map((span) => ({
      start: span.start,
      length: span.end - span.start,
      styledKey: KEY_CODES[span.entry.key],
      styledValue: span.entry.value,
    }))
  }
}
