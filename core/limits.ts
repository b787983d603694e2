/** The limits that a user can raise. docs/limits.md lists them, and those that are fixed. */
import { didYouMean, type PageError, pageError, type SourceLocation, UsageError } from './diagnostics.ts'

/** How much a page may ask for. Each is a whole number above 0. */
export interface Limits {
  /** The pixels of the window. */
  readonly pixels: number
  /** The pixels of one decoded image, `PixelMap` or canvas. */
  readonly imagePixels: number
  /** The frames of one recording, and the runs of timers in one wait. */
  readonly frames: number
  /** The components that exist at once. */
  readonly nodes: number
  /** How deep components, `if`s and loops are nested. */
  readonly depth: number
  /** The size of one source file. */
  readonly sourceBytes: number
  /** The processor time for which the page's code may run in answer to one step or one timer. */
  readonly busyMs: number
  /** The memory that the page may take in one step. */
  readonly memoryMb: number
}

export type LimitName = keyof Limits

interface Limit {
  readonly byDefault: number
  readonly unit: string
  /** Follows the unit in a message. */
  readonly bounds: string
}

export const LIMITS: Readonly<Record<LimitName, Limit>> = {
  pixels: { byDefault: 250_000_000, unit: 'pixels', bounds: 'in a picture' },
  imagePixels: { byDefault: 128_000_000, unit: 'pixels', bounds: 'in an image or a canvas' },
  frames: { byDefault: 100_000, unit: 'frames', bounds: 'in a recording or a wait' },
  nodes: { byDefault: 300_000, unit: 'components', bounds: 'at once' },
  depth: { byDefault: 600, unit: 'levels', bounds: 'of nesting' },
  sourceBytes: { byDefault: 8_000_000, unit: 'bytes', bounds: 'in a source file' },
  // Under the 5 s after which test runners give up, so that this limit's message is the one that is seen.
  busyMs: { byDefault: 3000, unit: 'ms', bounds: 'of work without rest' },
  memoryMb: { byDefault: 800, unit: 'MB', bounds: 'taken in one step' },
}

const NAMES = Object.keys(LIMITS) as LimitName[]

export const DEFAULT_LIMITS: Limits = Object.freeze(
  Object.fromEntries(NAMES.map((name) => [name, LIMITS[name].byDefault])) as Record<LimitName, number>,
)

/** The option `limits`, checked and complete. */
export function resolveLimits(given: unknown): Limits {
  if (given === undefined) return DEFAULT_LIMITS
  if (typeof given !== 'object' || given === null || Array.isArray(given)) {
    throw new UsageError("The option 'limits' is an object, such as { nodes: 500000 }.")
  }
  const limits: Record<LimitName, number> = { ...DEFAULT_LIMITS }
  for (const [key, value] of Object.entries(given)) {
    const name = NAMES.find((each) => each === key)
    if (!name)
      throw new UsageError(`There is no limit '${key}'.${didYouMean(key, NAMES)} The limits are ${NAMES.join(', ')}.`)
    if (value === undefined) continue
    if (!Number.isSafeInteger(value) || value < 1) {
      throw new UsageError(`The limit '${name}' must be a whole number above 0, not ${String(value)}.`)
    }
    limits[name] = value
  }
  return limits
}

/** Digits in groups of three. `toLocaleString` would load ICU's data. */
export function grouped(count: number): string {
  return String(Math.ceil(count)).replace(/\B(?=(\d{3})+$)/g, ',')
}

/** What went over a limit. */
export interface Excess {
  /** A whole sentence, such as `The image a.png is 20000 × 20000 px.` */
  readonly what: string
  /** In the limit's unit. Left out when the work was stopped as it reached the limit. */
  readonly met?: number | undefined
}

/** Says what went over which limit, and how to raise it. For a UsageError or a warning; see also `limitError`. */
export function limitMessage(limits: Limits, name: LimitName, { what, met }: Excess): string {
  const { unit, bounds } = LIMITS[name]
  const amount = met === undefined ? 'That is' : `That is ${grouped(met)} ${unit},`
  const higher = Math.min(Number.MAX_SAFE_INTEGER, Math.ceil(met ?? limits[name] * 2))
  return `${what} ${amount} over the limit '${name}' of ${grouped(limits[name])} ${unit} ${bounds}. To raise it, pass --limit ${name}=${higher} or the option limits: { ${name}: ${higher} }.`
}

/** The error for a page that goes over a limit. */
export function limitError(limits: Limits, name: LimitName, excess: Excess, location?: SourceLocation): PageError {
  return pageError('over-limit', limitMessage(limits, name, excess), location)
}

/** Of any realm. */
export function isStackOverflow(thrown: unknown): boolean {
  return (thrown as Error | undefined)?.message === 'Maximum call stack size exceeded'
}
