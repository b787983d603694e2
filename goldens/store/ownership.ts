import { lstatSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { Unreadable } from '../png/chunks.ts'
import { inspectPicture } from '../png/record.ts'
import { ifReadable } from './if-readable.ts'
import { clashKey, EXTENSIONS } from './names.ts'
import type { Provenance, Writer } from './provenance.ts'
import { namesIn } from './results.ts'
import { parseTreeText } from './tree-text.ts'

/** A link, a damaged file and a PNG stripped of its chunks have none. */
export function provenanceOf(file: string): Provenance | undefined {
  if (!Object.values(EXTENSIONS).some((extension) => file.endsWith(extension))) return undefined
  if (!lstatSync(file, { throwIfNoEntry: false })?.isFile()) return undefined
  try {
    return (file.endsWith(EXTENSIONS.tree) ? parseTreeText(readFileSync(file, 'utf8')) : inspectPicture(file))
      .provenance
  } catch (error) {
    if (error instanceof Unreadable) return undefined
    throw error
  }
}

/** Whether arkshot wrote `file`. */
export function isOurs(file: string): boolean {
  return provenanceOf(file) !== undefined
}

function* filesBelow(folder: string, skip: ReadonlySet<string>): Generator<string> {
  for (const name of ifReadable(() => namesIn(folder)) ?? []) {
    const path = join(folder, name)
    if (skip.has(clashKey(path)) || name === 'node_modules') continue
    if (ifReadable(() => lstatSync(path))?.isDirectory()) yield* filesBelow(path, skip)
    else yield path
  }
}

/**
 * The goldens of `writer` below `folder`, as absolute paths, but for those that `used` names or that lie in a folder that
 * it names. `arkshot test` and vitest may share a folder, and neither knows what the other uses.
 */
export function findObsolete(folder: string, used: Iterable<string>, writer: Writer = 'cli'): string[] {
  const skip = new Set(Array.from(used, (path) => clashKey(resolve(path))))
  return [...filesBelow(resolve(folder), skip)].filter(
    (file) => ifReadable(() => provenanceOf(file))?.writer === writer,
  )
}
