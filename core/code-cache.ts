/**
 * V8's bytecode for large scripts, kept on disk. V8 compiles a function when it is first called, so the code is saved
 * after work has been done, not as the script loads.
 */
import { isAscii } from 'node:buffer'
import { closeSync, openSync, readSync, statSync } from 'node:fs'
import { join } from 'node:path'
import vm from 'node:vm'
import { DiskCache } from './disk-cache.ts'
import { cacheFolder } from './files.ts'

const MAX_BYTES = 64 << 20

/** The code is saved again after so many jobs in one process, by when more of it has been compiled. */
const MILESTONES = [1, 16, 256]

export interface CachedScript {
  readonly script: vm.Script
  /** Whether V8 took the code from the cache. */
  readonly hit: boolean
  /** Writes the code as it is after `jobs` jobs, unless the cache has that of as long a run. */
  save(jobs: number): void
}

/** `head` and `tail` are ASCII. Joining strings instead would copy megabytes once more. */
function readBetween(head: string, file: string, size: number, tail: string): string {
  const bytes = Buffer.allocUnsafe(head.length + size + tail.length)
  bytes.write(head)
  const descriptor = openSync(file, 'r')
  let end = head.length
  try {
    for (let count = 1; count > 0; end += count)
      count = readSync(descriptor, bytes, end, head.length + size - end, null)
  } finally {
    closeSync(descriptor)
  }
  const whole = bytes.subarray(0, end + bytes.write(tail, end))
  return whole.toString(isAscii(whole) ? 'latin1' : 'utf8')
}

/**
 * Compiles a file as the body of a function of `parameters`, which is the script's value. `variant` tells apart
 * versions of the file, and uses that run different parts of it.
 */
export function cachedScript(file: string, parameters: readonly string[], variant: string): CachedScript {
  const { size, mtimeMs } = statSync(file)
  const { version, versions, arch, platform, execArgv, env } = process
  // V8 checks its own version and flags, but of the source only the length. Other options may hold a whole program.
  const flags = execArgv.filter((option) => option.startsWith('--'))
  const runtime = [version, versions.v8, arch, platform, flags, env.NODE_OPTIONS]
  const key = JSON.stringify([file, size, mtimeMs, parameters, variant, runtime])
  const cache = new DiskCache(join(cacheFolder(), 'code'), MAX_BYTES)
  // The last byte counts the milestones that the writer had passed.
  const entry = cache.read(key)
  const source = readBetween(`(function (${parameters}) {`, file, size, '\n})')
  const script = new vm.Script(source, { filename: file, cachedData: entry?.subarray(0, -1) })
  const hit = script.cachedDataRejected === false
  let saved = hit ? (entry?.at(-1) ?? 0) : 0
  return {
    script,
    hit,
    save(jobs) {
      const passed = MILESTONES.filter((milestone) => jobs >= milestone).length
      if (passed <= saved) return
      saved = passed
      cache.write(key, Buffer.concat([script.createCachedData(), Buffer.of(passed)]))
    },
  }
}

const kept: CachedScript[] = []
let jobsDone = 0
let jobsOpen = 0

/** Has a script's code saved as jobs end. */
export function keepCode(script: CachedScript): void {
  kept.push(script)
}

function endJob(): void {
  jobsDone++
  for (const script of kept) script.save(jobsDone)
}

/** Starts a piece of real work, such as a page. It ends when the result is called, once, or with the process. */
export function startJob(): () => void {
  if (jobsOpen++ === 0) process.on('exit', endJob)
  return () => {
    if (--jobsOpen === 0) process.off('exit', endJob)
    endJob()
  }
}
