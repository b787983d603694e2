import { rmSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { readRecords } from '../store/results.ts'
import { MAX_EMBEDDED_BYTES, reportHtml } from './html.ts'
import { junitXml } from './junit.ts'
import { RUN_FILE, type RunFacts, type Shard, writeRunFacts } from './run-facts.ts'
import { type Counts, totalsOf } from './totals.ts'
import { writePieces } from './write-pieces.ts'

const RESULTS_FILE = 'results.json'
const JUNIT_FILE = 'junit.xml'
const REPORT_FILE = 'report.html'

interface FinishOptions {
  /** Which shard the run was, so that a merge can tell when one is missing. */
  readonly shard?: Shard | undefined
  /** Goldens that no case used, from the project's root. */
  readonly obsolete?: readonly string[] | undefined
  /** Sentences about the whole run. */
  readonly notes?: readonly string[] | undefined
  /** Pictures beyond this many bytes stay files beside the report. */
  readonly maxEmbeddedBytes?: number | undefined
}

export interface Finished {
  readonly counts: Readonly<Counts>
  /** The absolute path of report.html, when something failed. */
  readonly report: string | undefined
}

function* resultsJson(folder: string, counts: Counts, facts: RunFacts): Generator<string> {
  yield `${JSON.stringify({ format: 1, counts, ...facts }).slice(0, -1)},"cases":[`
  let separator = '\n'
  for (const { format: _, ...outcome } of readRecords(folder)) {
    yield separator + JSON.stringify(outcome)
    separator = ',\n'
  }
  yield '\n]}\n'
}

/** `warnings` are shown as notes but not kept with the run's facts: a later merge may bring the missing shard. */
export function writeSummaries(
  folder: string,
  run: RunFacts,
  warnings: readonly string[],
  maxEmbeddedBytes = MAX_EMBEDDED_BYTES,
): Finished {
  const facts = { ...run, notes: [...warnings, ...run.notes] }
  const totals = totalsOf(readRecords(folder))
  const { counts } = totals
  const report = resolve(folder, REPORT_FILE)
  writePieces(join(folder, RESULTS_FILE), resultsJson(folder, counts, facts))
  writePieces(join(folder, JUNIT_FILE), junitXml(readRecords(folder), totals))
  if (counts.failed > 0) writePieces(report, reportHtml(folder, counts, facts, maxEmbeddedBytes))
  else rmSync(report, { force: true })
  writeRunFacts(folder, run)
  return { counts, report: counts.failed > 0 ? report : undefined }
}

/**
 * Turns the records in a results folder into results.json, junit.xml and, when something failed, report.html. It holds
 * one case in memory at a time, and may be called again when records have changed.
 */
export function finishResults(folder: string, options: FinishOptions = {}): Finished {
  const { shard, obsolete = [], notes = [], maxEmbeddedBytes } = options
  const shards = shard ? [{ index: shard.index, count: shard.count }] : []
  const write = (): Finished => writeSummaries(folder, { shards, obsolete, notes }, [], maxEmbeddedBytes)
  try {
    return write()
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error
    // Another run has removed a failure's file just as it was read. The record that named it went first.
    return write()
  }
}

/** Removes what `finishResults` wrote. Call it as a run starts, so that one cut short leaves no earlier run's report. */
export function clearSummaries(folder: string): void {
  for (const name of [RUN_FILE, RESULTS_FILE, JUNIT_FILE, REPORT_FILE]) rmSync(join(folder, name), { force: true })
}
