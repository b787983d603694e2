import { lstatSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { Unreadable } from '../png/chunks.ts'
import { inspectPicture } from '../png/record.ts'
import { clashKey, EXTENSIONS } from './names.ts'
import { namesIn } from './results.ts'
import { parseTreeText } from './tree-text.ts'

/** Whether `file` carries arkshot's record. A link, a damaged file and a PNG stripped of its chunks do not. */
export function isOurs(file: string): boolean {
  if (!Object.values(EXTENSIONS).some((extension) => file.endsWith(extension))) return false
  if (!lstatSync(file, { throwIfNoEntry: false })?.isFile()) return false
  try {
    const { record } = file.endsWith(EXTENSIONS.tree) ? parseTreeText(readFileSync(file, 'utf8')) : inspectPicture(file)
    return record !== undefined
  } catch (error) {
    if (error instanceof Unreadable) return false
    throw error
  }
}

function* filesBelow(folder: string, skip: ReadonlySet<string>): Generator<string> {
  for (const name of namesIn(folder)) {
    const path = join(folder, name)
    if (skip.has(clashKey(path)) || name === 'node_modules' || name === '.git') continue
    if (lstatSync(path).isDirectory()) yield* filesBelow(path, skip)
    else yield path
  }
}

/** Our files below `folder`, as absolute paths, but for those that `used` names or that lie in a folder that it names. */
export function findObsolete(folder: string, used: Iterable<string>): string[] {
  const skip = new Set(Array.from(used, (path) => clashKey(resolve(path))))
  return [...filesBelow(resolve(folder), skip)].filter(isOurs)
}
