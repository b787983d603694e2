/** Runs the built command line under a cap on memory and time. It needs Linux, with `prlimit`, `timeout` and GNU `time`. */
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { fileURLToPath } from 'node:url'

export const CLI = fileURLToPath(new URL('../../dist/cli.js', import.meta.url))

const CAP_SECONDS = 40
/** On all that a process may write to, which is well above what is resident. */
const CAP_BYTES = 3 * 2 ** 30

export interface Run {
  readonly status: number | null
  /** Standard output and standard error. */
  readonly output: string
  readonly seconds: number
  /** The most that one process had resident. */
  readonly peakMb: number
}

export async function runCapped(cwd: string, args: readonly string[]): Promise<Run> {
  const caps = ['timeout', '--signal=KILL', `${CAP_SECONDS}`, 'prlimit', `--data=${CAP_BYTES}`, '--core=0']
  const child = spawn('time', ['--quiet', '--format=%e %M', ...caps, process.execPath, CLI, ...args], { cwd })
  let [stdout, stderr] = ['', '']
  child.stdout.on('data', (text) => {
    stdout += text
  })
  child.stderr.on('data', (text) => {
    stderr += text
  })
  const [status] = await once(child, 'close')
  const [figures = '', seconds, kilobytes] = /([\d.]+) (\d+)\n$/.exec(stderr) ?? []
  const output = stdout + stderr.slice(0, stderr.length - figures.length)
  return { status, output, seconds: Number(seconds), peakMb: Math.round(Number(kilobytes) / 1024) }
}
