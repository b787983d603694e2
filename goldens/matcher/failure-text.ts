import { join } from 'node:path'
import { displayPath } from '../../core/index.ts'
import type { Outcome, Suspect } from '../outcome.ts'

const SUSPECTS_SHOWN = 3

function describeSuspect({ type, id, source }: Suspect): string {
  return `${type}${id === undefined ? '' : `#${id}`}${source ? ` (${source})` : ''}`
}

const row = (label: string, text: string): string => `  ${`${label}:`.padEnd(12)}${text}`

/** What went wrong, the versions that have changed, and the first components under the change. */
export function explainFailure({ message, notes, components }: Outcome): string {
  const suspects = components.slice(0, SUSPECTS_SHOWN).map((suspect) => row('component', describeSuspect(suspect)))
  return [message, ...notes, ...suspects].join('\n')
}

/** What a failed assertion says. */
export function failureText(outcome: Outcome, results: string): string {
  const { reason, files } = outcome
  const restorable = reason === 'lfs-pointer' || reason === 'line-endings'
  return [
    explainFailure(outcome),
    ...Object.entries(files).map(([role, file]) => row(role, displayPath(join(results, file)))),
    ...(restorable ? [] : ['If the actual one is right, run `vitest -u`.']),
  ].join('\n')
}
