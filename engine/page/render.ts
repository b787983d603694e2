/** Whole jobs, from a scene's path to a result, as the command line offers them. */
import { UsageError, writeFileAtomic } from '../../core/index.ts'
import { isOnePng } from '../export/index.ts'
import type { RecordOptions } from './capture-options.ts'
import { checkCrop } from './crop.ts'
import { open } from './open.ts'
import type { OpenPage, Page } from './page.ts'
import { withOwnPreview } from './preview.ts'
import { type Progress, planRecording } from './recording.ts'
import { resolveSettings, type SceneOptions } from './settings.ts'
import { parseStep } from './steps.ts'

interface StillJob {
  readonly scene: string
  readonly options: SceneOptions
  /** Whether those that are not given are to come from the scene's `@Preview`. */
  readonly preview?: boolean | undefined
  readonly steps: readonly string[]
  /** Milliseconds after the last step. Without it, once finite animations have ended. */
  readonly at?: number | undefined
}

interface RenderJob extends StillJob, Omit<RecordOptions, 'steps'> {
  readonly output: string
  /** Hears of each frame of a recording. */
  readonly onProgress?: ((progress: Progress) => void) | undefined
}

async function withPage<T>(
  { scene, options, preview, steps }: StillJob,
  use: (page: OpenPage) => Promise<T>,
): Promise<T> {
  // A mistyped step is reported before the page is loaded.
  for (const step of steps) parseStep(step)
  const page = (await open(scene, preview ? await withOwnPreview(scene, options) : options)) as OpenPage
  try {
    return await use(page)
  } finally {
    await page.close()
  }
}

/** Hands `read` the page at the moment of the still. */
export async function withStill<T>(job: StillJob, read: (page: Page) => T | Promise<T>): Promise<T> {
  if (job.at !== undefined && job.at < 0) throw new UsageError(`--at takes milliseconds, 0 or more, not ${job.at}.`)
  return withPage(job, async (page) => {
    await page.do(...job.steps)
    await (job.at === undefined ? page.settle() : page.wait(job.at))
    return read(page)
  })
}

const RECORDING_ONLY = ['duration', 'fps', 'loop', 'dither'] as const

/** Writes a still or a recording, by the name of `job.output`. A wrong call is reported before the page is loaded. */
export async function renderToFile(job: RenderJob): Promise<void> {
  const { output, steps, crop, showTouches, duration, fps, loop, dither, sheet } = job
  if (isOnePng(output) && sheet === undefined) {
    const stray = RECORDING_ONLY.find((name) => job[name] !== undefined)
    if (stray) {
      throw new UsageError(
        `--${stray} is for recordings. Use --at to pick the moment of a PNG, or write a .gif, an .apng or a --sheet.`,
      )
    }
    checkCrop(crop)
    writeFileAtomic(output, await withStill(job, (page) => page.png({ crop, showTouches })))
    return
  }
  const options = { steps, crop, showTouches, duration, fps, loop, dither, sheet }
  const openSink = planRecording(output, options, resolveSettings({ background: job.options.background }).background)
  if (job.at !== undefined) throw new UsageError('--at is for stills. Use --duration to set the length of a recording.')
  await withPage(job, (page) => page.film(openSink, options, job.onProgress))
}
