import { dirname, resolve } from 'node:path'
import { inject, type MatcherState } from 'vitest'
import { UsageError } from '../../core/index.ts'
import { checkOptionNames, Inspector, type Page } from '../../engine/index.ts'
import { checkSubject } from '../check-subject.ts'
import type { Outcome } from '../outcome.ts'
import type { Case, Subject } from '../request.ts'
import { goldenFile, shortHash } from '../store/names.ts'
import { DEFAULT_RESULTS_FOLDER, failedOutcome, recordFailure, writeRecord } from '../store/results.ts'
import { verify } from '../verify.ts'
import { failureText } from './failure-text.ts'
import { CONTEXT_KEY, defaultFolder, type RunContext } from './run-context.ts'
import { attemptOf, knownTest, useGolden } from './uses.ts'

type Options = Subject & { readonly folder?: string | undefined }

const OPTION_NAMES: readonly (keyof Options)[] = [
  'kind',
  'node',
  'tolerance',
  'masks',
  'steps',
  'duration',
  'fps',
  'folder',
]

/** Outside CI vitest's mode is `new`, which writes missing snapshots. A golden waits for `-u`, which is `all`. */
function isUpdating({ snapshotState }: MatcherState): boolean {
  // vitest 4.0 has only the private field.
  return (snapshotState.snapshotUpdateState ?? Reflect.get(snapshotState, '_updateSnapshot')) === 'all'
}

function runContext(): RunContext {
  const provided = (inject as (key: string) => RunContext | undefined)(CONTEXT_KEY)
  return provided ?? { root: process.cwd(), results: resolve(DEFAULT_RESULTS_FOLDER) }
}

/** Under an id of its own, so that the record of the golden's first user stays. */
function recordClash(clashing: Case, message: string): void {
  const outcome = failedOutcome(clashing, 'clash', message)
  const id = `clash-${shortHash([outcome.golden, outcome.source, outcome.test].join('\n'), 12)}`
  writeRecord(clashing.results, { ...outcome, id })
}

/** Gives what to say if the page does not match. */
export async function match(
  state: MatcherState,
  page: Page,
  name: unknown,
  options: Options,
): Promise<string | undefined> {
  if (state.isNot) throw new UsageError('toMatchGolden cannot be used with .not.')
  Inspector.requirePage(page)
  if (typeof name !== 'string') throw new UsageError("toMatchGolden needs a name, as in toMatchGolden('home').")
  checkOptionNames(options, OPTION_NAMES)
  checkSubject(options)
  const source = state.task?.file.filepath ?? state.testPath
  if (!source) throw new UsageError('toMatchGolden works only inside a test.')

  const { folder, ...subject } = options
  const { root, results, claims } = runContext()
  const goldens = folder === undefined ? defaultFolder(source) : resolve(dirname(source), folder)
  const test = knownTest(state)
  const request = { ...subject, name, goldens, results, root, source, test: test?.fullTestName }
  const use = useGolden(
    state,
    { golden: goldenFile(goldens, name, subject.kind), folder: goldens, testFile: source },
    claims,
  )
  if (typeof use === 'string') {
    recordClash(request, use)
    throw new UsageError(use)
  }

  // A test may come back to a golden. Only its first visit updates, or the last picture would hide the others.
  const update = isUpdating(state) && use.attempt !== attemptOf(test)
  use.attempt = attemptOf(test)
  const verifying: Promise<Outcome> = use.turn.then(() => verify(page, { ...request, writer: 'vitest', update }))
  use.turn = verifying
    .catch((error) => recordFailure(request, 'error', error?.message ?? String(error)))
    .catch(() => {})
  await use.turn
  const outcome = await verifying
  if (outcome.status === 'failed') return failureText(outcome, results)
  if (outcome.status !== 'passed') {
    state.snapshotState[outcome.status === 'written' ? 'added' : 'updated'].increment(state.task?.id ?? name)
  }
  return undefined
}
