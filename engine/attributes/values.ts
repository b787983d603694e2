/** Parsers for the values that many attributes share, and the types that the scene API accepts for them. */
import {
  type Argb,
  clamp,
  isObject,
  isResource,
  type Length,
  parseColor,
  parseLength,
  type Resource,
  type Unit,
} from '../../core/index.ts'
import type { ParseContext, Parser } from './declare.ts'
import { colorFormat, enumFormat, lengthFormat, METRICS_SUFFIX, withFormat } from './formats.ts'

export type ResourceStr = string | Resource
export type ResourceColor = string | number | Resource
/** A number in vp (fp for text), or a string such as `'12px'`, `'50%'` or `'calc(100% - 8vp)'`. */
export type LengthInput = number | string | Resource
/** The values of an ArkUI enum. */
export type EnumValue<E> = E[keyof E]

/** A `LengthMetrics`: a value with a `LengthUnit`. */
function isLengthMetrics(raw: unknown): raw is { value: number; unit: number } {
  return isObject(raw) && typeof raw.value === 'number' && typeof raw.unit === 'number'
}

/** True for an object with a field for each side or corner, as against one value for them all. */
export function isPerPart(raw: unknown): raw is Readonly<Record<string, unknown>> {
  return isObject(raw) && !isResource(raw) && !isLengthMetrics(raw) && !('color' in raw)
}

export const boolean: Parser<boolean, boolean> = (raw, context) => {
  const value = context.resolve(raw)
  return typeof value === 'boolean' ? value : undefined
}

/** A finite number, or a string that starts with one. It stops at the safe integers, so that products stay finite. */
export const number: Parser<number | string | Resource, number> = (raw, context) => {
  const value = context.resolve(raw)
  const parsed = typeof value === 'string' ? Number.parseFloat(value) : value
  if (typeof parsed !== 'number' || !Number.isFinite(parsed)) return undefined
  return clamp(parsed, Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER)
}

export const string: Parser<ResourceStr, string> = (raw, context) => {
  const value = context.resolve(raw)
  return typeof value === 'string' ? value : undefined
}

export const color: Parser<ResourceColor, Argb> = withFormat((raw, context) => {
  const value = context.resolve(raw)
  // A `ColorMetrics` reports itself as `rgba(…)`.
  return parseColor(isObject(value) ? value.color : value)
}, colorFormat)

/** A length whose bare numbers are in `unit`. */
export function lengthIn(unit: Unit): Parser<LengthInput, Length> {
  return withFormat((raw, context) => {
    const value = context.resolve(raw)
    if (!isLengthMetrics(value)) return parseLength(value, context.units, unit)
    const suffix = METRICS_SUFFIX[value.unit] ?? unit
    return parseLength(`${suffix === '%' ? value.value * 100 : value.value}${suffix}`, context.units)
  }, lengthFormat(unit))
}

export const length: Parser<LengthInput, Length> = lengthIn('vp')

/** A length in px, for attributes that take no percentage. Bare numbers are in `unit`. */
export function fixedLengthIn(unit: Unit): Parser<LengthInput, number> {
  return refine(lengthIn(unit), ({ px, fraction }) => (fraction === 0 ? px : undefined))
}

export const fixedLength: Parser<LengthInput, number> = fixedLengthIn('vp')

/** Parses a value of an ArkUI enum into the name of its member. */
export function enumOf<E extends Readonly<Record<string, number | string>>>(members: E): Parser<EnumValue<E>, keyof E> {
  const names = new Map<unknown, keyof E>(
    Object.entries(members)
      .map(([name, value]) => [value, name] as const)
      .reverse(),
  )
  return withFormat((raw) => names.get(raw), enumFormat(members))
}

/** Maps what `parse` accepts; `map` may still refuse it with undefined. The format stays that of `parse`. */
export function refine<Input, From, To>(
  parse: Parser<Input, From>,
  map: (value: From, context: ParseContext) => To | undefined,
): Parser<Input, To> {
  return withFormat((raw, context) => {
    const value = parse(raw, context)
    return value === undefined ? undefined : map(value, context)
  }, parse.format)
}

/** Negative values fall back to the default. */
export function nonNegative<Input>(parse: Parser<Input, number>): Parser<Input, number> {
  return refine(parse, (value) => (value >= 0 ? value : undefined))
}

export function clamped<Input>(parse: Parser<Input, number>, min: number, max: number): Parser<Input, number> {
  return refine(parse, (value) => clamp(value, min, max))
}
