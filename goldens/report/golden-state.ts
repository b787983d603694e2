import { createHash } from 'node:crypto'
import { existsSync, readFileSync } from 'node:fs'
import type { GoldenKind, Outcome } from '../outcome.ts'
import { Unreadable } from '../png/chunks.ts'
import { readFrames } from '../png/frames.ts'
import { parseTreeText } from '../store/tree-text.ts'
import { evidenceFile } from './evidence.ts'

/** Equal for two files that show the same, however they are encoded. Undefined for one that cannot be read. */
export function contentOf(file: string, kind: GoldenKind): string | undefined {
  try {
    if (kind === 'tree') return parseTreeText(readFileSync(file, 'utf8')).body
    const hash = createHash('sha256')
    for (const { endMs, pixels } of readFrames(file)) hash.update(`${endMs} ${pixels.width} `).update(pixels.data)
    return hash.digest('hex')
  } catch (error) {
    if (error instanceof Unreadable) return undefined
    throw error
  }
}

export function sameContent(one: string, other: string, kind: GoldenKind): boolean {
  if (readFileSync(one).equals(readFileSync(other))) return true
  const content = contentOf(one, kind)
  return content !== undefined && content === contentOf(other, kind)
}

/** How `golden` differs from what the run that left `outcome` in `folder` found, if it does. */
export function changeSinceRun(golden: string, outcome: Outcome, folder: string): string | undefined {
  const exists = existsSync(golden)
  if (outcome.reason === 'missing') return exists ? 'the golden has been added since that run' : undefined
  if (!exists) return 'the golden has been removed since that run, or this is not the root of the project'
  if (outcome.reason === 'lfs-pointer' || outcome.reason === 'damaged' || outcome.reason === 'line-endings') {
    const readable = contentOf(golden, outcome.kind) !== undefined
    return readable ? 'that run could not read the golden, and here it is whole' : undefined
  }
  const expected = evidenceFile(folder, outcome, 'expected')
  if (!expected) return 'the results folder lacks the golden that the run saw'
  return sameContent(golden, expected, outcome.kind) ? undefined : 'the golden has changed since that run'
}
