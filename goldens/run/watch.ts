/** `arkshot test --watch`: a run, and then another of whatever each saved file affects. */
import { existsSync, statSync } from 'node:fs'
import { basename, dirname, resolve, sep } from 'node:path'
import { UsageError } from '../../core/index.ts'
import { type Changed, Changes } from './changes.ts'
import { walk } from './discover.ts'
import type { CheckJob } from './jobs.ts'
import { CONFIG_NAMES } from './load-config.ts'
import { goldenOf, type Surveys } from './plan.ts'
import { openProject, type Project, type RunOptions } from './project.ts'
import { type RunListener, type RunSummary, runJobs, select } from './run-goldens.ts'
import { Session } from './session.ts'

export interface WatchListener extends RunListener {
  onSummary(summary: RunSummary): void
  /** A run could not start, as when the configuration is half written. The watch goes on. */
  onFault(error: UsageError): void
}

/** What a golden's last check depended on. */
interface Trace {
  readonly read: readonly string[]
  /** It failed to run, or it warned, perhaps for want of a file. */
  readonly wanting: boolean
}

/** The module that `path` is a resource of, if it is one. */
function resourcesAbove(path: string): string | undefined {
  const at = `${path}${sep}`.lastIndexOf(`${sep}resources${sep}`)
  return at < 0 ? undefined : path.slice(0, at)
}

const isAt = (file: string, path: string): boolean => file === path || file.startsWith(path + sep)

class Watch {
  readonly changes = new Changes()
  session: Session
  private readonly listener: WatchListener
  private surveys: Surveys = new Map()
  /** By golden. A job that has none is due. */
  private readonly traces = new Map<string, Trace>()
  private configured = true

  constructor(project: Project, listener: WatchListener) {
    this.session = new Session(project)
    this.listener = listener
  }

  async pass(changed: Changed): Promise<void> {
    const { root, files, asked, results } = this.session.project
    const paths = [...changed.keys()].filter((path) => !isAt(path, results))
    if (changed.size > 0 && paths.length === 0) return
    this.forgetAffected(paths, changed)
    const isConfig = (path: string): boolean =>
      files.includes(path) || (dirname(path) === root && CONFIG_NAMES.includes(basename(path)))
    // Files are known by their real paths, so any may have been reached through a link. What a configuration that
    // failed has imported is not known either.
    if (this.changes.relinked(paths) || !this.configured || paths.some(isConfig)) {
      this.configured = false
      this.traces.clear()
      // A survey depends on the limits.
      this.surveys = new Map()
      this.session = new Session(await openProject(asked), this.session.pool)
      this.configured = true
    }
    this.changes.watch(foldersOf(this.session.project))
    const found = await this.session.find(this.surveys)
    this.surveys = found.surveys
    const due = select(this.session, found).filter((job) => !this.traces.has(goldenOf(job)))
    if (due.length === 0 && changed.size > 0) return
    const summary = await runJobs(this.session, found, due, {
      ...this.listener,
      onResult: (checked, job) => {
        const { outcome, read, log } = checked
        this.trace(job, read, log.length > 0 || outcome.reason === 'error' || outcome.reason === 'timeout')
        this.listener.onResult?.(checked, job)
      },
    })
    this.listener.onSummary(summary)
  }

  private trace(job: CheckJob, files: readonly string[], wanting: boolean): void {
    // An update writes goldens itself; otherwise a golden that is approved or checked out is checked again.
    const golden = job.request.update ? [] : [goldenOf(job)]
    const read = [job.file, ...files.map((file) => resolve(file)), ...golden]
    this.traces.set(goldenOf(job), { read, wanting })
    this.changes.watch(read.map((file) => dirname(file)))
  }

  private forgetAffected(paths: readonly string[], changed: Changed): void {
    const touched = (file: string): boolean => paths.some((path) => isAt(file, path))
    this.surveys = new Map([...this.surveys].filter(([file]) => !touched(file)))
    const known = new Set([...this.traces].flatMap(([golden, { read }]) => [golden, ...read]))
    const { goldens } = this.session.project
    // A file that nobody has read may be one that a page lacks, or a resource that outranks one that it uses.
    const strangers = paths.filter((path) => !known.has(path) && (!isAt(path, goldens) || resourcesAbove(path)))
    const arrived = strangers.filter((path) => changed.get(path))
    const modules = new Set(arrived.flatMap((path) => resourcesAbove(path) ?? []))
    const wanted = arrived.length > 0 || strangers.some((path) => /\.(e?ts|js)$/.test(path))
    for (const [golden, { read, wanting }] of this.traces) {
      const outranked = read.some((file) => modules.has(resourcesAbove(file) ?? ''))
      if (read.some(touched) || outranked || (wanting && wanted)) this.traces.delete(golden)
    }
  }
}

function* foldersOf(project: Project): Generator<string> {
  yield* project.files.map((file) => dirname(file))
  for (const top of new Set([project.root, ...project.paths])) {
    if (!existsSync(top) || !statSync(top).isDirectory()) yield dirname(top)
    else for (const each of walk(top, project)) if (each.isFolder) yield each.path
  }
}

/** Goes on until `signal` aborts. */
export async function watchGoldens(options: RunOptions, listener: WatchListener, signal?: AbortSignal): Promise<void> {
  if (options.prune)
    throw new UsageError('--prune cannot be used with --watch: a half-written page would lose goldens.')
  const watch = new Watch(await openProject(options), listener)
  signal?.addEventListener('abort', () => watch.changes.close())
  try {
    for (let changed: Changed | undefined = new Map(); changed; changed = await watch.changes.next()) {
      await watch.pass(changed).catch((error) => {
        if (!(error instanceof UsageError)) throw error
        listener.onFault(error)
      })
    }
  } finally {
    watch.changes.close()
    await watch.session.close()
  }
}
