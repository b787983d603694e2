/** What an element's text inherits and what its declarations change, and the styled string values that follow. */
import { clamp, LengthMetrics } from '../../core/index.ts'
import { UrlStyle } from '../styled/input-styles.ts'
import {
  BackgroundColorStyle,
  DecorationStyle,
  type DecorationStyleInterface,
  type TextShadowOptions,
  TextShadowStyle,
} from '../styled/paint-styles.ts'
import { ParagraphStyle, type ParagraphStyleInterface } from '../styled/paragraph-style.ts'
import { BaselineOffsetStyle, LetterSpacingStyle, LineHeightStyle } from '../styled/spacing-styles.ts'
import { FONT_WEIGHTS, TextStyle, type TextStyleInterface } from '../styled/text-style.ts'
import {
  cssColorOf,
  cssLengthOf,
  DEFAULT_FONT_SIZE_VP,
  type Declaration,
  itemsOf,
  quantityOf,
  unquote,
  wordsOf,
} from './css.ts'
import * as keywords from './keywords.ts'

/** Flat, so that a child overrides its parent field by field. */
export interface Cascade extends TextStyleInterface, ParagraphStyleInterface, Partial<DecorationStyleInterface> {
  baselineOffset?: LengthMetrics
  letterSpacing?: LengthMetrics
  /** A number multiplies the font's size, wherever it is inherited. */
  lineHeight?: LengthMetrics | number
  shadows?: TextShadowOptions[]
  background?: string
  url?: string
  /** Whether line breaks in the source are the text's own. */
  preformatted?: boolean
}

/** A field that is undefined was not understood, and keeps what it inherits. */
type Changes = { [Field in keyof Cascade]?: Cascade[Field] | undefined }
type Property = (value: string, emVp: number) => Changes

const SIZE_KEYWORDS = new Map(
  Object.entries({ 'xx-small': 9, 'x-small': 10, small: 13, medium: 16, large: 18, 'x-large': 24, 'xx-large': 32 }),
)
const CSS_WIDE_KEYWORD = /^(inherit|initial|unset|revert)$/i

function metricOf(value: string, emVp: number): LengthMetrics | undefined {
  const vp = value.toLowerCase() === 'normal' ? 0 : cssLengthOf(value, emVp)
  return vp === undefined ? undefined : LengthMetrics.vp(vp)
}

/** On the device, a size that is relative to another is the default size. */
function fontSizeOf(value: string): LengthMetrics | undefined {
  const relative = /^(r?em|%)$/.test(quantityOf(value)?.unit ?? '')
  const vp = relative ? DEFAULT_FONT_SIZE_VP : (SIZE_KEYWORDS.get(value.toLowerCase()) ?? cssLengthOf(value, 0))
  return vp !== undefined && vp >= 0 ? LengthMetrics.vp(vp) : undefined
}

function fontWeightOf(value: string): string | number | undefined {
  if (FONT_WEIGHTS.has(value.toLowerCase())) return value
  return /^\d{1,4}$/.test(value) ? clamp(Math.round(Number(value) / 100), 1, 9) * 100 : undefined
}

