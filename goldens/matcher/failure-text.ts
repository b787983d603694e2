import { join } from 'node:path'
import { displayPath } from '../../core/index.ts'
import type { Outcome, Suspect } from '../outcome.ts'

const SUSPECTS_SHOWN = 3

function describeSuspect({ type, id, source }: Suspect): string {
  return `${type}${id === undefined ? '' : `#${id}`}${source ? ` (${source})` : ''}`
}

/** What a failed assertion says. */
export function failureText({ message, reason, components, notes, files }: Outcome, results: string): string {
  const row = (label: string, text: string): string => `  ${`${label}:`.padEnd(12)}${text}`
  const restorable = reason === 'lfs-pointer' || reason === 'line-endings'
  return [
    message,
    ...notes,
    ...components.slice(0, SUSPECTS_SHOWN).map((suspect) => row('component', describeSuspect(suspect))),
    ...Object.entries(files).map(([role, file]) => row(role, displayPath(join(results, file)))),
    ...(restorable ? [] : ['If the actual one is right, run `vitest -u`.']),
  ].join('\n')
}
