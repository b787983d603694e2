import { format } from 'node:util'
import type { Reporter } from '../page/reporter.ts'
import type { ConsoleMessage } from '../page/settings.ts'

const QUIET = [
  'count',
  'countReset',
  'group',
  'groupCollapsed',
  'groupEnd',
  'time',
  'timeEnd',
  'timeLog',
  'traceHybridStack',
]

export function consoleOf(reporter: Reporter): object {
  const at =
    (level: ConsoleMessage['level']) =>
    (...args: unknown[]): void =>
      reporter.console({ level, text: format(...args) })
  return {
    ...Object.fromEntries(QUIET.map((name) => [name, () => {}])),
    debug: at('debug'),
    log: at('info'),
    info: at('info'),
    dir: at('info'),
    dirxml: at('info'),
    table: at('info'),
    trace: at('info'),
    warn: at('warn'),
    error: at('error'),
    assert: (holds: unknown, ...args: unknown[]) => (holds ? undefined : at('error')('Assertion failed', ...args)),
  }
}