function fontFamilyOf(value: string): string | undefined {
  return (/['"]/.test(value) ? itemsOf(value).map(unquote).join(',') : value) || undefined
}

function lineHeightOf(value: string, emVp: number): Cascade['lineHeight'] {
  const quantity = quantityOf(value)
  if (quantity?.unit === '%') return LengthMetrics.vp((quantity.amount * emVp) / 100)
  return quantity?.unit === '' ? quantity.amount : metricOf(value, emVp)
}

function firstOf<T>(words: readonly string[], read: (word: string) => T | undefined): T | undefined {
  return words.map((word) => read(word)).find((value) => value !== undefined)
}

function shadowsOf(value: string, emVp: number): TextShadowOptions[] | undefined {
  if (value.toLowerCase() === 'none') return []
  const shadows = itemsOf(value).flatMap((item) => {
    const words = wordsOf(item)
    const [offsetX, offsetY, radius = 0] = words.flatMap((word) => cssLengthOf(word, emVp) ?? [])
    return offsetY === undefined ? [] : [{ offsetX, offsetY, radius, color: firstOf(words, cssColorOf) }]
  })
  return shadows.length > 0 ? shadows : undefined
}

function decorationOf(value: string): Changes {
  const words = wordsOf(value)
  return {
    type: firstOf(words, keywords.DECORATION_LINE.read),
    style: firstOf(words, keywords.DECORATION_STYLE.read),
    color: firstOf(words, cssColorOf),
  }
}

/** The `font` shorthand as the declarations that it stands for: `italic bold 12px/1.5 serif`. */
function expandFont(value: string): Declaration[] {
  const words = wordsOf(value.replace(/ ?\/ ?/, '/'))
  const at = words.findIndex((word) => /^[\d.]+[a-z%]/i.test(word) || SIZE_KEYWORDS.has(word))
  if (at < 0) return []
  const [size = '', height = ''] = words[at]?.split('/') ?? []
  const before = words.slice(0, at)
  return [
    ['font-style', before.find((word) => keywords.FONT_STYLE.read(word)) ?? 'normal'],
    ['font-weight', before.find((word) => word !== 'normal' && fontWeightOf(word)) ?? 'normal'],
    ['font-size', size],
    ['line-height', height],
    ['font-family', words.slice(at + 1).join(' ')],
  ]
}

const TEXT_PROPERTIES: Readonly<Record<string, Property>> = {
  color: (value) => ({ fontColor: cssColorOf(value) }),
  'font-weight': (value) => ({ fontWeight: fontWeightOf(value) }),
  'font-style': (value) => ({ fontStyle: firstOf(wordsOf(value), keywords.FONT_STYLE.read) }),
  'font-family': (value) => ({ fontFamily: fontFamilyOf(value) }),
  'text-decoration': decorationOf,
  'text-decoration-line': (value) => ({ type: decorationOf(value).type }),
  'text-decoration-style': (value) => ({ style: keywords.DECORATION_STYLE.read(value) }),
  'text-decoration-color': (value) => ({ color: cssColorOf(value) }),
  'vertical-align': (value, emVp) => ({ baselineOffset: metricOf(value, emVp) }),
  'letter-spacing': (value, emVp) => ({ letterSpacing: metricOf(value, emVp) }),
  'line-height': (value, emVp) => ({ lineHeight: lineHeightOf(value, emVp) }),
  'text-shadow': (value, emVp) => ({ shadows: shadowsOf(value, emVp) }),
  'background-color': (value) => ({ background: cssColorOf(value) }),
  background: (value) => ({ background: firstOf(wordsOf(value), cssColorOf) }),
  'white-space': (value) => ({ preformatted: /^(pre|break-spaces)/i.test(value) }),
}

const PARAGRAPH_PROPERTIES: Readonly<Record<string, Property>> = {
  'text-align': (value) => ({ textAlign: keywords.TEXT_ALIGN.read(value) }),
  'text-indent': (value, emVp) => ({ textIndent: metricOf(value, emVp) }),
  'word-break': (value) => ({ wordBreak: keywords.WORD_BREAK.read(value) }),
  'text-overflow': (value) => ({ overflow: keywords.TEXT_OVERFLOW.read(value) }),
}

const INLINE = new Map(Object.entries(TEXT_PROPERTIES))
const BLOCK = new Map(Object.entries({ ...TEXT_PROPERTIES, ...PARAGRAPH_PROPERTIES }))

export function fontSizeIn({ fontSize }: Cascade): number {
  return fontSize?.value ?? DEFAULT_FONT_SIZE_VP
}

/** Only a block has the properties of a paragraph. */
export function cascade(parent: Cascade, declarations: readonly Declaration[], block: boolean): Cascade {
  const own = declarations
    .filter(([, value]) => !CSS_WIDE_KEYWORD.test(value))
    .flatMap((declaration) => (declaration[0] === 'font' ? expandFont(declaration[1]) : [declaration]))
  if (own.length === 0) return parent
  const result = { ...parent }
  const change = (changes: Changes = {}): void => {
    for (const [field, value] of Object.entries(changes)) if (value !== undefined) Reflect.set(result, field, value)
  }
  // The size comes first, since the other lengths may be in em.
  for (const [name, value] of own) if (name === 'font-size') change({ fontSize: fontSizeOf(value) })
  for (const [name, value] of own) change((block ? BLOCK : INLINE).get(name)?.(value, fontSizeIn(result)))
  return result
}

/** A value for each key that the HTML says something about. */
export function valuesOf(style: Cascade): object[] {
  const { type, baselineOffset, letterSpacing, lineHeight, shadows, background, url } = style
  const has = (...fields: (keyof Cascade)[]): boolean => fields.some((field) => style[field] !== undefined)
  const height = typeof lineHeight === 'number' ? LengthMetrics.vp(lineHeight * fontSizeIn(style)) : lineHeight
  return [
    has('fontColor', 'fontFamily', 'fontSize', 'fontWeight', 'fontStyle') && new TextStyle(style),
    type !== undefined && new DecorationStyle({ ...style, type }),
    baselineOffset && new BaselineOffsetStyle(baselineOffset),
    letterSpacing && new LetterSpacingStyle(letterSpacing),
    height && new LineHeightStyle(height),
    shadows && new TextShadowStyle(shadows),
    background && !background.startsWith('#00') && new BackgroundColorStyle({ color: background }),
    url !== undefined && new UrlStyle(url),
    has('textAlign', 'textIndent', 'wordBreak', 'overflow') && new ParagraphStyle(style),
  ].filter((value) => typeof value === 'object')
}
