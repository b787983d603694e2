/** How the device's inspector writes values in `$attrs`. Parsers and declarations carry these as their `format`. */
import { enums, formatColor, type Length, type Unit } from '../../core/index.ts'
import type { Format, ParseContext, Parser } from './declare.ts'

/** By `LengthUnit`. */
export const METRICS_SUFFIX = ['px', 'vp', 'fp', '%', 'lpx'] as const

/** The same parser with another format. */
export function withFormat<Input, Value>(
  parse: Parser<Input, Value>,
  format: Format | undefined,
): Parser<Input, Value> {
  return Object.assign(parse.bind(undefined), { format })
}

/** What the inspector writes for `raw`, as `parse` reads it; undefined if it is invalid. */
export function formatWith(parse: Parser<unknown, unknown>, raw: unknown, context: ParseContext): unknown {
  const value = parse(raw, context)
  return value === undefined || !parse.format ? value : parse.format(value, raw, context)
}

function unitOf(given: unknown, bare: Unit): Unit {
  const written = typeof given === 'object' ? METRICS_SUFFIX[Reflect.get(given ?? {}, 'unit')] : given
  return (/lpx|px|vp|fp/.exec(typeof written === 'string' ? written : '')?.[0] as Unit | undefined) ?? bare
}

/** `12.00vp` or `50.00%`, in the unit that the page wrote, for a `Length` or a number of px. */
export function lengthFormat(bare: Unit): Format {
  return (value, given, context) => {
    if (typeof value === 'string') return value
    const { px, fraction } = typeof value === 'number' ? { px: value, fraction: 0 } : (value as Length)
    const written = context.resolve(given)
    if (typeof written === 'string' && written.includes('calc')) return written
    if (fraction !== 0 || (px === 0 && typeof written === 'string' && written.endsWith('%')))
      return `${(fraction * 100).toFixed(2)}%`
    const unit = unitOf(written, bare)
    return `${(px / context.units[unit]).toFixed(2)}${unit}`
  }
}

/** `#AARRGGBB`. */
export const colorFormat: Format = (value) => (typeof value === 'number' ? formatColor(value) : value)

/** `FlexAlign.Start`, for the name of a member. A value that was refined further goes by what the page gave. */
export function enumFormat(members: object): Format {
  return (value, given) => {
    const member =
      Object.keys(members).find((key) => key.toLowerCase() === String(value).toLowerCase()) ??
      Object.entries(members).find(([, each]) => each === given)?.[0]
    const name = Object.entries(enums).find(([, each]) => each === members)?.[0]
    return name && member ? `${name}.${member}` : value
  }
}

/** The device writes many numbers and flags as text: `"3"`, `"true"`. */
export const textFormat: Format = (value) => String(value)

/** A number as text with six decimals, as the device writes a float. */
export const floatFormat: Format = (value) => Number(value).toFixed(6)

/** An options object, each field of it as its parser reads what the page gave, or else `defaults`. */
export function fieldsFormat(
  parsers: Readonly<Record<string, Parser<unknown, unknown>>>,
  defaults: Readonly<Record<string, unknown>> = {},
): (...args: Parameters<Format>) => Record<string, unknown> {
  return (_value, given, context) =>
    Object.fromEntries(
      Object.entries(parsers).map(([name, parse]) => [
        name,
        formatWith(parse, Reflect.get(Object(given), name), context) ?? formatWith(parse, defaults[name], context),
      ]),
    )
}

/** One value if all sides or corners agree, or else the JSON text of them all. */
export function partsFormat(format: Format | undefined): Format {
  return (value, given, context) => {
    const parts = Object.entries(value as object).map(([part, each]): [string, unknown] => {
      const written = typeof given === 'object' && given && part in given ? Reflect.get(given, part) : given
      return [part, format && each !== undefined ? format(each, written, context) : each]
    })
    return new Set(parts.map(([, text]) => text)).size === 1 ? parts[0]?.[1] : JSON.stringify(Object.fromEntries(parts))
  }
}
