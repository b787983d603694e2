/** What the model knows of a value object. */
import { enums, sameValue } from '../../core/index.ts'
import { internalsOf, type ModelObject } from './model-object.ts'
import type { StyledValues } from './parsed.ts'

interface Values extends StyledValues {
  readonly userData: object
}

export type Key = keyof Values

const { StyledStringKey } = enums

/** In the order that `getStyles` lists them. */
export const KEY_CODES = {
  font: StyledStringKey.FONT,
  decoration: StyledStringKey.DECORATION,
  baselineOffset: StyledStringKey.BASELINE_OFFSET,
  letterSpacing: StyledStringKey.LETTER_SPACING,
  textShadow: StyledStringKey.TEXT_SHADOW,
  lineHeight: StyledStringKey.LINE_HEIGHT,
  background: StyledStringKey.BACKGROUND_COLOR,
  url: StyledStringKey.URL,
  gesture: StyledStringKey.GESTURE,
  paragraph: StyledStringKey.PARAGRAPH_STYLE,
  image: StyledStringKey.IMAGE,
  customSpan: StyledStringKey.CUSTOM_SPAN,
  userData: StyledStringKey.USER_DATA,
} as const satisfies Record<Key, number>

export const KEYS = Object.keys(KEY_CODES) as readonly Key[]

export interface Entry {
  readonly key: Key
  readonly parsed: Values[Key]
  /** What `getStyles` gives back. */
  readonly value: ModelObject
}

/** Called by the constructor of each kind of value. */
export function register<K extends Key>(value: ModelObject, key: K, parsed: Values[K]): void {
  internalsOf(value).entry = { key, parsed, value }
}

/** Undefined for anything but a value of a styled string. */
export function entryOf(value: unknown): Entry | undefined {
  return internalsOf(value)?.entry
}

/** For a value's own getters, which know its key. */
export function parsedOf<K extends Key>(value: ModelObject, _key: K): Values[K] {
  return internalsOf(value).entry?.parsed as Values[K]
}

/** Whether the key's value stands in the text as a character of its own. */
export function isInlineObject(key: Key): boolean {
  return key === 'image' || key === 'customSpan'
}

/** For entries of one key. A page's own objects compare by identity, and the rest by content. */
export function sameEntry(a: Entry, b: Entry): boolean {
  return a === b || (a.parsed !== a.value && sameValue(a.parsed, b.parsed))
}
