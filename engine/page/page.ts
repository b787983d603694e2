import {
  type Banded,
  type Bitmap,
  bitmapOf,
  type Diagnostic,
  nextTurn,
  type Point,
  pageError,
  UsageError,
} from '../../core/index.ts'
import { encodePng, type FrameSink } from '../export/index.ts'
import { LONG_PRESS_MS } from '../input/gestures/index.ts'
import { keyNamed, pressKey } from '../input/keyboard.ts'
import { aimAt, type Target } from '../input/target.ts'
import {
  type CaptureOptions,
  checkCaptureOptions,
  checkFrameCount,
  checkFramesOptions,
  checkLength,
  type FramesOptions,
  type RecordedFrame,
  type RecordOptions,
} from './capture-options.ts'
import { cropArea } from './crop.ts'
import { streamFrames } from './frame-stream.ts'
import { growToFullHeight } from './full-height.ts'
import { withPicture } from './picture.ts'
import { type Progress, planRecording, Recording } from './recording.ts'
import { parseStep } from './steps.ts'
import { Timeline } from './timeline.ts'
import { dumpTree, type TreeNode } from './tree-dump.ts'
import type { World } from './world.ts'

/** An open page. Its time stands still except in `wait`, `settle`, `longPress`, `drag`, `record` and `frames`. */
export interface Page {
  /** Virtual time in ms since the page loaded. */
  readonly time: number
  /** Every warning so far. */
  readonly warnings: readonly Diagnostic[]

  click(target: Target): Promise<void>
  /** Puts a finger down, until `release`. */
  press(target: Target): Promise<void>
  release(): Promise<void>
  /** Presses for 500 ms. */
  longPress(target: Target): Promise<void>
  hover(target: Target): Promise<void>
  /** Drags by a distance in vp, over 300 ms unless told otherwise. */
  drag(target: Target, by: Point, durationMs?: number): Promise<void>
  /** Presses and releases a key, such as `'Tab'`, `'Shift+Tab'`, `'Enter'` or `'Down'`. */
  key(name: string): Promise<void>
  /** Types into the component that has the focus. */
  type(text: string): Promise<void>
  wait(ms: number): Promise<void>
  /** Waits until no finite animation is running. */
  settle(): Promise<void>
  /** Does steps as the command line writes them, such as `'click Play'`. */
  do(...steps: string[]): Promise<void>

  /** The page as it is now. */
  png(options?: CaptureOptions): Promise<Buffer>
  pixels(options?: CaptureOptions): Promise<Bitmap>
  tree(): TreeNode
  /** Records from now on. The name picks the format: `.gif`, `.apng`, `.mp4`, `.webm` or `%04d.png`. */
  record(file: string, options?: RecordOptions): Promise<void>
  /** Records from now on, and gives the whole frame at every tick. Time stands still until the next is asked for. */
  frames(options?: FramesOptions): AsyncIterableIterator<RecordedFrame>
  close(): Promise<void>
}

const DRAG_MS = 300
/** How often a dragging finger reports its position. */
const DRAG_SAMPLE_MS = 10

function duration(what: string, ms: unknown): number {
  if (typeof ms === 'number' && Number.isFinite(ms) && ms >= 0) return ms
  throw new UsageError(`${what} takes a number of milliseconds, 0 or more, not ${String(ms)}.`)
}

export class OpenPage implements Page {
  readonly world: World
  /** Run when the page closes, last first. */
  readonly cleanUps: (() => void)[] = []
  private readonly timeline: Timeline
  private state: 'idle' | 'busy' | 'closed' = 'idle'

  constructor(world: World) {
    this.world = world
    this.timeline = new Timeline(world)
  }

  get time(): number {
    return this.world.clock.nowMs
  }

  get warnings(): readonly Diagnostic[] {
    return this.world.reporter.warnings
  }

  /** Runs something that may call the page's code, lets the page come to rest, and explains what goes wrong. */
  async act<T>(action: () => T | Promise<T>): Promise<T> {
    if (this.state === 'closed') throw new UsageError('The page is closed.')
    if (this.state === 'busy') throw new UsageError('The page is still doing the previous step. Is an await missing?')
    this.state = 'busy'
    const { reporter, watchdog } = this.world
    try {
      watchdog.checkStopped()
      watchdog.startStep()
      const result = await action()
      await this.timeline.rest()
      // A recording keeps the size with which it began.
      if (this.world.options.fullHeight && !this.timeline.camera) {
        growToFullHeight(this.world)
        await this.timeline.rest()
      }
      watchdog.check()
      reporter.checkStrict()
      return result
    } catch (thrown) {
      // A signal that came while the page was busy is heard first, by those who still listen for it.
      if (watchdog.stopped) await nextTurn().then(nextTurn)
      throw reporter.explain(watchdog.stopped ?? thrown)
    } finally {
      if (this.state === 'busy') this.state = 'idle'
    }
  }

