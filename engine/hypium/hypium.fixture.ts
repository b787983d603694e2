import { MAIN, projectWith } from '../app/app.fixture.ts'
import { type HypiumJob, runHypium } from './run.ts'

const IMPORTS = `import { describe, xdescribe, it, xit, expect, beforeAll, beforeEach, beforeEachIt, afterEach, afterAll, Hypium } from '@ohos/hypium'
import { Driver, ON, UiDriver, BY, MatchPattern, abilityDelegatorRegistry } from '@kit.TestKit'
import router from '@ohos.router'
const sleep = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms))`

export const LIST = 'entry/src/ohosTest/ets/test/List.test.ets'

/** A `List.test.ets` with one suite, `s`. */
export function listWith(tests: string): string {
  return `${IMPORTS}\nexport default function suite() { describe('s', () => {\n${tests}\n}) }`
}

interface Outcome {
  /** By the test's name: `passed`, `skipped` or the message of its failure. */
  readonly results: Record<string, string | undefined>
  readonly logs: string[]
}

/** Runs the tests of a project whose start page is `index`, at density 1. */
export async function runTests(
  tests: string,
  { index, files, ...job }: Partial<HypiumJob> & { index?: string; files?: Record<string, string> } = {},
): Promise<Outcome> {
  const logs: string[] = []
  const page = index ? { [`${MAIN}/ets/pages/Index.ets`]: index } : {}
  const folder = projectWith({ [LIST]: listWith(tests), ...page, ...files })
  const report = await runHypium({ folder, options: { density: 1, onConsole: ({ text }) => logs.push(text) }, ...job })
  const results = report.tests.map(({ name, status, message }) => [name, status === 'failed' ? message : status])
  return { results: Object.fromEntries(results), logs }
}
