/** Checks a configuration, and says where it is wrong. */
import { inspect } from 'node:util'
import { didYouMean, resolveLimits, UsageError } from '../../core/index.ts'
import { parseStep, resolveSettings } from '../../engine/index.ts'
import type { CompareOptions } from '../request.ts'
import type { Config, ConfigMatrix, ConfigOptions, Scenario } from './config.ts'

/** Throws a UsageError that names `path`, such as `scenarios[2].steps`. */
type Check = (value: unknown, path: string) => void
type Checks<T> = { readonly [K in keyof T]-?: Check }

function refuse(path: string, expected: string, value: unknown, hint = ''): never {
  const shown = inspect(value, { depth: 1, breakLength: Number.POSITIVE_INFINITY })
  throw new UsageError(`${path || 'The configuration'} must be ${expected}, not ${shown}.${hint}`)
}

function must(expected: string, test: (value: unknown) => boolean): Check {
  return (value, path) => void (test(value) || refuse(path, expected, value))
}

function numeric(expected: string, test: (value: number) => boolean): Check {
  return must(expected, (value) => typeof value === 'number' && Number.isFinite(value) && test(value))
}

function listOf(item: Check, least = 0): Check {
  return (value, path) => {
    if (!Array.isArray(value) || value.length < least) refuse(path, least ? 'a list of one or more' : 'a list', value)
    for (const [index, each] of value.entries()) item(each, `${path}[${index}]`)
  }
}

function record(checks: Readonly<Record<string, Check>>, required: readonly string[] = []): Check {
  const known = Object.keys(checks)
  return (value, path) => {
    if (typeof value !== 'object' || value === null || Array.isArray(value)) {
      refuse(path, required.length > 0 ? `an object with ${required.join(', ')}` : 'an object', value)
    }
    const within = (key: string): string => (path ? `${path}.${key}` : key)
    const unknown = Object.keys(value).find((key) => !known.includes(key))
    if (unknown !== undefined) {
      const hint = didYouMean(unknown, known) || ` The settings here are ${known.join(', ')}.`
      throw new UsageError(`There is no setting '${within(unknown)}'.${hint}`)
    }
    for (const [key, check] of Object.entries(checks)) {
      const field = Reflect.get(value, key)
      if (field !== undefined || required.includes(key)) check(field, within(key))
    }
  }
}

function byName(item: Check): Check {
  return (value, path) => {
    if (typeof value !== 'object' || value === null || Array.isArray(value)) refuse(path, 'an object', value)
    for (const [name, each] of Object.entries(value)) item(each, `${path}['${name}']`)
  }
}

/** `first`, and then whatever the engine has to say of the value. */
function then<T>(first: Check, attempt: (value: T) => unknown): Check {
  return (value, path) => {
    first(value, path)
    try {
      attempt(value as T)
    } catch (error) {
      throw error instanceof UsageError ? new UsageError(`${path}: ${error.message}`) : error
    }
  }
}

const text = must('text', (value) => typeof value === 'string' && value !== '')
const flag = must('true or false', (value) => typeof value === 'boolean')
const anyNumber = numeric('a number', () => true)
const positive = numeric('a number above 0', (value) => value > 0)
const size = record({ width: positive, height: positive }, ['width', 'height'])
const locale = then(text, (tag: string) => resolveSettings({ locale: tag }))
const id = must("an id such as '#clock'", (value) => typeof value === 'string' && /^#./.test(value))
const rect = record({ x: anyNumber, y: anyNumber, width: positive, height: positive }, ['x', 'y', 'width', 'height'])
const file: Check = (value, path) => void (value instanceof URL || text(value, path))
const namedFont = record({ name: text, file }, ['file'])

/** Options travel to the processes that render, which a function cannot do. */
const data: Check = (value, path) => {
  try {
    structuredClone(value)
  } catch {
    refuse(path, 'data without functions', value, ' Put a mock that has functions in a file, and give its path.')
  }
}
const mock: Check = (value, path) =>
  (typeof value === 'object' && value !== null && !(value instanceof URL) ? data : file)(value, path)

const KINDS = ['still', 'animation', 'tree']

const options = record({
  size,
  density: positive,
  background: then(
    must('a colour', (value) => typeof value === 'string' || typeof value === 'number'),
    (background: string) => resolveSettings({ background }),
  ),
  dark: flag,
  locale,
  fontScale: positive,
  fonts: listOf((value, path) => (typeof value === 'string' || value instanceof URL ? file : namedFont)(value, path)),
  seed: numeric('a whole number', Number.isSafeInteger),
  strict: flag,
  fullHeight: flag,
  mocks: byName(mock),
  urls: byName(file),
  storage: byName(data),
  params: then(byName(data), (params: object) => resolveSettings({ params })),
  allowRead: listOf(file),
  limits: then(byName(data), resolveLimits),
} satisfies Checks<ConfigOptions>)

const matrix = record({
  size: listOf(size, 1),
  density: listOf(positive, 1),
  dark: listOf(flag, 1),
  locale: listOf(locale, 1),
  fontScale: listOf(positive, 1),
} satisfies Checks<ConfigMatrix>)

const comparing: Checks<CompareOptions> = {
  tolerance: record({
    levels: numeric('a whole number from 0 to 255', (value) => Number.isInteger(value) && value >= 0 && value <= 255),
    pixels: numeric('a whole number, 0 or more', (value) => Number.isInteger(value) && value >= 0),
  }),
  masks: listOf((value, path) => (typeof value === 'string' ? id : rect)(value, path)),
}

const scenarioFields: Checks<Scenario> = {
  ...comparing,
  scene: (value, path) => (Array.isArray(value) ? listOf(text, 1) : text)(value, path),
  name: text,
  struct: text,
  steps: listOf(then(text, parseStep)),
  kind: (value, path) => {
    if (KINDS.includes(value as string)) return
    refuse(path, "'still', 'animation' or 'tree'", value, didYouMean(String(value), KINDS))
  },
  at: numeric('a number of ms, 0 or more', (value) => value >= 0),
  duration: positive,
  fps: positive,
  node: id,
  options,
  matrix,
}

const scenario = then(record(scenarioFields, ['scene']), ({ kind, at, duration, fps }: Scenario) => {
  if (kind === 'animation' && at !== undefined) {
    throw new UsageError("'at' is for a still or a tree. Use 'duration' to set the length of an animation.")
  }
  if (kind !== 'animation' && (duration ?? fps) !== undefined) {
    throw new UsageError("'duration' and 'fps' need kind: 'animation'. Use 'at' to pick the moment of a still.")
  }
})

/** A longer delay overflows `setTimeout`. */
export const checkTimeout = numeric('a number of ms above 0 and below 2³¹', (value) => value > 0 && value < 2 ** 31)
export const checkWorkers = numeric('a whole number above 0', (value) => Number.isInteger(value) && value > 0)

const format = must('1, the only format that this version of arkshot reads', (value) => value === 1)

const config = record({
  ...comparing,
  format,
  include: listOf(text, 1),
  exclude: listOf(text),
  goldens: text,
  results: text,
  options,
  matrix,
  scenarios: listOf(scenario),
  timeout: checkTimeout,
  workers: checkWorkers,
} satisfies Checks<Config>)

export function checkConfig(value: unknown): asserts value is Config {
  // A later format may have settings that this version lacks, and the format is then the thing to say.
  const given = (value as Config | undefined)?.format
  if (given !== undefined) format(given, 'format')
  config(value, '')
}