  async click(target: Target): Promise<void> {
    await this.press(target)
    await this.release()
  }

  press(target: Target): Promise<void> {
    return this.act(() => this.world.pointer.down(aimAt(this.world, target)))
  }

  release(): Promise<void> {
    return this.act(() => this.world.pointer.up())
  }

  async longPress(target: Target): Promise<void> {
    await this.press(target)
    await this.wait(LONG_PRESS_MS)
    await this.release()
  }

  hover(target: Target): Promise<void> {
    return this.act(() => this.world.pointer.hover(aimAt(this.world, target)))
  }

  drag(target: Target, by: Point, durationMs: number = DRAG_MS): Promise<void> {
    return this.act(async () => {
      const { pointer, units } = this.world
      if (!Number.isFinite(by?.x + by?.y)) throw new UsageError('drag takes a distance as { x, y }, in vp.')
      const samples = Math.max(1, Math.round(duration('drag', durationMs) / DRAG_SAMPLE_MS))
      checkFrameCount(
        this.world.options.limits,
        samples,
        `A drag of ${durationMs} ms moves every ${DRAG_SAMPLE_MS} ms.`,
      )
      const from = aimAt(this.world, target)
      const startMs = this.time
      pointer.down(from)
      for (let sample = 1; sample <= samples; sample++) {
        const share = sample / samples
        await this.timeline.rest()
        await this.timeline.advanceTo(startMs + durationMs * share)
        pointer.move({ x: from.x + by.x * units.vp * share, y: from.y + by.y * units.vp * share })
      }
      pointer.up()
    })
  }

  key(name: string): Promise<void> {
    return this.act(() => pressKey(this.world, keyNamed(name)))
  }

  type(text: string): Promise<void> {
    return this.act(() => {
      const { holder } = this.world.focus
      if (holder?.component.type) holder.component.type(holder, text)
      else throw pageError('nothing-to-type-in', `Cannot type '${text}': no text field has the focus. Click one first.`)
    })
  }

  wait(ms: number): Promise<void> {
    return this.act(() => this.timeline.advanceTo(this.time + duration('wait', ms)))
  }

  settle(): Promise<void> {
    return this.act(() => this.timeline.settle())
  }

  async do(...steps: string[]): Promise<void> {
    for (const step of steps.map(parseStep)) await step(this)
  }

  png(options: CaptureOptions = {}): Promise<Buffer> {
    return this.look(options, encodePng)
  }

  pixels(options: CaptureOptions = {}): Promise<Bitmap> {
    return this.look(options, bitmapOf)
  }

  /** A scene's state can be written from outside any step, so the tree is brought up to date first. */
  look<T>(options: CaptureOptions, read: (picture: Banded) => T): Promise<T> {
    return this.act(() => {
      checkCaptureOptions(options)
      const { crop, showTouches = false } = options
      this.world.update()
      return withPicture(this.world, read, { area: cropArea(this.world, crop), showTouches })
    })
  }

  tree(): TreeNode {
    if (this.state === 'closed') throw new UsageError('The page is closed.')
    const { world } = this
    try {
      if (this.state === 'idle' && world.stale) {
        world.watchdog.startStep()
        world.update()
      }
      return dumpTree(world.root.node)
    } catch (thrown) {
      throw world.reporter.explain(thrown)
    }
  }

  async record(file: string, options: RecordOptions = {}): Promise<void> {
    await this.film(planRecording(file, options, this.world.options.background), options)
  }

  frames(options: FramesOptions = {}): AsyncGenerator<RecordedFrame, void> {
    checkFramesOptions(options)
    return streamFrames((sink) => this.film(() => sink, options))
  }

  /** Records into a sink, with options that have been checked. */
  async film(
    openSink: () => FrameSink,
    options: FramesOptions,
    onProgress?: (progress: Progress) => void,
  ): Promise<void> {
    if (this.timeline.camera) throw new UsageError('The page is already being recorded.')
    const { steps = [] } = options
    if (options.duration !== undefined) checkLength(this.world.options.limits, options.duration, options.fps)
    const sink = openSink()
    const recording = new Recording(this.world, sink, options)
    recording.onProgress = onProgress
    this.timeline.camera = recording
    try {
      await (typeof steps === 'function' ? steps() : this.do(...steps))
      await sink.finish(await this.act(() => recording.runOut(this.timeline)))
    } catch (error) {
      sink.abort()
      throw error
    } finally {
      this.timeline.camera = undefined
      recording.dispose()
    }
  }

  async close(): Promise<void> {
    if (this.state === 'closed') return
    this.state = 'closed'
    for (const cleanUp of this.cleanUps.splice(0).reverse()) {
      try {
        this.world.watchdog.startStep()
        cleanUp()
      } catch (thrown) {
        this.world.reporter.warnOfThrown('exception-on-close', 'The page threw while closing', thrown)
      }
      await nextTurn()
    }
  }
}
