import { type Bitmap, displayPath } from '../core/index.ts'
import { compareBitmaps, type Difference, describeDifference } from './compare.ts'
import { decodePng, encodePng } from './png.ts'
import type { ResultsFolder, Role } from './results.ts'
import type { GoldenStore } from './store.ts'

/** One picture, such as a page as it is now. */
export interface Still {
  png(): Promise<Uint8Array>
  pixels(): Promise<Bitmap>
}

export interface VerifyOptions {
  readonly store: GoldenStore
  readonly results: ResultsFolder
  /** Write the golden, in place of failing. */
  readonly update: boolean
}

interface Fault {
  readonly reason: 'missing' | 'unreadable' | 'changed'
  /** Follows the golden's path to make a sentence. */
  readonly problem: string
  readonly difference?: Difference
}

export type Verdict =
  | { readonly status: 'passed' | 'added' | 'updated'; readonly golden: string }
  | {
      readonly status: 'failed'
      readonly golden: string
      readonly reason: Fault['reason']
      readonly difference: Difference | undefined
      readonly message: string
      readonly files: { readonly [R in Role]?: string }
    }

const LFS_POINTER = 'version https://git-lfs.'

async function findFault(still: Still, png: Uint8Array, stored: Buffer | undefined): Promise<Fault | undefined> {
  if (!stored) return { reason: 'missing', problem: 'does not exist' }
  // Rendering is deterministic, so an unchanged golden is nearly always the same bytes and needs no decoding.
  if (stored.equals(png)) return undefined
  if (stored.toString('latin1', 0, LFS_POINTER.length) === LFS_POINTER) {
    return { reason: 'unreadable', problem: 'is a Git LFS pointer, not a picture: run `git lfs pull`' }
  }
  let expected: Bitmap
  try {
    expected = decodePng(stored)
  } catch {
    return { reason: 'unreadable', problem: 'is damaged, or not a PNG' }
  }
  const difference = compareBitmaps(expected, await still.pixels())
  return difference && { reason: 'changed', problem: `does not match: ${describeDifference(difference)}`, difference }
}

/** Compares a picture with the golden called `name`. Only an update writes to the store, and only on a mismatch. */
export async function verifyStill(still: Still, name: string, options: VerifyOptions): Promise<Verdict> {
  const { store, results, update } = options
  const golden = store.fileOf(name)
  const png = await still.png()
  const stored = store.read(name)
  const fault = await findFault(still, png, stored)
  if (!fault || update) {
    if (fault) store.write(name, png)
    results.clear(golden)
    return { status: fault ? (stored ? 'updated' : 'added') : 'passed', golden }
  }
  const { reason, problem, difference } = fault
  const files = results.record(golden, {
    expected: difference && stored,
    actual: png,
    difference: difference?.kind === 'pixels' ? encodePng(difference.picture) : undefined,
  })
  const lines = Object.entries(files).map(([role, file]) => `  ${`${role}:`.padEnd(12)}${displayPath(file)}`)
  const message = [`The golden ${displayPath(golden)} ${problem}.`, ...lines].join('\n')
  return { status: 'failed', golden, reason, difference, message, files }
}
