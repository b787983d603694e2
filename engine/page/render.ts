/** Whole jobs, from a scene's path to a result, as the command line offers them. */
import { extname } from 'node:path'
import { UsageError, writeFileAtomic } from '../../core/index.ts'
import { open } from './open.ts'
import type { Page, RecordOptions } from './page.ts'
import type { SceneOptions } from './settings.ts'
import { parseStep } from './steps.ts'

export interface StillJob {
  readonly scene: string
  readonly options: SceneOptions
  readonly steps: readonly string[]
  /** Milliseconds after the last step. Without it, once finite animations have ended. */
  readonly at?: number | undefined
}

export interface RenderJob extends StillJob, Omit<RecordOptions, 'steps'> {
  readonly output: string
}

async function withPage<T>({ scene, options, steps }: StillJob, use: (page: Page) => Promise<T>): Promise<T> {
  // A mistyped step is reported before the page is loaded.
  for (const step of steps) parseStep(step)
  const page = await open(scene, options)
  try {
    return await use(page)
  } finally {
    await page.close()
  }
}

/** Hands `read` the page at the moment of the still. */
export function withStill<T>(job: StillJob, read: (page: Page) => T | Promise<T>): Promise<T> {
  return withPage(job, async (page) => {
    await page.do(...job.steps)
    await (job.at === undefined ? page.settle() : page.wait(job.at))
    return read(page)
  })
}

/** Writes a still or a recording, by the extension of `job.output`. */
export async function renderToFile(job: RenderJob): Promise<void> {
  const { output, steps, duration, fps } = job
  if (extname(output).toLowerCase() === '.png') {
    if (duration !== undefined || fps !== undefined) {
      throw new UsageError(
        '--duration and --fps are for recordings. Use --at to pick the moment of a PNG, or write a .gif.',
      )
    }
    writeFileAtomic(output, await withStill(job, (page) => page.png()))
  } else {
    if (job.at !== undefined)
      throw new UsageError('--at is for stills. Use --duration to set the length of a recording.')
    await withPage(job, (page) => page.record(output, { steps, duration, fps }))
  }
}
