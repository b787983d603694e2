/** Hypium's assertions. Each says whether it holds, and what it asks for in words that follow "Expected <actual>". */
import { inspect, types } from 'node:util'
import { isObject } from '../../core/index.ts'
import { deepEquals, kindOf } from './deep-equals.ts'

export type Outcome = readonly [holds: boolean, wanted: string]
export type Matcher = (actual: unknown, ...args: unknown[]) => Outcome

export function shown(value: unknown): string {
  if (types.isNativeError(value)) return `${value.name}: ${value.message}`
  return inspect(value, { breakLength: Number.POSITIVE_INFINITY, maxStringLength: 300, maxArrayLength: 20 })
}

const is =
  (value: unknown): Matcher =>
  (actual) => [actual === value, `to be ${shown(value)}`]

/** With the language's own coercions, so two strings compare as text. */
const ordered =
  (words: string, holds: (actual: number, bound: number) => boolean): Matcher =>
  (actual, bound) => [holds(actual as number, bound as number), `to be ${words} ${shown(bound)}`]

function thrownBy(action: unknown): { error: unknown } | undefined {
  if (typeof action !== 'function') throw new TypeError(`Expected a function, not ${shown(action)}.`)
  try {
    action()
    return undefined
  } catch (error) {
    return { error }
  }
}

function hasFields(actual: unknown, wanted: unknown): boolean {
  if (!isObject(actual) || !isObject(wanted)) return false
  return Object.entries(wanted).every(
    ([key, value]) =>
      Object.hasOwn(actual, key) &&
      (isObject(value) && !Array.isArray(value) ? hasFields(actual[key], value) : actual[key] === value),
  )
}

export const MATCHERS: Readonly<Record<string, Matcher>> = {
  assertTrue: is(true),
  assertFalse: is(false),
  assertNull: is(null),
  assertUndefined: is(undefined),
  assertPosUnlimited: is(Number.POSITIVE_INFINITY),
  assertNegUnlimited: is(Number.NEGATIVE_INFINITY),
  assertNaN: (actual) => [Number.isNaN(actual), 'to be NaN'],
  assertFail: () => [false, 'never to reach assertFail()'],
  assertEqual: (actual, wanted) => [actual === wanted, `to equal ${shown(wanted)}`],
  assertDeepEquals: (actual, wanted) => [deepEquals(actual, wanted), `to deeply equal ${shown(wanted)}`],
  assertMatchObj: (actual, wanted) => [hasFields(actual, wanted), `to match ${shown(wanted)}`],
  assertInstanceOf: (actual, kind) => [kindOf(actual) === kind, `to be of the kind ${shown(kind)}`],
  assertLarger: ordered('larger than', (actual, bound) => actual > bound),
  assertLargerOrEqual: ordered('at least', (actual, bound) => actual >= bound),
  assertLess: ordered('less than', (actual, bound) => actual < bound),
  assertLessOrEqual: ordered('at most', (actual, bound) => actual <= bound),
  /** The tolerance is a share of the actual value. */
  assertClose(actual, wanted, tolerance) {
    if (actual === null && wanted === null) throw new TypeError('assertClose cannot compare null with null.')
    const difference = Math.abs(Number(wanted) - Number(actual))
    const holds = Number(actual) === 0 ? difference === 0 : difference / Math.abs(Number(actual)) < Number(tolerance)
    return [holds, `to be close to ${shown(wanted)}, within a share of ${shown(tolerance)}`]
  },
  assertContain: (actual, part) => [
    typeof actual === 'string'
      ? actual.includes(String(part))
      : [...(actual as Iterable<unknown>)].some((item) => item === part),
    `to contain ${shown(part)}`,
  ],
  assertThrow(actual, message) {
    const error = typeof actual === 'function' ? thrownBy(actual)?.error : undefined
    return [isObject(error) && error.message === message, `to throw with the message ${shown(message)}`]
  },
  /** Takes the error's class, or a part of its message. */
  assertThrowError(actual, wanted) {
    const error = thrownBy(actual)?.error
    const holds =
      types.isNativeError(error) &&
      (typeof wanted === 'function'
        ? error.constructor.name === wanted.name
        : typeof wanted === 'string' && error.message.includes(wanted))
    return [holds, `to throw ${shown(wanted)}`]
  },
}

export interface Settled {
  readonly state: 'pending' | 'resolved' | 'rejected'
  readonly value?: unknown
}

const reaches =
  (wanted: Settled['state']) =>
  ({ state }: Settled): Outcome => [state === wanted, `to be ${wanted}`]

/** The values compare as JSON. */
const reachesWith =
  (wanted: Settled['state']) =>
  ({ state, value }: Settled, expected: unknown): Outcome => [
    state === wanted && JSON.stringify(value) === JSON.stringify(expected),
    `to be ${wanted} with ${shown(expected)}`,
  ]

export const PROMISE_MATCHERS: Readonly<Record<string, (settled: Settled, ...args: unknown[]) => Outcome>> = {
  assertPromiseIsPending: reaches('pending'),
  assertPromiseIsResolved: reaches('resolved'),
  assertPromiseIsRejected: reaches('rejected'),
  assertPromiseIsResolvedWith: reachesWith('resolved'),
  assertPromiseIsRejectedWith: reachesWith('rejected'),
  /** Takes the error's class, its whole message, or both. */
  assertPromiseIsRejectedWithError: ({ state, value }, ...wanted) => [
    state === 'rejected' &&
      isObject(value) &&
      wanted.length <= 2 &&
      wanted.every((part) => (typeof part === 'function' ? part.name === value.name : part === value.message)),
    `to be rejected with ${wanted.map(shown).join(', ')}`,
  ],
}
