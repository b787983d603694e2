import { copyFileSync, existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { displayPath, replaceFile, UsageError } from '../../core/index.ts'
import type { Outcome } from '../outcome.ts'
import { inspectPicture } from '../png/record.ts'
import { EXTENSIONS, goldenFile, isInside } from './names.ts'
import { isOurs } from './ownership.ts'

/** Readers of `to` see the old content or the new, never a part. */
export function copyAtomic(from: string, to: string): void {
  replaceFile(to, (temporary) => copyFileSync(from, temporary))
}

interface AcceptOptions {
  /** The project's root; by default the working folder. */
  readonly root?: string | undefined
  /** Puts the golden in this folder, by its name, and not where the record says. */
  readonly goldens?: string | undefined
}

/**
 * Installs the actual picture or tree of a failure in the results `folder` as its golden, and gives the golden's path.
 * A record comes from elsewhere, so it can write only a golden, and only inside the root. Throws a UsageError.
 */
export function accept(record: Outcome, folder: string, { root = '.', goldens }: AcceptOptions = {}): string {
  const { name, kind, golden, files } = record
  const refuse = (why: string): UsageError => new UsageError(`Cannot approve ${golden}: ${why}.`)
  if (!files.actual) throw refuse('the run left nothing to approve')
  const extension = EXTENSIONS[kind]
  const actual = resolve(folder, files.actual)
  if (!isInside(folder, actual)) throw refuse('its record points outside the results folder')
  if (!existsSync(actual)) throw refuse(`${displayPath(actual)} is missing`)
  if (!golden.endsWith(extension) || !actual.endsWith(extension)) throw refuse('its record is damaged')
  if (!isOurs(actual) || (kind !== 'tree' && !inspectPicture(actual).digests)) {
    throw refuse(`${displayPath(actual)} is not as arkshot wrote it`)
  }
  if (goldens === undefined && !isInside(root, resolve(root, golden))) {
    throw refuse(`it lies outside ${resolve(root)}. Name its folder with --goldens`)
  }
  const file =
    goldens === undefined ? goldenFile(root, golden.slice(0, -extension.length), kind) : goldenFile(goldens, name, kind)
  copyAtomic(actual, file)
  return file
}
