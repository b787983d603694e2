import { didYouMean } from '../../../core/index.ts'
import { ResourceError } from './error.ts'
import { formatReference, type Reference } from './references.ts'
import values from './system-values.json' with { type: 'json' }

/** Written by scripts/system-values.ts. Each value is the light one, then the dark one if that differs. */
const TABLES: Readonly<Record<string, Readonly<Record<string, string>> | undefined>> = values

/** The value of a `sys.color` or `sys.float` in OpenHarmony's default theme. */
export function systemValue(reference: Reference, dark: boolean): string | undefined {
  const table = TABLES[reference.type] ?? {}
  if (Object.hasOwn(table, reference.name)) return table[reference.name]?.split(' ').at(dark ? -1 : 0)
  const hint = didYouMean(reference.name, Object.keys(table))
  throw new ResourceError(
    'unsupported-value',
    `The system resource '${formatReference(reference)}' is not one that arkshot has.${hint}`,
  )
}
