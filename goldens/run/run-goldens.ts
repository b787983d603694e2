/** One run of `arkshot test`, from the search for scenes to the results folder. */
import { rmdirSync, rmSync } from 'node:fs'
import { dirname } from 'node:path'
import { UsageError } from '../../core/index.ts'
import type { Status } from '../outcome.ts'
import { clearSummaries, finishResults } from '../report/index.ts'
import { isInside, portablePath } from '../store/names.ts'
import { clearResults } from '../store/results.ts'
import type { Checked, CheckJob } from './jobs.ts'
import { obsoleteGoldens } from './obsolete.ts'
import { openProject, type RunOptions } from './project.ts'
import { type Found, Session } from './session.ts'
import { shareOf } from './shard.ts'

export interface RunListener {
  /** Hears of each golden in the order of their names, however many processes there are. */
  onResult?(checked: Checked, job: CheckJob): void
  onProgress?(done: number, total: number): void
}

export interface RunSummary {
  readonly counts: Readonly<Record<Status, number>>
  /** Undefined unless the run was complete. With `prune`, they have been removed. */
  readonly obsolete: readonly string[] | undefined
  /** A sentence for each folder that could not be searched. With any, the run was not complete. */
  readonly unread: readonly string[]
  /** Whether a failure left something that `arkshot approve` can accept. */
  readonly approvable: boolean
  /** The results folder. */
  readonly results: string
}

/** The jobs that the filter and the shard leave. */
export function select({ project }: Session, { jobs, unused, whole }: Found): readonly CheckJob[] {
  if (whole && unused.length > 0) throw new UsageError(unused.join('\n'))
  const { filter = '', shard } = project.asked
  const kept = jobs.filter(({ request }) => request.name.toLowerCase().includes(filter.toLowerCase()))
  if (kept.length === 0) {
    throw new UsageError(`No golden's name contains '${filter}'. The first is '${jobs[0]?.request.name}'.`)
  }
  return shard ? shareOf(kept, shard) : kept
}

/** Removes a golden, and the folders that this leaves empty. */
function prune(golden: string, goldens: string): void {
  rmSync(golden, { force: true })
  try {
    for (let folder = dirname(golden); isInside(goldens, folder); folder = dirname(folder)) rmdirSync(folder)
  } catch {
    // The folder has other files.
  }
}

/** Checks `jobs`, which are some or all of those found. */
export async function runJobs(
  session: Session,
  found: Found,
  jobs: readonly CheckJob[],
  listener: RunListener,
): Promise<RunSummary> {
  const { project } = session
  const { asked, results } = project
  const counts = { passed: 0, failed: 0, written: 0, updated: 0 }
  const unloaded = new Set([...found.surveys].flatMap(([file, each]) => ('fault' in each || each.broken ? file : [])))
  const early = new Map<number, Checked>()
  let told = 0
  let approvable = false
  clearSummaries(results)
  clearResults(results)
  await session.pool.each(jobs, async (job, index) => {
    const checked = await session.check(job)
    const { status, reason, files } = checked.outcome
    approvable ||= files.actual !== undefined
    counts[status]++
    if (reason === 'error' || reason === 'timeout') unloaded.add(job.file)
    early.set(index, checked)
    for (let next = early.get(told); next; next = early.get(told)) {
      early.delete(told)
      listener.onResult?.(next, jobs[told++] as CheckJob)
    }
    listener.onProgress?.(told + early.size, jobs.length)
  })
  const complete = found.whole && jobs.length === found.jobs.length && asked.filter === undefined && !asked.shard
  const obsolete = complete ? obsoleteGoldens(project, jobs, [...unloaded]) : undefined
  if (asked.prune) for (const golden of obsolete ?? []) prune(golden, project.goldens)
  const left = asked.prune ? [] : obsolete?.map((golden) => portablePath(project.root, golden))
  finishResults(results, { shard: asked.shard, obsolete: left, notes: found.unread })
  return { counts, obsolete, unread: found.unread, approvable, results }
}

export async function runGoldens(options: RunOptions, listener: RunListener = {}): Promise<RunSummary> {
  const session = new Session(await openProject(options))
  try {
    const found = await session.find()
    return await runJobs(session, found, select(session, found), listener)
  } finally {
    await session.close()
  }
}
