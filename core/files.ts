import { mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { homedir } from 'node:os'
import { basename, dirname, join } from 'node:path'

/** Where compiled code and unpacked fonts are kept. It may be missing or read-only: callers work without it. */
export function cacheFolder(): string {
  const { ARKSHOT_CACHE_DIR, XDG_CACHE_HOME, LOCALAPPDATA } = process.env
  return ARKSHOT_CACHE_DIR || join(XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), '.cache'), 'arkshot')
}

/** A fresh name beside `file`, to write under and then rename. It makes the folder. */
export function temporaryNameFor(file: string): string {
  mkdirSync(dirname(file), { recursive: true })
  // With the clock, in case a test has replaced `Math.random`. Loading node:crypto would take longer than most writes.
  const unique = BigInt.asUintN(48, BigInt(Math.floor(Math.random() * 2 ** 48)) + process.hrtime.bigint())
  return join(dirname(file), `.${basename(file).slice(0, 60)}.${unique.toString(16).padStart(12, '0')}.tmp`)
}

/** Readers see the old content or the new, never a part; a failure leaves the old. */
export function writeFileAtomic(file: string, data: Uint8Array | string): void {
  const temporary = temporaryNameFor(file)
  try {
    writeFileSync(temporary, data)
    renameSync(temporary, file)
  } catch (error) {
    rmSync(temporary, { force: true })
    throw error
  }
}
