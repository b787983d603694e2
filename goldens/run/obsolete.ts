import { dirname, join } from 'node:path'
import { goldenName } from '../store/names.ts'
import { findObsolete } from '../store/ownership.ts'
import { stemOf } from './discover.ts'
import type { CheckJob } from './jobs.ts'
import { goldenOf } from './plan.ts'
import type { Project } from './project.ts'

/** A name that was cut short, which no longer shows whose it is. */
const SHORTENED = /-[0-9a-f]{8}\.[a-z.]+$/

/** Whether `golden` could be one of those of the source file `file`. */
function mayBelong(golden: string, file: string, { root, goldens }: Project): boolean {
  const stem = join(goldens, goldenName(...stemOf(root, file)))
  if (dirname(golden) !== dirname(stem)) return false
  return golden.startsWith(`${stem}.`) || golden.startsWith(`${stem}@`) || SHORTENED.test(golden)
}

/** The goldens that arkshot wrote and that no job has. What the files in `unloaded` would have had is not known. */
export function obsoleteGoldens(project: Project, jobs: readonly CheckJob[], unloaded: readonly string[]): string[] {
  const used = [...jobs.map(goldenOf), project.results]
  return findObsolete(project.goldens, used).filter(
    (golden) => !unloaded.some((file) => mayBelong(golden, file, project)),
  )
}
