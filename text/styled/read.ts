/** Checks what a page passes to a value's constructor, and copies it, so that later changes to it do not show. */
import {
  type Fields,
  fields,
  formatColor,
  isObject,
  isResource,
  LENGTH_SUFFIXES,
  LengthUnit,
  parseColor,
  parseLengthMetrics,
  type Resource,
} from '../../core/index.ts'
import type { Corner, Metric, Side, StyledColor, StyledLength, StyledParts } from './parsed.ts'

export type ValueOf<Enum> = Enum[keyof Enum]
export type ColorInput = string | number | Resource
/** A number is in vp. */
export type LengthInput = number | string | Resource | Metric
export type PartsInput<Part extends string> = { [P in Part]?: LengthInput }

export const ZERO: Metric = Object.freeze({ value: 0, unit: LengthUnit.VP })
export const SIDES: readonly Side[] = ['top', 'right', 'bottom', 'left']
export const CORNERS: readonly Corner[] = ['topLeft', 'topRight', 'bottomRight', 'bottomLeft']

/** The names that a part has when it follows the writing direction, taken as left to right. */
const LOCALIZED: Readonly<Record<string, string>> = {
  left: 'start',
  right: 'end',
  topLeft: 'topStart',
  topRight: 'topEnd',
  bottomLeft: 'bottomStart',
  bottomRight: 'bottomEnd',
}

/** The copy is of this realm, so it compares by content. */
export function readResource(raw: unknown): Resource | undefined {
  return isResource(raw) ? { ...raw, params: Array.from(raw.params ?? []) } : undefined
}

export function readNumber(raw: unknown): number | undefined {
  return typeof raw === 'number' && Number.isFinite(raw) ? raw : undefined
}

export function readColor(raw: unknown): StyledColor | undefined {
  // A `ColorMetrics` reports itself as `rgba(…)`.
  const color = parseColor(isObject(raw) ? raw.color : raw)
  return color === undefined ? readResource(raw) : formatColor(color)
}

/** The name of the member of an enum that has this value. */
export function readEnum<Enum extends Fields>(members: Enum, raw: unknown): keyof Enum | undefined {
  return raw === undefined ? undefined : Object.keys(members).find((name) => members[name] === raw)
}

function readMetric(raw: unknown): Metric | undefined {
  const { value, unit = LengthUnit.VP } = fields(raw)
  const number = readNumber(value)
  const known = typeof unit === 'number' && unit in LENGTH_SUFFIXES
  return number !== undefined && known ? { value: number, unit: unit as LengthUnit } : undefined
}

/** A `LengthMetrics` that is not a percentage. */
export function readFixedMetric(raw: unknown): Metric | undefined {
  const metric = readMetric(raw)
  return metric?.unit === LengthUnit.PERCENT ? undefined : metric
}

export function readLength(raw: unknown): StyledLength | undefined {
  if (typeof raw === 'string' && raw.includes('calc(')) return raw
  return readResource(raw) ?? readMetric(isObject(raw) ? raw : parseLengthMetrics(raw))
}

/** A length that is not negative. */
export function readExtent(raw: unknown): StyledLength | undefined {
  const length = readLength(raw)
  return (readMetric(length)?.value ?? 0) < 0 ? undefined : length
}

/** One length for every part, or an object with a field for each. */
export function readParts<Part extends string>(
  raw: unknown,
  parts: readonly Part[],
  read: (raw: unknown) => StyledLength | undefined,
): StyledParts<Part> | undefined {
  const all = read(raw)
  const each = fields(raw)
  const entries = parts
    .map((part) => [part, all ?? read(each[part] ?? each[LOCALIZED[part] ?? part])])
    .filter(([, length]) => length)
  return entries.length > 0 ? Object.fromEntries(entries) : undefined
}
