import { existsSync, lstatSync, realpathSync } from 'node:fs'
import { dirname, join, relative, resolve, sep } from 'node:path'
import { displayPath, UsageError } from '../../core/index.ts'
import type { Outcome } from '../outcome.ts'
import { Unreadable } from '../png/chunks.ts'
import { accept } from '../store/accept.ts'
import { clashKey, EXTENSIONS, goldenFile, isInside } from '../store/names.ts'
import { isOurs, provenanceOf } from '../store/ownership.ts'
import { isLater } from '../store/provenance.ts'
import { readRecords } from '../store/results.ts'
import { evidenceFile, obstacleToApproval, requireResults } from './evidence.ts'
import { changeSinceRun, contentOf, sameContent } from './golden-state.ts'

interface ApproveOptions {
  /** Each is a failure's name, its golden's path or its id; `*` and `?` are wildcards. None means every failure. */
  readonly patterns?: readonly string[] | undefined
  /** The project's root; by default the working folder. */
  readonly root?: string | undefined
  /** Puts the goldens in this folder, by their names, and not where the records say. */
  readonly goldens?: string | undefined
}

/** `golden` is the path in the record. An `unchanged` golden already is what the run drew. */
type Approval =
  | { readonly status: 'approved' | 'unchanged'; readonly golden: string; readonly file: string }
  | { readonly status: 'refused'; readonly golden: string; readonly why: string }

const NEVER_GOLDENS = new Set(['.git', 'node_modules'])

/** A pattern also picks what lies in the folder that it names. */
function matcherOf(pattern: string): (outcome: Outcome) => boolean {
  const source = pattern
    .normalize()
    .replaceAll('\\', '/')
    .replace(/^\.\/|\/$/g, '')
    .replace(/[$()+.[\]^{|}]/g, '\\$&')
    .replace(/\*+/g, '.*')
    .replaceAll('?', '.')
  const expression = new RegExp(`^${source}(/|$)`, 'su')
  return ({ name, golden, id }) => [name, golden, id].some((text) => expression.test(String(text).normalize()))
}

/** Where a path leads once links are followed, though its last parts may not exist yet. */
function realPath(path: string): string {
  const parent = dirname(path)
  if (existsSync(path)) return realpathSync(path)
  return parent === path ? path : join(realPath(parent), relative(parent, path))
}

/** The folder of goldens that a record gives. */
function goldensOf({ name, kind, golden }: Outcome, root: string): string {
  const tail = name.normalize() + EXTENSIONS[kind]
  if (!`/${golden}`.endsWith(`/${tail}`)) throw new UsageError('its record is damaged')
  return resolve(root, golden.slice(0, -tail.length))
}

/** Throws a UsageError that says why not. */
function approveOne(outcome: Outcome, folder: string, { root = '.', goldens: named }: ApproveOptions): Approval {
  const { name, kind, golden } = outcome
  if (typeof name !== 'string' || typeof golden !== 'string' || !Object.hasOwn(EXTENSIONS, kind)) {
    throw new UsageError('its record is damaged')
  }
  const obstacle = obstacleToApproval(folder, outcome)
  if (obstacle) throw new UsageError(obstacle)

  const goldens = named ?? goldensOf(outcome, root)
  const file = goldenFile(goldens, name, kind)
  const [limit, real] = [realPath(resolve(named ?? root)), realPath(file)]
  if (!isInside(limit, real)) throw new UsageError(`it lies outside ${limit}. Name its folder with --goldens`)
  const parts = relative(limit, real).split(sep)
  if (parts.some((part) => NEVER_GOLDENS.has(clashKey(part)))) throw new UsageError('that is no place for a golden')
  const present = lstatSync(file, { throwIfNoEntry: false })
  if (present && !present.isFile()) throw new UsageError('it is a link or a folder')

  const actual = evidenceFile(folder, outcome, 'actual')
  if (present && actual && sameContent(file, actual, kind)) return { status: 'unchanged', golden, file }
  if (isLater(provenanceOf(file))) throw new UsageError('it is in a later format. Upgrade arkshot')
  const change = changeSinceRun(file, outcome, folder)
  if (change) throw new UsageError(`${change}. Run the test again`)
  // A record could name any picture in the project, such as an icon.
  if (present && named === undefined && !isOurs(file) && contentOf(file, kind) !== undefined) {
    throw new UsageError('arkshot did not write that file. If it is a golden, name its folder with --goldens')
  }
  return { status: 'approved', golden, file: accept(outcome, folder, { root, goldens }) }
}

function* failuresIn(folder: string): Generator<Outcome> {
  for (const outcome of readRecords(folder)) if (outcome.status === 'failed') yield outcome
}

/**
 * Makes goldens of what the failures in a results folder drew, telling of each as it goes. One refusal does not stop
 * the others. A pattern that picks nothing is a UsageError, before anything is written.
 */
export function* approveResults(folder: string, options: ApproveOptions = {}): Generator<Approval> {
  requireResults(folder)
  const matchers = new Map(options.patterns?.map((pattern) => [pattern, matcherOf(pattern)]))
  const unmatched = new Map(matchers)
  for (const outcome of failuresIn(folder)) {
    for (const [pattern, matches] of unmatched) if (matches(outcome)) unmatched.delete(pattern)
  }
  if (unmatched.size > 0) {
    const list = [...unmatched.keys()].map((pattern) => `'${pattern}'`).join(' or ')
    throw new UsageError(`No failure in ${displayPath(folder)} matches ${list}.`)
  }
  for (const outcome of failuresIn(folder)) {
    if (matchers.size > 0 && ![...matchers.values()].some((matches) => matches(outcome))) continue
    try {
      yield approveOne(outcome, folder, options)
    } catch (error) {
      if (!(error instanceof UsageError || error instanceof Unreadable)) throw error
      const why = error.message.replace(`Cannot approve ${outcome.golden}: `, '').replace(/\.$/, '')
      yield { status: 'refused', golden: outcome.golden, why }
    }
  }
}
