import type { Outcome, Status } from '../outcome.ts'

export type Counts = Record<Status, number>

export interface Totals {
  readonly counts: Readonly<Counts>
  /** Those of the failed that gave nothing to compare. */
  readonly errors: number
  readonly elapsedMs: number
}

export function isError({ status, reason }: Outcome): boolean {
  return status === 'failed' && (reason === 'error' || reason === 'timeout')
}

export function totalsOf(outcomes: Iterable<Outcome>): Totals {
  const totals = { counts: { passed: 0, failed: 0, written: 0, updated: 0 }, errors: 0, elapsedMs: 0 }
  for (const outcome of outcomes) {
    totals.counts[outcome.status]++
    totals.elapsedMs += outcome.elapsedMs
    if (isError(outcome)) totals.errors++
  }
  return totals
}
