import { type Bitmap, type Rect, sameValue } from '../../core/index.ts'
import { ApngSink, OutputFile } from '../../engine/index.ts'
import type { Masks } from '../compare/masks.ts'
import { comparePixels, type Difference, describeChange, differencePicture } from '../compare/pixels.ts'
import { findSuspects } from '../compare/suspects.ts'
import { type Check, type Fault, reading, sizeFault } from './check.ts'
import { Playback, replay, SLACK_MS } from './playback.ts'

const rounded = (ms: number): number => Math.round(ms * 1000) / 1000

/** Compares the frames of a recording with the golden's pixels while the page stands at each, from any tick on. */
export class FrameComparison {
  private readonly check: Check
  private readonly masks: Masks
  private readonly fps: number
  private readonly playback: Playback
  /** What stops the comparison: a golden that cannot be read, or is of another size. */
  private obstacle: Fault | undefined
  private first: Fault | undefined
  private changedFrames = 0
  private differences: ApngSink | undefined
  /** What the last comparison was of, and what it found. */
  private last: { readonly of: unknown; readonly difference: Difference | undefined } | undefined

  constructor(check: Check, masks: Masks, fps: number) {
    this.check = check
    this.masks = masks
    this.fps = fps
    this.playback = new Playback(check.golden)
  }

  /** `actual` is the whole picture of `area`, and `moved` says whether it differs from the tick before. */
  add(timeMs: number, actual: Bitmap, moved: boolean, area: Rect): void {
    if (this.obstacle) return
    const { value: frame, fault } = reading(this.check.golden, () => this.playback.at(timeMs))
    this.obstacle = fault ?? (frame && sizeFault(frame.pixels, actual))
    if (this.obstacle || !frame) return
    const masks = this.masks.rects(area)
    const of = [frame.timeMs, masks]
    if (moved || !sameValue(of, this.last?.of)) {
      const difference = comparePixels(frame.pixels, actual, this.check.request.tolerance, masks)
      this.last = { of, difference }
      if (difference && !this.first) this.fail(timeMs, difference, area)
      this.differences?.add({ timeMs, x: 0, y: 0, pixels: differencePicture(frame.pixels, difference) })
    }
    if (this.last?.difference) this.changedFrames++
  }

  finish(endMs: number): Fault | undefined {
    if (this.obstacle) return this.obstacle
    const { value: storedMs, fault } = reading(this.check.golden, () => this.playback.lengthMs())
    if (fault) return fault
    const { fps, first, changedFrames } = this
    const sharedMs = Math.min(storedMs, endMs)
    const lengthMs = { expected: rounded(storedMs), actual: rounded(endMs) }
    const frames = Math.max(0, Math.ceil(((sharedMs - SLACK_MS) * fps) / 1000))
    const animation = { fps, lengthMs, frames, changedFrames }
    const resized = Math.abs(storedMs - endMs) > SLACK_MS
    const length = `the length changed from ${lengthMs.expected} to ${lengthMs.actual} ms`
    if (!first) {
      const timeMs = rounded(sharedMs)
      const problem = `first differs at ${timeMs} ms: ${length}`
      return resized ? { reason: 'duration', problem, timeMs, animation } : undefined
    }
    this.differences?.finish(sharedMs)
    const detail = `${changedFrames} of ${frames} frames differ${resized ? `, and ${length}` : ''}.`
    return { ...first, detail, animation, hasDifference: this.differences !== undefined }
  }

  close(): void {
    this.playback.close()
    this.differences?.abort()
  }

  private fail(atMs: number, difference: Difference, area: Rect): void {
    const { inspector, request, root, golden, evidence } = this.check
    const { changed } = difference
    const timeMs = rounded(atMs)
    const problem = `first differs at ${timeMs} ms: ${describeChange(changed)}`
    const components = findSuspects(inspector.shown(), area, difference, root)
    this.first = { reason: 'pixels', problem, timeMs, changed, components }
    if (request.update) return
    this.differences = new ApngSink(new OutputFile(evidence.difference), { fps: this.fps })
    replay(golden, atMs, this.differences, (pixels) => differencePicture(pixels, undefined))
  }
}
