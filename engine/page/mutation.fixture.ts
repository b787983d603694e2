/** Damages text as a slip of the hand might, and tells a diagnostic from a fault of the engine's own. */
import { types } from 'node:util'
import { PageError, UsageError } from '../../core/index.ts'

const TOKEN = /\s*(?:'[^'\n]*'|"[^"\n]*"|@?[\w$]+|=>|\S)/g

/** What a page may have in the wrong place. */
// biome-ignore format: a table
const STRAYS: readonly string[] = [
  '@State', '@Prop', '@Link', '@Builder', '@BuilderParam', '@Styles', '@Extend(Text)', '@Extend', '@AnimatableExtend(Text)', '@Entry',
  '@Component', '@ComponentV2', '@Local', '@Param', '@Provide', '@Consume', '@Watch', "@Watch('none')", '@ObjectLink', '@Observed',
  '@StorageLink', '@Computed', '@Monitor', '@Trace', '@CustomDialog', '@Reusable', 'struct', 'build() {}', 'static', 'export', 'async',
  "Text('a')", 'Column() {', 'Row() {}', 'ForEach()', 'LazyForEach(1)', 'Repeat()', '.width(1)', '.stateStyles({ normal: { } })', 'if (1)',
  'else', 'this', '$$', '!!', '...', 'undefined', 'null', '{}', '[]', '-1', '()', '`', '/*', '<', '?',
]

/** One to three edits: a token is deleted, swapped, doubled, replaced or added, a line is moved, or the end is cut off. */
export function mutate(text: string, random: () => number, strays: readonly string[] = STRAYS): string {
  const below = (count: number): number => Math.floor(random() * count)
  let result = text
  for (let edits = 1 + below(2) * below(3); edits > 0; edits--) {
    const kind = below(12)
    const parts: string[] = kind > 9 ? result.split(/(?=\n)/) : (result.match(TOKEN) ?? [])
    const [at, other] = [below(parts.length), below(parts.length)]
    const [here = '', there = ''] = [parts[at], parts[other]]
    const stray = ` ${strays[below(strays.length)]} `
    const decorator = parts.findIndex((part, index) => index >= other && part.includes('@'))
    const values = parts.flatMap((part, index) => (/^\s*(['"\d]|true|false)/.test(part) ? [index] : []))
    if (kind === 0 || kind === 10) parts[at] = ''
    else if (kind === 1) [parts[at], parts[other]] = [there, here]
    else if (kind === 2) parts[at] = here + here
    else if (kind === 3) parts.length = at
    else if (kind === 4) parts[at] = stray + here
    else if (kind === 5) parts[at] = stray
    else if (kind === 6) parts[decorator < 0 ? at : decorator] = stray
    else if (kind === 7)
      parts[
        Math.max(
          0,
          parts.findIndex((part, index) => index >= at && part.includes('\n')),
        )
      ] += stray
    else if (kind < 10) parts[values[below(values.length)] ?? at] = stray
    else [parts[at], parts[other]] = ['', there + here]
    result = parts.join('')
  }
  return result
}

/** The words of V8 and of TypeScript's assertions, which no message of ours uses. */
const SLIP =
  /Cannot (read|set|convert|destructure|use 'in')|is not (a function|iterable|a constructor)|Invalid \w+ (length|value)|Debug Failure|Reduce of empty/

/** Whether the error arose in the engine's code by accident. A page's own TypeError has the page on top of its stack. */
export function isInternal(error: unknown): boolean {
  if (error instanceof UsageError) return false
  if (error instanceof PageError) return error.cause !== undefined && isInternal(error.cause)
  if (!types.isNativeError(error) || !SLIP.test(error.message)) return false
  const top = error.stack?.split('\n').find((line) => /^\s+at .*:\d+/.test(line))
  return !top?.includes('.ets:')
}
