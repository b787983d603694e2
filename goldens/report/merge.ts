import { existsSync, realpathSync } from 'node:fs'
import { join } from 'node:path'
import { displayPath } from '../../core/index.ts'
import type { Outcome } from '../outcome.ts'
import { copyAtomic } from '../store/accept.ts'
import { clearResults, evidencePath, ROLES, readRecords, writeRecord } from '../store/results.ts'
import { evidenceFile, requireResults } from './evidence.ts'
import { clearSummaries, type Finished, writeSummaries } from './finish.ts'
import { type RunFacts, readRunFacts, type Shard } from './run-facts.ts'

const MAX_REPEATS_NAMED = 20

interface Merged extends Finished {
  /** Sentences about shards that are missing or unfinished, and about cases that appear twice. */
  readonly warnings: readonly string[]
  /** Whether every shard is there and ran to its end. */
  readonly complete: boolean
}

interface Input {
  readonly folder: string
  readonly facts: RunFacts | undefined
}

function gapsIn(inputs: readonly Input[], shards: readonly Shard[]): string[] {
  const gaps = inputs.flatMap(({ folder, facts }) =>
    facts ? [] : [`The run in ${displayPath(folder)} did not finish, so cases may be missing.`],
  )
  const splits = [...new Set(shards.map(({ count }) => count))]
  if (splits.length > 1)
    return [...gaps, `The folders come from different splits: into ${splits.join(' and ')} shards.`]
  const [count = 0] = splits
  const missing = Array.from({ length: count }, (_, at) => at + 1).filter(
    (index) => !shards.some((shard) => shard.index === index),
  )
  if (missing.length === 1) gaps.push(`Shard ${missing[0]} of ${count} is missing.`)
  if (missing.length > 1) gaps.push(`Shards ${missing.join(', ')} of ${count} are missing.`)
  return gaps
}

/** Which folder gives each case. A failure outranks a pass, so that no merge can hide one. */
function chooseSources(inputs: readonly Input[]): { sources: Map<string, { folder: string }>; repeats: string[] } {
  const sources = new Map<string, { folder: string; failed: boolean }>()
  const repeats: string[] = []
  let unnamed = 0
  for (const { folder } of inputs) {
    for (const { id, golden, status } of readRecords(folder)) {
      const earlier = sources.get(id)
      const failed = status === 'failed'
      if (!earlier || (failed && !earlier.failed)) sources.set(id, { folder, failed })
      if (!earlier) continue
      const kept = failed === earlier.failed ? 'the first' : 'the failure'
      if (repeats.length === MAX_REPEATS_NAMED) unnamed++
      else
        repeats.push(`${golden} is in both ${displayPath(earlier.folder)} and ${displayPath(folder)}; ${kept} is kept.`)
    }
  }
  if (unnamed > 0) repeats.push(`${unnamed} more appear twice.`)
  return { sources, repeats }
}

function copyCase(outcome: Outcome, from: string, to: string): void {
  const files: Record<string, string> = {}
  for (const role of ROLES) {
    const file = evidenceFile(from, outcome, role)
    if (!file) continue
    files[role] = evidencePath(outcome, role)
    copyAtomic(file, join(to, evidencePath(outcome, role)))
  }
  writeRecord(to, { ...outcome, files })
}

/** Makes one results folder of several. What `output` held is replaced, unless it is one of `folders`. */
export function mergeResults(folders: readonly string[], output: string): Merged {
  for (const folder of folders) requireResults(folder)
  const distinct = new Set(folders.map((folder) => realpathSync(folder)))
  const inputs = [...distinct].map((folder) => ({ folder, facts: readRunFacts(folder) }))
  // This reads every record, so a damaged one is found before anything is removed.
  const { sources, repeats } = chooseSources(inputs)
  const target = existsSync(output) ? realpathSync(output) : output
  if (!distinct.has(target)) {
    clearSummaries(target)
    clearResults(target)
  }
  for (const { folder } of inputs) {
    if (folder === target) continue
    for (const outcome of readRecords(folder)) {
      if (sources.get(outcome.id)?.folder === folder) copyCase(outcome, folder, target)
    }
  }
  const shards = inputs.flatMap(({ facts }) => facts?.shards ?? []).sort((a, b) => a.index - b.index)
  const gaps = gapsIn(inputs, shards)
  const warnings = [...gaps, ...repeats]
  const all = (list: 'obsolete' | 'notes'): string[] => [...new Set(inputs.flatMap(({ facts }) => facts?.[list] ?? []))]
  const facts = { shards, obsolete: all('obsolete'), notes: all('notes') }
  return { ...writeSummaries(output, facts, warnings), warnings, complete: gaps.length === 0 }
}
