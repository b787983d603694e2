import { renameSync, rmSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { temporaryNameFor, writing } from '../core/index.ts'
import { Inspector, type Page } from '../engine/index.ts'
import { checkSubject } from './check-subject.ts'
import { checkAnimation } from './kinds/animation.ts'
import type { Check, Checker, Fault } from './kinds/check.ts'
import { checkStill } from './kinds/still.ts'
import { checkTree } from './kinds/tree.ts'
import type { GoldenKind, Outcome, Reason, Role } from './outcome.ts'
import type { VerifyRequest } from './request.ts'
import { copyAtomic } from './store/accept.ts'
import { goldenFile } from './store/names.ts'
import { currentProvenance, isLater, versionNotes } from './store/provenance.ts'
import { evidencePath, type Identity, identify, writeRecord } from './store/results.ts'

const CHECKERS: Readonly<Record<GoldenKind, Checker>> = {
  still: checkStill,
  animation: checkAnimation,
  tree: checkTree,
}

/** Those for which there is an expected picture or tree to show. */
const MISMATCHES: readonly Reason[] = ['pixels', 'size', 'duration', 'tree']

type Verdict = Omit<Outcome, keyof Identity | 'elapsedMs'>

const NOTHING = { message: '', components: [], notes: [], files: {} } as const

function update({ evidence, golden }: Check, { reason }: Fault): Verdict {
  copyAtomic(evidence.actual, golden)
  return { status: reason === 'missing' ? 'written' : 'updated', reason, ...NOTHING }
}

function fail(check: Check, identity: Identity, fault: Fault): Verdict {
  const { problem, detail, hasDifference, provenance, components = [], ...facts } = fault
  const readable = MISMATCHES.includes(fault.reason)
  if (readable) copyAtomic(check.golden, check.evidence.expected)
  const later = isLater(provenance)
    ? ` It is in format ${provenance.format}, from a later version. Upgrade arkshot to read it.`
    : ''
  return {
    status: 'failed',
    ...facts,
    message: `The golden ${identity.golden} ${problem}.${later}${detail ? `\n${detail}` : ''}`,
    components,
    notes: versionNotes(provenance, check.provenance()),
    files: {
      ...(readable && { expected: evidencePath(identity, 'expected') }),
      actual: evidencePath(identity, 'actual'),
      ...(hasDifference && { difference: evidencePath(identity, 'difference') }),
    },
  }
}

/**
 * Compares a page with its golden, and leaves the outcome in the results folder. Only an update writes to the goldens,
 * and only on a mismatch. It rejects, and records nothing, if the page throws or the request makes no sense: pass that
 * to `recordFailure`.
 */
export async function verify(page: Page, request: VerifyRequest): Promise<Outcome> {
  const startMs = performance.now()
  const inspector = new Inspector(page)
  checkSubject(request)
  const identity = identify(request)
  const results = resolve(request.results)
  const place = (role: Role): string => join(results, evidencePath(identity, role))
  // Another run may clear the folder at any time, and spares only a temporary file.
  const actual = temporaryNameFor(place('actual'))
  const check: Check = {
    page,
    inspector,
    request,
    root: resolve(request.root ?? '.'),
    golden: goldenFile(request.goldens, request.name, identity.kind),
    evidence: { expected: place('expected'), actual, difference: place('difference') },
    provenance: () => currentProvenance(inspector, request.writer ?? 'cli'),
  }
  let verdict: Verdict = { status: 'passed', ...NOTHING }
  try {
    const fault = await CHECKERS[identity.kind](check)
    if (fault)
      verdict = request.update && !isLater(fault.provenance) ? update(check, fault) : fail(check, identity, fault)
    if (verdict.files.actual) writing(place('actual'), () => renameSync(actual, place('actual')))
  } finally {
    rmSync(actual, { force: true })
  }
  const outcome: Outcome = { ...identity, ...verdict, elapsedMs: Math.round(performance.now() - startMs) }
  writeRecord(results, outcome)
  return outcome
}
