import { stripVTControlCharacters } from 'node:util'
import type { Outcome } from '../outcome.ts'
import { labelOf } from './page-failure.ts'
import { isError, type Totals } from './totals.ts'

/** Outside the Char production of XML 1.0, which not even a character reference may leave. */
const NOT_XML = /[^\t\n\r\u0020-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu

function text(raw: string): string {
  return stripVTControlCharacters(raw)
    .replace(NOT_XML, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`)
    .replace(/[&<>"\r]/g, reference)
}

function reference(character: string): string {
  return `&#${character.charCodeAt(0)};`
}

/** A parser turns a bare tab or newline in an attribute into a space. */
function attributes(values: Readonly<Record<string, string | number | undefined>>): string {
  return Object.entries(values)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => ` ${name}="${text(String(value)).replace(/[\t\n]/g, reference)}"`)
    .join('')
}

function seconds(ms: number): string {
  return (ms / 1000).toFixed(3)
}

function testCase(outcome: Outcome): string {
  const { name, kind, golden, source, test, message, reason, components, notes } = outcome
  // CI servers know a case by its class and name, and a still and a tree may share a name.
  const title = `${test === undefined ? '' : `${test} > `}${name}${kind === 'still' ? '' : ` (${kind})`}`
  const start = `    <testcase${attributes({ name: title, classname: source ?? golden, file: source, time: seconds(outcome.elapsedMs) })}`
  if (outcome.status !== 'failed') return `${start}/>\n`
  const tag = isError(outcome) ? 'error' : 'failure'
  const suspects = components.map((suspect) => `  ${labelOf(suspect)} ${suspect.source ?? ''}`.trimEnd())
  const body = text([message, ...suspects, ...notes].join('\n'))
  const about = attributes({ message: message.split('\n', 1)[0], type: reason })
  return `${start}>\n      <${tag}${about}>${body}</${tag}>\n    </testcase>\n`
}

export function* junitXml(outcomes: Iterable<Outcome>, { counts, errors, elapsedMs }: Totals): Generator<string> {
  const tests = Object.values(counts).reduce((sum, count) => sum + count)
  const sums = attributes({
    name: 'arkshot',
    tests,
    failures: counts.failed - errors,
    errors,
    time: seconds(elapsedMs),
  })
  yield `<?xml version="1.0" encoding="UTF-8"?>\n<testsuites${sums}>\n  <testsuite${sums} skipped="0">\n`
  for (const outcome of outcomes) yield testCase(outcome)
  yield '  </testsuite>\n</testsuites>\n'
}
