import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { extname, join } from 'node:path'
import { writeFileAtomic } from '../core/index.ts'
import { type Compiled, compile } from './compile.ts'
import { type Outline, outline } from './outline.ts'
import type { Vocabulary } from './vocabulary.ts'

export interface DiskCache {
  readonly folder: string
  /** Changes whenever the compiler or the vocabulary does. */
  readonly version: string
}

const sha256 = (text: string): string => createHash('sha256').update(text).digest('hex')

/** The cache holds one file for each value of the key's first digits, so it cannot outgrow 65,536 files. */
const SLOT_DIGITS = 4

/**
 * What `make` gives, remembered on disk by `content`. An entry starts with a checksum of its key and its body, so one
 * that is stale, damaged or another file's is a miss. A cache that cannot be written is no error.
 */
function remember<T>(cache: DiskCache, content: string, make: () => T): T {
  const key = sha256(`${cache.version}\n${content}`)
  const slot = join(cache.folder, key.slice(0, SLOT_DIGITS))
  try {
    const entry = readFileSync(slot, 'utf8')
    const body = entry.slice(key.length)
    if (entry.startsWith(sha256(key + body))) return JSON.parse(body)
  } catch {
    // Not cached yet.
  }
  const made = make()
  const body = JSON.stringify(made)
  try {
    writeFileAtomic(slot, sha256(key + body) + body)
  } catch {
    // The next run makes it again.
  }
  return made
}

export function compileCached(file: string, source: string, vocabulary: Vocabulary, cache: DiskCache): Compiled {
  return remember(cache, `${extname(file)}\n${source}`, () => compile(file, source, vocabulary))
}

export function outlineCached(file: string, source: string, vocabulary: Vocabulary, cache: DiskCache): Outline {
  return remember(cache, `outline ${extname(file)}\n${source}`, () => outline(file, source, vocabulary))
}
