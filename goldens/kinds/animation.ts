import { isEmpty, pageError, type Rect } from '../../core/index.ts'
import { ApngSink, DEFAULT_FPS, type Frame, type FrameSink, OutputFile, WholePicture } from '../../engine/index.ts'
import { Masks } from '../compare/masks.ts'
import { addRecord, digestOfChange, type Inspection, inspectPicture } from '../png/record.ts'
import { type Check, type Fault, reading } from './check.ts'
import { FrameComparison } from './frame-comparison.ts'
import { replay } from './playback.ts'

/** Virtual time after which a recording that was given no duration counts as endless. */
const MAX_OPEN_ENDED_MS = 60_000

/**
 * While each frame has the digest that the golden records, nothing is decoded or encoded. From the first that has not,
 * pixels are compared and the actual file is written, its earlier frames being copied from the golden.
 */
class AnimationCheck implements FrameSink {
  fault: Fault | undefined
  private readonly check: Check
  private readonly fps: number
  private readonly masks: Masks
  private readonly stored: Inspection | undefined
  private readonly picture = new WholePicture()
  private readonly digests: string[] = []
  private area: Rect | undefined
  private actual: ApngSink | undefined
  private comparison: FrameComparison | undefined

  constructor(check: Check) {
    const { value, fault } = reading(check.golden, () => inspectPicture(check.golden))
    this.check = check
    this.fps = check.request.fps ?? DEFAULT_FPS
    this.masks = new Masks(check.inspector, check.request.masks)
    this.stored = value
    this.fault = fault
  }

  add(frame: Frame): void {
    const { check, picture } = this
    const { timeMs } = frame
    if (check.request.duration === undefined && timeMs > MAX_OPEN_ENDED_MS) {
      const message = `The animation has not ended after ${MAX_OPEN_ENDED_MS} ms. Give its golden a duration.`
      throw pageError('endless-animation', message)
    }
    this.area ??= check.inspector.area(check.request.node)
    this.masks.look()
    const changed = picture.changeBy(frame)
    const moved = !isEmpty(changed)
    picture.apply(frame)
    const following = this.actual !== undefined
    this.note(moved ? digestOfChange(picture, changed, this.fps, timeMs) : '', timeMs)
    this.actual?.add(following ? frame : { timeMs, x: 0, y: 0, pixels: picture })
    this.comparison?.add(timeMs, picture, moved, this.area)
  }

  finish(endMs: number): void {
    this.masks.requireAllSeen()
    this.note(`${endMs}ms`, endMs)
    const fault = this.fault ?? this.comparison?.finish(endMs)
    if (!fault) return
    this.actual?.finish(endMs)
    addRecord(this.check.evidence.actual, this.digests, this.check.provenance())
    this.fault = { ...fault, provenance: this.stored?.provenance }
  }

  abort(): void {
    this.actual?.abort()
    this.comparison?.close()
  }

  private note(digest: string, timeMs: number): void {
    const { check, fps } = this
    const index = this.digests.push(digest) - 1
    if (this.actual || this.stored?.digests?.[index] === digest) return
    this.actual = new ApngSink(new OutputFile(check.evidence.actual), { fps })
    replay(check.golden, timeMs, this.actual)
    if (this.stored) this.comparison = new FrameComparison(check, this.masks, fps)
  }
}

export async function checkAnimation(check: Check): Promise<Fault | undefined> {
  const { steps, duration, fps, node } = check.request
  const sink = new AnimationCheck(check)
  try {
    await check.inspector.film(sink, { steps, duration, fps, crop: node })
    return sink.fault
  } finally {
    sink.abort()
  }
}
