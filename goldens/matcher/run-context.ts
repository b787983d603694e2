/** What the reporter, in vitest's main process, and the matcher, in its workers, tell each other. */
import { linkSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { temporaryNameFor } from '../../core/index.ts'
import { clashKey, goldenName, shortHash } from '../store/names.ts'
import { namesIn } from '../store/results.ts'

/** The key under which the reporter provides the context. */
export const CONTEXT_KEY = 'arkshot'

/** Its paths are absolute. */
export interface RunContext {
  readonly root: string
  readonly results: string
  /** A folder that lasts for one run, with a file for each golden in use. There is none without the reporter. */
  readonly claims?: string
}

export interface Claim {
  readonly golden: string
  readonly folder: string
  readonly testFile: string
}

/** `goldens/home` beside `home.test.ts`. */
export function defaultFolder(testFile: string): string {
  const stem = basename(testFile).replace(/(\.(test|spec))?\.[^.]+$/, '')
  return join(dirname(testFile), 'goldens', goldenName(stem))
}

/** Gives the first claim on the golden in this run, which is `claim` unless another process or call was earlier. */
export function stake(claims: string, claim: Claim): Claim {
  const file = join(claims, `${shortHash(clashKey(claim.golden), 32)}.json`)
  const draft = temporaryNameFor(file)
  writeFileSync(draft, JSON.stringify(claim))
  try {
    // A link appears whole or not at all, and only if the name is free.
    linkSync(draft, file)
    return claim
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error
    return JSON.parse(readFileSync(file, 'utf8'))
  } finally {
    rmSync(draft)
  }
}

export function readClaims(claims: string): Claim[] {
  return namesIn(claims)
    .filter((name) => name.endsWith('.json'))
    .map((name) => JSON.parse(readFileSync(join(claims, name), 'utf8')))
}
