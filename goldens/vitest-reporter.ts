/** The `arkshot/vitest/reporter` entry. */

import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import type { Reporter, TestModule, TestRunEndReason, Vitest } from 'vitest/node'
import { displayPath } from '../core/index.ts'
import { obsoleteAfter } from './matcher/obsolete.ts'
import { CONTEXT_KEY, type RunContext, readClaims } from './matcher/run-context.ts'
import { clearSummaries, finishResults } from './report/index.ts'
import { portablePath } from './store/names.ts'
import { clearResults, DEFAULT_RESULTS_FOLDER } from './store/results.ts'

export interface GoldenReporterOptions {
  /** The results folder, from vitest's root. `arkshot-results` by default. */
  readonly results?: string | undefined
}

/** Empties the results folder as a run starts. At the end it writes the report and lists obsolete goldens. */
export default class GoldenReporter implements Reporter {
  readonly #folder: string
  #vitest: Vitest | undefined
  #run: Required<RunContext> | undefined

  constructor({ results = DEFAULT_RESULTS_FOLDER }: GoldenReporterOptions = {}) {
    this.#folder = results
  }

  onInit(vitest: Vitest): void {
    // Joining blob reports runs no test, and must not clear what the shards have left.
    if (vitest.config.mergeReports) return
    this.#vitest = vitest
    vitest.onClose(() => this.#endRun())
  }

  onTestRunStart(): void {
    if (!this.#vitest) return
    this.#endRun()
    const root = resolve(this.#vitest.config.root)
    const results = resolve(root, this.#folder)
    clearSummaries(results)
    clearResults(results)
    this.#run = { root, results, claims: mkdtempSync(join(tmpdir(), 'arkshot-claims-')) }
    this.#vitest.provide(CONTEXT_KEY as never, this.#run as never)
  }

  async onTestRunEnd(modules: readonly TestModule[], _: unknown, reason: TestRunEndReason): Promise<void> {
    const [vitest, run] = [this.#vitest, this.#run]
    if (!vitest || !run) return
    const { root, results, claims } = run
    const cutShort = reason === 'interrupted'
    const unused = cutShort ? [] : await obsoleteAfter(vitest, modules, readClaims(claims), results)
    this.#endRun()
    const obsolete = unused.map((file) => portablePath(root, file))
    const notes = cutShort ? ['The run was stopped before all its tests had run.'] : []
    const { report } = finishResults(results, { shard: vitest.config.shard, obsolete, notes })
    // Standard output may be another reporter's JSON.
    if (obsolete.length > 0) vitest.logger.error(['Obsolete goldens, which no test uses:', ...obsolete].join('\n  '))
    if (report) vitest.logger.error(`The report of the goldens is ${displayPath(report)}`)
  }

  #endRun(): void {
    if (this.#run) rmSync(this.#run.claims, { recursive: true, force: true })
    this.#run = undefined
  }
}
