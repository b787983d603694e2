import { existsSync, lstatSync, realpathSync } from 'node:fs'
import { join } from 'node:path'
import { displayPath, UsageError } from '../../core/index.ts'
import type { Outcome, Role } from '../outcome.ts'
import { isInside } from '../store/names.ts'
import { evidencePath } from '../store/results.ts'
import { RUN_FILE } from './run-facts.ts'

export function requireResults(folder: string): void {
  if (existsSync(join(folder, 'cases')) || existsSync(join(folder, RUN_FILE))) return
  throw new UsageError(
    `${displayPath(folder)} ${existsSync(folder) ? 'holds no results of arkshot' : 'does not exist'}.`,
  )
}

/** A file that a failure left. The folder may be a download, so only a plain file in its proper place counts. */
export function evidenceFile(folder: string, outcome: Outcome, role: Role): string | undefined {
  const path = evidencePath(outcome, role)
  if (outcome.files[role] !== path) return undefined
  const file = join(folder, path)
  const plain = lstatSync(file, { throwIfNoEntry: false })?.isFile()
  return plain && isInside(realpathSync(folder), realpathSync(file)) ? file : undefined
}

/** Why no checkout can approve this failure, if none can. */
export function obstacleToApproval(folder: string, outcome: Outcome): string | undefined {
  if (outcome.reason === 'error') return 'the page or a step threw, so there is nothing to keep'
  if (outcome.reason === 'timeout') return 'the page did not finish, so there is nothing to keep'
  if (outcome.reason === 'clash') return 'two cases want this golden, so one needs another name'
  if (!evidenceFile(folder, outcome, 'actual')) return 'the results folder lacks what the run drew'
  return undefined
}
