import { displayPath, resolveLimits, UsageError } from '../../core/index.ts'
import { isInside, portablePath } from '../store/names.ts'
import { recordFailure } from '../store/results.ts'
import { findSources, matcherOf, otherSources } from './discover.ts'
import type { Answer, Checked, CheckJob, SurveyJob } from './jobs.ts'
import { type Plan, planJobs, type Surveys } from './plan.ts'
import { Pool } from './pool.ts'
import type { Project } from './project.ts'

const STILL_TIMEOUT_MS = 15_000
const ANIMATION_TIMEOUT_MS = 60_000
/** Surveying runs none of the page's code, so the user's limit is not for it. */
const SURVEY_TIMEOUT_MS = 60_000

export interface Found extends Plan {
  readonly surveys: Surveys
  /** Whether the paths take in every scene of the project, and nothing beyond it. */
  readonly whole: boolean
  /** A sentence for each folder at the paths that cannot be read. */
  readonly unread: readonly string[]
}

/** A project with processes to work on it. It has to be closed. */
export class Session {
  readonly project: Project
  readonly pool: Pool

  constructor(project: Project, pool: Pool = new Pool(project.workers)) {
    this.project = project
    this.pool = pool
  }

  /** Finds the scenes at the project's paths. The files in `known` are not read again. */
  async find(known: Surveys = new Map()): Promise<Found> {
    const { project } = this
    const { files, unread } = findSources(project.paths, project)
    const answers: Answer<SurveyJob>[] = []
    await this.pool.each(files, async (file, index) => {
      answers[index] = known.get(file) ?? (await this.survey(file))
    })
    const surveys = new Map(answers.map((answer, index) => [files[index] as string, answer]))
    const plan = planJobs(project, surveys)
    if (plan.jobs.length === 0) {
      const places = project.paths.map((path) => displayPath(path) || '.').join(', ')
      const kinds = "an @Entry or @Preview struct, or a .ts file that imports 'arkshot' and has a default export"
      throw new UsageError([`No scene was found in ${places}. A scene is ${kinds}.`, ...unread].join('\n'))
    }
    return { ...plan, surveys, unread, whole: unread.length === 0 && (await this.isWhole(files)) }
  }

  async check(job: CheckJob): Promise<Checked> {
    const failed = (outcome: Checked['outcome']): Checked => ({ outcome, log: [], read: [] })
    if (job.fault !== undefined) return failed(recordFailure(job.request, 'error', job.fault))
    const timeoutMs =
      this.project.timeoutMs ?? (job.request.kind === 'animation' ? ANIMATION_TIMEOUT_MS : STILL_TIMEOUT_MS)
    const answer = await this.pool.do(job, timeoutMs)
    if (!('lost' in answer)) return answer
    const message = `${displayPath(job.file)}: ${answer.lost}`
    const { timedOut } = answer
    return failed(recordFailure(job.request, timedOut ? 'timeout' : 'error', message, timedOut ? timeoutMs : 0))
  }

  close(): Promise<void> {
    return this.pool.close()
  }

  /** The highest limit that a golden of the file could have. Each is held to its own when its page is opened. */
  private sourceBytesFor(file: string): number {
    const { root, config, options } = this.project
    const raised = (config.scenarios ?? []).flatMap(({ scene, options }) => {
      const own = options?.limits?.sourceBytes
      return own !== undefined && matcherOf([scene].flat())(portablePath(root, file)) ? own : []
    })
    return Math.max(resolveLimits(options.limits).sourceBytes, ...raised)
  }

  private async survey(file: string): Promise<Answer<SurveyJob>> {
    const limits = { sourceBytes: this.sourceBytesFor(file) }
    const answer = await this.pool.do({ job: 'survey', file, limits }, SURVEY_TIMEOUT_MS)
    return 'lost' in answer ? { fault: `${displayPath(file)}: ${answer.lost}` } : answer
  }

  private async isWhole(files: readonly string[]): Promise<boolean> {
    const { project } = this
    if (!files.every((file) => isInside(project.root, file))) return false
    for (const { path, fault } of otherSources(files, project)) {
      if (fault) return false
      const survey = await this.survey(path)
      if ('fault' in survey || survey.broken || survey.scenes.length > 0) return false
    }
    return true
  }
}
