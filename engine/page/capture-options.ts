/** What stills and recordings can be asked for, and the checks that need no page. */
import { type Bitmap, type Limits, limitMessage, UsageError } from '../../core/index.ts'
import { checkCrop } from './crop.ts'
import { checkOptionNames, positive } from './settings.ts'
import { parseStep } from './steps.ts'

export interface CaptureOptions {
  /** `'#id'`: only the part of the window that this component covers. A recording keeps the area of its first frame. */
  crop?: string | undefined
  /** Marks where a finger touches. */
  showTouches?: boolean | undefined
}

export interface FramesOptions extends CaptureOptions {
  /** What happens during the recording: steps as the command line writes them, or a function that calls the page. */
  steps?: readonly string[] | (() => Promise<unknown>) | undefined
  /** The length in ms. By default the recording runs through the steps and until the page settles. */
  duration?: number | undefined
  /** Frames a second; 50 by default. */
  fps?: number | undefined
}

export interface RecordOptions extends FramesOptions {
  /** How many times a GIF or an APNG plays in all. By default, and at 0, without end. */
  loop?: number | undefined
  /** Hides banding in a GIF with a fixed pattern. */
  dither?: boolean | undefined
  /** Writes a contact sheet of this many frames, 1 to 100, to a `.png`. */
  sheet?: number | undefined
}

/** A whole frame of a recording. Its pixels are the caller's to keep. */
export interface RecordedFrame extends Bitmap {
  /** Milliseconds since the recording began. */
  readonly time: number
}

export const DEFAULT_FPS = 50

export function checkFrameCount(limits: Limits, met: number, what: string): void {
  if (met > limits.frames) throw new UsageError(limitMessage(limits, 'frames', { what, met }))
}

export function checkLength(limits: Limits, lengthMs: number, fps: number = DEFAULT_FPS): void {
  checkFrameCount(limits, (lengthMs * fps) / 1000, `The recording would last ${lengthMs} ms at ${fps} frames a second.`)
}

export function checkCaptureOptions(options: CaptureOptions, others: readonly string[] = []): void {
  checkOptionNames(options, ['crop', 'showTouches', ...others])
  checkCrop(options.crop)
}

export function checkFramesOptions(options: FramesOptions, others: readonly string[] = []): void {
  checkCaptureOptions(options, ['steps', 'duration', 'fps', ...others])
  const { steps = [], duration, fps } = options
  if (fps !== undefined) positive('The frame rate', fps)
  if (duration !== undefined) positive('The duration', duration)
  if (Array.isArray(steps)) for (const step of steps) parseStep(step)
  else if (typeof steps !== 'function') throw new UsageError("steps is a list, such as ['click Play'], or a function.")
}
