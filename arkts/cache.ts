import { extname } from 'node:path'
import { DiskCache } from '../core/index.ts'
import { type Compiled, compile } from './compile.ts'
import { guardScript } from './guard.ts'
import { type Outline, outline } from './outline.ts'
import type { Vocabulary } from './vocabulary.ts'

export interface CompileCache {
  readonly folder: string
  /** Changes whenever the compiler or the vocabulary does. */
  readonly version: string
}

/** An entry is about three times the size of its source, so this holds some ten thousand pages. */
const MAX_BYTES = 256 << 20
const SHELVES = 64

/** What `make` gives, remembered on disk by `content`. */
function remember<T>({ folder, version }: CompileCache, content: string, make: () => T): T {
  const cache = new DiskCache(folder, MAX_BYTES, SHELVES)
  const key = `${version}\n${content}`
  const kept = cache.read(key)
  if (kept) return JSON.parse(kept.toString())
  const made = make()
  cache.write(key, Buffer.from(JSON.stringify(made)))
  return made
}

export function compileCached(file: string, source: string, vocabulary: Vocabulary, cache: CompileCache): Compiled {
  return remember(cache, `${extname(file)}\n${source}`, () => compile(file, source, vocabulary))
}

export function guardScriptCached(source: string, cache: CompileCache): string {
  return remember(cache, `script\n${source}`, () => guardScript(source))
}

export function outlineCached(file: string, source: string, vocabulary: Vocabulary, cache: CompileCache): Outline {
  return remember(cache, `outline ${extname(file)}\n${source}`, () => outline(file, source, vocabulary))
}
