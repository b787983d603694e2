/** Who uses each golden. Two tests with one golden would overwrite each other's picture in an update, and both pass. */
import type { MatcherState } from 'vitest'
import { displayPath } from '../../core/index.ts'
import { clashKey } from '../store/names.ts'
import { type Claim, stake } from './run-context.ts'

type Task = NonNullable<MatcherState['task']>

interface Use {
  readonly golden: string
  readonly testId: string | undefined
  /** The try of the test that last came to it. */
  attempt: string | undefined
  /** Settles when the last comparison is over. */
  turn: Promise<unknown>
}

/** By the golden's key, for each run of a test file. */
const uses = new WeakMap<object, Map<string, Use>>()

/** The global `expect` takes a concurrent test for whichever started last; the one in the test's context does not. */
export function knownTest({ task }: MatcherState): Task | undefined {
  return task?.concurrent && !Reflect.get(task.context, '_local') ? undefined : task
}

export function attemptOf(test: Task | undefined): string {
  return `${test?.result?.repeatCount ?? 0}/${test?.result?.retryCount ?? 0}`
}

/** The golden's use in this test file, or a sentence about a clash. `claims` extends the check to other files. */
export function useGolden(state: MatcherState, claim: Claim, claims: string | undefined): Use | string {
  const { golden, testFile } = claim
  const testId = knownTest(state)?.id
  const inFile = uses.get(state.snapshotState) ?? new Map<string, Use>()
  uses.set(state.snapshotState, inFile)
  const use = inFile.get(clashKey(golden)) ?? { golden, testId, attempt: undefined, turn: Promise.resolve() }
  inFile.set(clashKey(golden), use)
  const first = claims === undefined ? claim : stake(claims, claim)
  const other = [use.golden, first.golden].find((path) => path !== golden)
  if (other) return `The goldens ${displayPath(other)} and ${displayPath(golden)} differ only in case.`
  if (first.testFile !== testFile) {
    return `${displayPath(first.testFile)} and ${displayPath(testFile)} both use the golden ${displayPath(golden)}.`
  }
  if (use.testId && testId && use.testId !== testId)
    return `Another test already uses the golden ${displayPath(golden)}.`
  return use
}
