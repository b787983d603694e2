/**
 * The results folder. Each case has files of its own, so any number of processes write at once, and the folders of
 * shards merge by copying. No path in it is absolute.
 *
 *     cases/<id>.json               the Outcome of every case
 *     files/<id>.expected.png       for a failure; likewise `actual` and `difference`, and `.apng` or `.tree.txt`
 */
import { readdirSync, readFileSync, rmSync } from 'node:fs'
import { basename, join, resolve } from 'node:path'
import { displayPath, UsageError, writeFileAtomic } from '../../core/index.ts'
import type { Outcome, Reason, Role } from '../outcome.ts'
import type { Case } from '../request.ts'
import { clashKey, EXTENSIONS, goldenFile, portablePath, shortHash } from './names.ts'

export const DEFAULT_RESULTS_FOLDER = 'arkshot-results'
export const ROLES: readonly Role[] = ['expected', 'actual', 'difference']

export type Identity = Pick<Outcome, 'format' | 'id' | 'name' | 'kind' | 'golden' | 'source' | 'test'>

export function identify({ name, kind = 'still', goldens, root = '.', source, test }: Case): Identity {
  const golden = portablePath(root, goldenFile(goldens, name, kind))
  const hint = (basename(clashKey(name)).match(/[a-z0-9]+/g) ?? ['golden']).join('-').slice(0, 32)
  return {
    format: 1,
    id: `${hint}-${shortHash(clashKey(golden), 12)}`,
    name,
    kind,
    golden,
    ...(source !== undefined && { source: portablePath(root, source) }),
    ...(test !== undefined && { test }),
  }
}

/** From the results folder. */
export function evidencePath({ id, kind }: Identity, role: Role): string {
  return `files/${id}.${role}${EXTENSIONS[kind]}`
}

/** Replaces the case's earlier record, and removes the files that only that one had. */
export function writeRecord(folder: string, outcome: Outcome): void {
  writeFileAtomic(join(folder, 'cases', `${outcome.id}.json`), `${JSON.stringify(outcome)}\n`)
  for (const role of ROLES) {
    if (!outcome.files[role]) rmSync(join(folder, evidencePath(outcome, role)), { force: true })
  }
}

export function failedOutcome(failed: Case, reason: Reason, message: string, elapsedMs = 0): Outcome {
  return { ...identify(failed), status: 'failed', reason, message, components: [], notes: [], files: {}, elapsedMs }
}

/** Records a case that gave nothing to compare. */
export function recordFailure(failed: Case, reason: Reason, message: string, elapsedMs = 0): Outcome {
  const outcome = failedOutcome(failed, reason, message, elapsedMs)
  writeRecord(failed.results, outcome)
  return outcome
}

/**
 * The names in a folder, sorted; none if there is no such folder. Those with a leading dot are left out: they are the
 * system's, as `._*` is on macOS, or the temporary files of a run that may be going on.
 */
export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder)
      .filter((name) => !name.startsWith('.'))
      .sort()
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return []
    throw error
  }
}

/** Undefined if another run has cleared it away. */
function readRecord(file: string): Outcome | undefined {
  let record: Partial<Outcome> | undefined
  try {
    record = JSON.parse(readFileSync(file, 'utf8'))
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined
    if (!(error instanceof SyntaxError)) throw error
  }
  if (record?.format === 1 && `${record.id}.json` === basename(file) && record.files) return record as Outcome
  throw new UsageError(`${displayPath(file)} is damaged, or is a record of a later version of arkshot.`)
}

/** Every record, one at a time, in order of id. */
export function* readRecords(folder: string): Generator<Outcome> {
  for (const name of namesIn(join(folder, 'cases'))) {
    const record = name.endsWith('.json') && readRecord(join(folder, 'cases', name))
    if (record) yield record
  }
}

const CASE_FILE = /-[0-9a-f]{12}\.(json|(expected|actual|difference)\.(a?png|tree\.txt))$/

/** Removes the records and their files. It touches nothing else, in case the folder holds the user's own files. */
export function clearResults(folder: string): void {
  for (const part of ['cases', 'files']) {
    for (const name of namesIn(join(folder, part))) {
      if (CASE_FILE.test(name)) rmSync(resolve(folder, part, name), { force: true })
    }
  }
}
