/** Turns a failed outcome into the words that the report shows. */
import { readFileSync } from 'node:fs'
import { basename, isAbsolute, resolve, sep } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { displayPath } from '../../core/index.ts'
import type { Outcome, Reason, Suspect } from '../outcome.ts'
import { evidencePath } from '../store/results.ts'
import { linesOfDiff, linesOfNewText } from './diff-lines.ts'
import { evidenceFile, obstacleToApproval } from './evidence.ts'
import type { DiffLine, PageFailure } from './page-data.ts'

const REASONS: Readonly<Record<Reason, string>> = {
  missing: 'no golden',
  pixels: 'pixels changed',
  size: 'size changed',
  duration: 'length changed',
  tree: 'layout changed',
  'lfs-pointer': 'Git LFS pointer',
  damaged: 'damaged golden',
  'line-endings': 'converted line endings',
  clash: 'name clash',
  error: 'error',
  timeout: 'timed out',
}

const MAX_MESSAGE_LENGTH = 8000
/** What every shell passes on as it is, and no command takes for an option. */
const PLAIN_WORD = /^[\w.][\w./@-]*$/

export function labelOf({ type, id, text }: Suspect): string {
  return `${type}${id === undefined ? '' : ` #${id}`}${text === undefined ? '' : ` ${JSON.stringify(text)}`}`
}

/** It names the folder as a checkout would hold it, and a golden with an awkward path by its id. */
export function approveCommand(folder: string, outcome?: Outcome): string {
  const near = displayPath(resolve(folder))
  const path = (isAbsolute(near) ? basename(near) : near || '.').replaceAll(sep, '/').replace(/^-/, './-')
  const words = ['npx arkshot approve', PLAIN_WORD.test(path) ? path : `'${path.replaceAll("'", "'\\''")}'`]
  const selector = outcome && [outcome.golden, outcome.id].find((word) => PLAIN_WORD.test(word))
  return [...words, ...(outcome ? [selector ?? 'NAME'] : [])].join(' ')
}

function diffOf(folder: string, outcome: Outcome): DiffLine[] | undefined {
  if (outcome.kind !== 'tree') return undefined
  const difference = evidenceFile(folder, outcome, 'difference')
  if (difference) return linesOfDiff(readFileSync(difference, 'utf8'), evidencePath(outcome, 'difference'))
  const actual = evidenceFile(folder, outcome, 'actual')
  return actual ? linesOfNewText(readFileSync(actual, 'utf8'), evidencePath(outcome, 'actual')) : undefined
}

export function pageFailure(folder: string, outcome: Outcome, pictures: PageFailure['pictures']): PageFailure {
  const { id, name, kind, reason, test, source, golden, animation } = outcome
  const diff = diffOf(folder, outcome)
  // After its first line, the message of a changed tree repeats the start of the diff.
  const message = diff && reason === 'tree' ? outcome.message.replace(/\n.*/s, '') : outcome.message
  const obstacle = obstacleToApproval(folder, outcome)
  const frames = animation && `${animation.changedFrames} of ${animation.frames} differ, at ${animation.fps} fps`
  const facts = Object.entries({ Test: test, Source: source, Golden: golden, Frames: frames })
  const rest = message.length > MAX_MESSAGE_LENGTH ? '… (the rest is in results.json)' : ''
  return {
    id,
    name,
    kind,
    reason: REASONS[reason ?? 'error'],
    message: stripVTControlCharacters(message.slice(0, MAX_MESSAGE_LENGTH)) + rest,
    facts: facts.flatMap(([label, value]) => (value === undefined ? [] : [[label, value] as const])),
    notes: outcome.notes,
    components: outcome.components.map((suspect) => ({
      label: labelOf(suspect),
      source: suspect.source,
      code: suspect.code,
      pixels: suspect.pixels,
    })),
    approval: obstacle === undefined ? { command: approveCommand(folder, outcome) } : { obstacle },
    pictures,
    bounds: outcome.changed?.bounds,
    firstDifferenceMs: outcome.timeMs,
    diff,
  }
}
