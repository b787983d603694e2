import { lstatSync, mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { homedir, hostname } from 'node:os'
import { basename, dirname, join } from 'node:path'
import { BoundedCache } from './bounded-cache.ts'
import { displayPath } from './diagnostics.ts'

/** Where compiled code and unpacked fonts are kept. It may be missing or read-only: callers work without it. */
export function cacheFolder(): string {
  const { ARKSHOT_CACHE_DIR, XDG_CACHE_HOME, LOCALAPPDATA } = process.env
  return ARKSHOT_CACHE_DIR || join(XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), '.cache'), 'arkshot')
}

/** A temporary name says which machine and which process made it. */
const TEMPORARY = /^\..*\.arkshot-([0-9a-z]+)-(\d+)\.[0-9a-f]{12}\.tmp$/s
/** Whether another machine's process lives is not known, so its files are left for this long. */
const ABANDONED_MS = 24 * 3600 * 1000

const swept = new BoundedCache<string, boolean>(4096, () => 1)

function machine(): string {
  return [...hostname()].reduce((hash, letter) => (hash * 31 + letter.charCodeAt(0)) >>> 0, 0).toString(36)
}

function hasEnded(pid: number): boolean {
  try {
    process.kill(pid, 0)
    return false
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ESRCH'
  }
}

/** Removes what killed runs left in a folder. Gives whether it could. */
function sweep(folder: string): boolean {
  try {
    for (const name of readdirSync(folder)) {
      const [, maker, pid] = TEMPORARY.exec(name) ?? []
      if (!maker) continue
      const path = join(folder, name)
      const dead = (maker === machine() && hasEnded(Number(pid))) || Date.now() - lstatSync(path).mtimeMs > ABANDONED_MS
      if (dead) rmSync(path, { force: true, recursive: true })
    }
    return true
  } catch {
    return false
  }
}

/** A fresh name beside `file`, to write under and then rename. It makes the folder, and the first time tidies it. */
export function temporaryNameFor(file: string): string {
  const folder = dirname(file)
  writing(file, () => mkdirSync(folder, { recursive: true }))
  swept.get(folder, () => sweep(folder))
  // With the clock, in case a test has replaced `Math.random`. Loading node:crypto would take longer than most writes.
  const unique = BigInt.asUintN(48, BigInt(Math.floor(Math.random() * 2 ** 48)) + process.hrtime.bigint())
  const maker = `arkshot-${machine()}-${process.pid}`
  return join(folder, `.${basename(file).slice(0, 60)}.${maker}.${unique.toString(16).padStart(12, '0')}.tmp`)
}

const REASONS: Readonly<Record<string, string>> = {
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file is larger than the system allows',
  EROFS: 'the file system is read-only',
  EACCES: 'permission is denied',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of its path is not a folder',
}

/** Runs `write`. A failure of the system then names `file`, where it would name a temporary one or none. */
export function writing<T>(file: string, write: () => T): T {
  try {
    return write()
  } catch (thrown) {
    const error = thrown as NodeJS.ErrnoException
    if (error?.syscall && error.code && !error.message.startsWith('Cannot write ')) {
      const reason = REASONS[error.code]
      error.message = `Cannot write ${displayPath(file)}: ${reason ? `${reason} (${error.code})` : error.message}.`
    }
    throw thrown
  }
}

/** Has `write` make a temporary file that then becomes `file`. Readers see the old content or the new, never a part. */
export function replaceFile(file: string, write: (temporary: string) => void): void {
  const temporary = temporaryNameFor(file)
  try {
    writing(file, () => {
      write(temporary)
      renameSync(temporary, file)
    })
  } catch (error) {
    rmSync(temporary, { force: true })
    throw error
  }
}

export function writeFileAtomic(file: string, data: Uint8Array | string): void {
  replaceFile(file, (temporary) => writeFileSync(temporary, data))
}
