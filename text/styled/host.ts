/** The page that a styled string or a value was made in. Each object remembers its own, so pages never mix. */
import {
  formatColor,
  isResource,
  LENGTH_SUFFIXES,
  parseColor,
  parseLength,
  type Units,
  unitsFor,
} from '../../core/index.ts'
import { internalsOf } from './model-object.ts'
import type { Metric, StyledColor, StyledLength, StyledParts } from './parsed.ts'

export interface StyledHost {
  readonly units: Units
  /** What a resource holds, or undefined. */
  resolve(resource: unknown): unknown
  /** The pixels of an image that is given by name or URL, as a PixelMap. */
  pixelMapOf(source: unknown): object | undefined
}

const DEFAULT_SCREEN_WIDTH_PX = 360

export const NO_PAGE: StyledHost = {
  units: unitsFor(1, 1, DEFAULT_SCREEN_WIDTH_PX),
  resolve: () => undefined,
  pixelMapOf: () => undefined,
}

/** Makes a styled string or a value belong to a page. */
export function adopt<T extends object>(host: StyledHost, object: T): T {
  const internals = internalsOf(object)
  if (internals) internals.host = host
  return object
}

export function hostOf(object: object): StyledHost {
  return internalsOf(object)?.host ?? NO_PAGE
}

export function resolved(host: StyledHost, value: unknown): unknown {
  return isResource(value) ? host.resolve(value) : value
}

/** `#AARRGGBB`, or the resource itself where it cannot be found. */
export function reportColor(host: StyledHost, color: StyledColor): StyledColor {
  const parsed = parseColor(resolved(host, color))
  return parsed === undefined ? color : formatColor(parsed)
}

/** A percentage, which has no base here, is 0. */
export function inUnit({ units }: StyledHost, { value, unit }: Metric, to: 'vp' | 'fp' = 'vp'): number {
  const from = LENGTH_SUFFIXES[unit]
  if (from === '%') return 0
  return units[from] === units[to] ? value : (value * units[from]) / units[to]
}

/** A number in vp, a string for what depends on layout, or the resource itself where it cannot be found. */
export function reportLength(host: StyledHost, length: StyledLength): Exclude<StyledLength, Metric> | number {
  if (typeof length !== 'string' && !isResource(length)) {
    return LENGTH_SUFFIXES[length.unit] === '%' ? `${Number((length.value * 100).toFixed(4))}%` : inUnit(host, length)
  }
  const value = resolved(host, length)
  const parsed = parseLength(value, host.units)
  if (!parsed) return length
  return parsed.fraction === 0 ? parsed.px / host.units.vp : String(value)
}

type ReportedParts<Part extends string> = { [P in Part]?: ReturnType<typeof reportLength> }

export function reportParts<Part extends string>(host: StyledHost, parts: StyledParts<Part>): ReportedParts<Part> {
  const entries = Object.entries<StyledLength | undefined>(parts)
  return Object.fromEntries(
    entries.flatMap(([part, length]) => (length ? [[part, reportLength(host, length)]] : [])),
  ) as ReportedParts<Part>
}
