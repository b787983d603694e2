/** What the sections share: medians, memory, and the verdict on a target. */
import { existsSync, readdirSync, readFileSync } from 'node:fs'

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b)
  return ((sorted[(sorted.length - 1) >> 1] ?? Number.NaN) + (sorted[sorted.length >> 1] ?? Number.NaN)) / 2
}

/** Runs each job once a round, starting with another each time, and gives the median of each after the warm-up. */
export async function inTurns(
  jobs: readonly (() => Promise<number> | number)[],
  warmUp: number,
  rounds: number,
): Promise<number[]> {
  const times = jobs.map((): number[] => [])
  for (let round = 0; round < warmUp + rounds; round++) {
    for (const offset of jobs.keys()) {
      const index = (round + offset) % jobs.length
      const ms = await jobs[index]?.()
      if (round >= warmUp && ms !== undefined) times[index]?.push(ms)
    }
  }
  return times.map(median)
}

export async function timed(work: () => unknown): Promise<number> {
  const startMs = performance.now()
  await work()
  return performance.now() - startMs
}

/**
 * The resident memory of a process and all below it, in MB: now (`VmRSS`), or the sum of their peaks (`VmHWM`).
 * It is NaN where there is no /proc.
 */
export function memoryMb(pid: number | string, field: 'VmRSS' | 'VmHWM'): number {
  if (!existsSync('/proc/self/status')) return Number.NaN
  try {
    const own = Number(new RegExp(`${field}:\\s+(\\d+)`).exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1] ?? 0)
    const children = readdirSync(`/proc/${pid}/task`).flatMap((task) =>
      readFileSync(`/proc/${pid}/task/${task}/children`, 'utf8').split(' ').filter(Boolean),
    )
    return children.reduce((sum, child) => sum + memoryMb(child, field), own / 1024)
  } catch {
    // It has just ended.
    return 0
  }
}

export const formatMs = (ms: number): string => `${ms < 100 ? ms.toFixed(1) : Math.round(ms).toLocaleString('en')} ms`

/** Prints a ratio against its target. A miss makes the run's exit status 1. */
export function judge(what: string, ratio: number, bound: 'at least' | 'at most', target: number): void {
  const met = bound === 'at least' ? ratio >= target : ratio <= target
  // Rounded toward a miss, so that one never prints as the target itself.
  const shown = (bound === 'at least' ? Math.floor : Math.ceil)(ratio * 100) / 100
  console.log(`${met ? 'met   ' : 'MISSED'} ${what}: ${shown.toFixed(2)} (${bound} ${target})`)
  if (!met) process.exitCode = 1
}
