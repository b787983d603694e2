/** The checks of a styled string's methods. They all run before an edit, so that one which throws changes nothing. */
import { fields, parameterError } from '../../core/index.ts'
import type { Content } from './content.ts'
import { type Entry, entryOf, KEY_CODES, KEYS, type Key } from './entry.ts'
import { readNumber } from './read.ts'

interface Range {
  readonly start: number
  readonly end: number
}

/** A fraction is dropped, as the device reads a 32-bit integer. Undefined unless it is from 0 to `max`. */
export function offsetUpTo(raw: unknown, max: number): number | undefined {
  const offset = Math.trunc(readNumber(raw) ?? -1)
  return offset >= 0 && offset <= max ? Math.abs(offset) : undefined
}

function describe(raw: unknown): string {
  return typeof raw === 'number' || raw === undefined || raw === null ? String(raw) : `of type ${typeof raw}`
}

export function checkRange({ text }: Content, rawStart: unknown, rawLength: unknown): Range {
  const start = offsetUpTo(rawStart, text.length)
  if (start === undefined) throw parameterError(`start is ${describe(rawStart)}, but must be from 0 to ${text.length}.`)
  const rest = text.length - start
  const length = offsetUpTo(rawLength, rest)
  if (length === undefined) throw parameterError(`length is ${describe(rawLength)}, but must be from 0 to ${rest}.`)
  return { start, end: start + length }
}

export function checkKey(raw: unknown): Key {
  const key = KEYS.find((name) => KEY_CODES[name] === raw)
  if (!key) throw parameterError(`styledKey is ${describe(raw)}, which is not a StyledStringKey.`)
  return key
}

export function checkString(name: string, raw: unknown): string {
  if (typeof raw !== 'string') throw parameterError(`${name} is ${describe(raw)}, but must be a string.`)
  return raw
}

/** Undefined unless the value is of the key's kind. */
export function matchingEntry(styledKey: unknown, styledValue: unknown): Entry | undefined {
  const entry = entryOf(styledValue)
  return entry && KEY_CODES[entry.key] === styledKey ? entry : undefined
}

export function checkSpanStyle(content: Content, raw: unknown): Range & { readonly entry: Entry } {
  const { start, length, styledKey, styledValue } = fields(raw)
  const range = checkRange(content, start, length)
  const entry = matchingEntry(styledKey, styledValue)
  if (entry) return { start: range.start, end: range.end, entry }
  checkKey(styledKey)
  throw parameterError(`styledValue is not of the kind that styledKey ${styledKey} takes.`)
}
