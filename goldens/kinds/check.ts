/** What the three kinds of golden have in common. */
import { existsSync } from 'node:fs'
import type { Size } from '../../core/index.ts'
import type { Inspector, Page } from '../../engine/index.ts'
import type { Outcome, Reason, Role } from '../outcome.ts'
import { Unreadable } from '../png/chunks.ts'
import type { VerifyRequest } from '../request.ts'
import type { Provenance } from '../store/provenance.ts'

export interface Check {
  readonly page: Page
  readonly inspector: Inspector
  readonly request: VerifyRequest
  readonly root: string
  /** The golden's file, which a check only reads. */
  readonly golden: string
  /** Where in the results folder a mismatch leaves its `actual` and its `difference`. */
  readonly evidence: Readonly<Record<Role, string>>
  /** For the actual file, which may become the golden. */
  provenance(): Provenance
}

/** A mismatch. The check has written the actual file, and the difference if it says so. */
export interface Fault extends Partial<Pick<Outcome, 'timeMs' | 'changed' | 'size' | 'animation' | 'components'>> {
  readonly reason: Reason
  /** Follows the golden's path to make a sentence. */
  readonly problem: string
  /** Lines to show after it. */
  readonly detail?: string
  readonly hasDifference?: boolean
  readonly provenance?: Provenance | undefined
}

/** Gives undefined for a match. */
export type Checker = (check: Check) => Promise<Fault | undefined>

/** The result of `read`, or what is wrong with the golden that it reads. */
export function reading<T>(
  golden: string,
  read: () => T,
): { value: T; fault?: never } | { value?: never; fault: Fault } {
  if (!existsSync(golden)) return { fault: { reason: 'missing', problem: 'does not exist' } }
  try {
    return { value: read() }
  } catch (error) {
    if (error instanceof Unreadable) return { fault: { reason: error.reason, problem: error.message } }
    throw error
  }
}

export function sizeFault(expected: Size, actual: Size): Fault | undefined {
  if (expected.width === actual.width && expected.height === actual.height) return undefined
  const [from, to] = [expected, actual].map(({ width, height }) => ({ width, height })) as [Size, Size]
  return {
    reason: 'size',
    problem: `does not match: the size changed from ${from.width}x${from.height} to ${to.width}x${to.height} px`,
    size: { expected: from, actual: to },
  }
}
