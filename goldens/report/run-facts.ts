import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { displayPath, UsageError, writeFileAtomic } from '../../core/index.ts'

export const RUN_FILE = 'run.json'

/** `index` counts from 1. */
export interface Shard {
  readonly index: number
  readonly count: number
}

/** What is true of a run and of no one case. A folder without it belongs to a run that did not finish. */
export interface RunFacts {
  /** Those whose cases are in the folder; none for a run that was not split. */
  readonly shards: readonly Shard[]
  /** Goldens that no case used, from the project's root. */
  readonly obsolete: readonly string[]
  readonly notes: readonly string[]
}

export function writeRunFacts(folder: string, facts: RunFacts): void {
  writeFileAtomic(join(folder, RUN_FILE), `${JSON.stringify({ format: 1, ...facts })}\n`)
}

export function readRunFacts(folder: string): RunFacts | undefined {
  const file = join(folder, RUN_FILE)
  if (!existsSync(file)) return undefined
  try {
    const { format, shards, obsolete, notes } = JSON.parse(readFileSync(file, 'utf8')) ?? {}
    if (format === 1 && [shards, obsolete, notes].every(Array.isArray)) return { shards, obsolete, notes }
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error
  }
  throw new UsageError(`${displayPath(file)} is damaged, or is from a later version of arkshot.`)
}
