import type { Page } from '../engine/index.ts'
import type { Outcome } from './outcome.ts'
import type { VerifyRequest } from './request.ts'

/**
 * Compares a page with its golden, and leaves the outcome in the results folder. Only an update writes to the goldens,
 * and only on a mismatch. It rejects, and records nothing, if the page throws or the request makes no sense: pass that
 * to `recordFailure`.
 */
export async function verify(_page: Page, _request: VerifyRequest): Promise<Outcome> {
  throw new Error('verify is not connected yet.')
}
