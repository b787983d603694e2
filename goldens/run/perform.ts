/** Does a job, in a process of the pool. */
import { formatDiagnostic, PageError, resolveLimits, UsageError } from '../../core/index.ts'
import { open, type SceneOptions, surveyFile, withPreviewOptions, withStill } from '../../engine/index.ts'
import type { Outcome } from '../outcome.ts'
import { recordFailure } from '../store/results.ts'
import { verify } from '../verify.ts'
import type { Answer, Checked, CheckJob, Job } from './jobs.ts'
import { overlaid } from './load-config.ts'

/** For one golden, so that a page that logs in a loop fills neither memory nor the terminal. */
const MAX_LOG_LINES = 200

function describe(error: unknown): string {
  const expected = error instanceof PageError || error instanceof UsageError
  if (!(error instanceof Error)) return String(error)
  return expected || 'syscall' in error ? error.message : (error.stack ?? error.message)
}

async function compare(job: CheckJob, listeners: SceneOptions): Promise<Outcome> {
  const { file, struct, steps, at, request, overrides } = job
  const { limits } = overlaid(job.options, overrides)
  const base = { ...job.options, limits, strict: overrides.strict ?? job.options.strict, struct, ...listeners }
  const options = overlaid(job.preview ? await withPreviewOptions(file, base) : base, overrides)
  if (request.kind !== 'animation')
    return withStill({ scene: file, options, steps, at }, (page) => verify(page, request))
  const page = await open(file, options)
  try {
    return await verify(page, { ...request, steps })
  } finally {
    await page.close()
  }
}

async function check(job: CheckJob): Promise<Checked> {
  const startMs = performance.now()
  const log: string[] = []
  const read = new Set<string>()
  const note = (line: string): void => {
    if (log.length <= MAX_LOG_LINES) log.push(log.length < MAX_LOG_LINES ? line : '(The rest is left out.)')
  }
  // Under `strict` a warning is part of the failure's message.
  const strict = job.overrides.strict ?? job.options.strict
  const outcome = await compare(job, {
    onWarning: (warning) => void (strict || note(formatDiagnostic(warning))),
    onConsole: ({ text }) => note(text),
    onRead: (file) => read.add(file),
  }).catch((error) => recordFailure(job.request, 'error', describe(error), Math.round(performance.now() - startMs)))
  return { outcome, log, read: [...read] }
}

export async function perform(job: Job): Promise<Answer> {
  if (job.job === 'check') return check(job)
  try {
    return surveyFile(job.file, resolveLimits(job.limits))
  } catch (error) {
    return { fault: describe(error) }
  }
}
