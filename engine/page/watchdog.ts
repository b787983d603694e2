/** Stops a page that never comes to rest, or that takes memory without end. */
import {
  type Excess,
  grouped,
  type LimitName,
  type Limits,
  limitError,
  type PageError,
  pageError,
  type SourceLocation,
} from '../../core/index.ts'
import { memoryInUse, memoryKept } from './memory.ts'
import type { Reporter } from './reporter.ts'

/** Fuel doubles up to this while it burns fast. More would let a loop that allocates get far between two looks. */
const MAX_FUEL = 128
const FAST_MS = 1
/** How often the time is added up and the memory is looked at. */
const SAMPLE_MS = 20
/** A longer time in which no code of the page ran went into compiling, layout or painting, and counts as this. */
const MAX_GAP_MS = 250
/** Once a page is over a limit, it may make this many calls on its way to a loop, which is the better place to name. */
const CALLS_TO_A_LOOP = 200
/** Code that has had the page updated this often, as by `animateTo` in a loop, is not excused the time for it. */
const EXCUSED_TURNS = 50
/** V8 ends the process when its heap is full, so a page is stopped before that. */
const MAX_HEAP_SHARE = 0.75
/** Components have a limit of their own, so each is allowed this much memory. A Text that is laid out takes 8 kB. */
const NODE_MB = 0.012

/** Taken now, since a test may replace the clocks with fakes. */
const realMs = performance.now.bind(performance)

function cpuMs(): number {
  const { user, system } = process.cpuUsage()
  return (user + system) / 1000
}

interface Watched {
  readonly nodeCount: number
  /** Whether it is being built or laid out. */
  readonly updating: boolean
}

/**
 * Times a *stretch*: what a page does in answer to one step or one timer, with its promises and updates. Work that is
 * sure to end, such as loading a module or building a component, starts the count again, so a large page is not taken
 * for an endless one. Time counts only while the process has a processor.
 */
export class Watchdog {
  /** Why the page was stopped. All its code throws this from then on, so that it cannot be caught for good. */
  stopped: PageError | undefined
  private readonly limits: Limits
  private readonly reporter: Reporter
  private readonly page: Watched
  private fuel = 0
  private refuelledAtMs = 0
  /** Undefined until the page's code has run in this count. */
  private unsampledMs: number | undefined
  private sampledCpuMs: number | undefined
  private busyMs = 0
  private built = 0
  /** How often the page's own code has gone on after an update, and whether one has been since. */
  private turns = 0
  private excused = false
  /** What has been updated in this stretch. */
  private updated: Set<object> | undefined
  private timers = 0
  /** What was in use when this step was first looked at, and the least use that is worth another collection. */
  private memory: { readonly firstMb: number; collectAtMb: number } | undefined
  /** The page is over a limit, and is stopped as soon as there is a place to name. */
  private verdict: ((location: SourceLocation | undefined) => PageError) | undefined
  private callsLeft = 0

  constructor(limits: Limits, reporter: Reporter, page: Watched) {
    this.limits = limits
    this.reporter = reporter
    this.page = page
  }

  startStep(): void {
    this.memory = undefined
    this.timers = 0
    this.startStretch()
  }

  /** A timer is about to run. */
  startTimer(): void {
    const { frames } = this.limits
    // The page's code is given the time to run out of fuel, and so to show where it is.
    if (this.timers > frames + MAX_FUEL) this.check()
    if (++this.timers > frames) {
      const what = `Timers ran ${grouped(frames)} times in one wait, and each run counts as a frame. Is the wait meant to be so long?`
      this.condemn('frames', { what }, 0)
    }
    this.startStretch()
  }

  /** A frame has been recorded. The number of those is bounded, so the timers are counted afresh. */
  noteFrame(): void {
    this.timers = 0
    this.startStretch()
  }

  /** An element is being built. A page that keeps replacing its elements is excused only so many. */
  noteBuilt(): void {
    if (++this.built <= this.limits.nodes) this.excuse()
    // Not all that builds elements runs the page's code.
    if (this.built % 4096 > 0) return
    this.checkMemory()
    this.check()
  }

  /** An element is about to run again. */
  noteUpdate(element: object): void {
    this.updated ??= new Set()
    if (this.updated.has(element) || this.updated.size >= this.limits.nodes) return
    this.updated.add(element)
    this.excuse()
  }

  /** Work is under way that is done only once in a stretch. */
  noteProgress(): void {
    this.busyMs = 0
    this.unsampledMs = undefined
  }

  /** Stops the page if it is over a limit. */
  check(): void {
    if (this.verdict && !this.stopped) {
      this.stopped = this.verdict(this.reporter.caller())
      this.reporter.fatal.add(this.stopped)
    }
    this.checkStopped()
  }

  /** The page may have caught the error, or lost it in a promise. */
  checkStopped(): void {
    if (this.stopped) throw this.stopped
  }

  /** Stops the page here. */
  stop(name: LimitName, excess: Excess): void {
    this.condemn(name, excess, 0)
    this.check()
  }

  /** Lets a page that was stopped run again. */
  release(): void {
    this.stopped = undefined
    this.verdict = undefined
  }

  /** Called by the page's code: gives the number of calls and turns of loops until it has to call again. */
  refuel(inLoop = false): number {
    if (!this.verdict) this.count()
    if (!this.verdict) return this.fuel
    if (inLoop || --this.callsLeft < 0 || this.stopped) this.check()
    return 0
  }

  private startStretch(): void {
    this.updated = undefined
    this.built = 0
    this.turns = 0
    this.noteProgress()
  }

  private excuse(): void {
    if (this.turns >= EXCUSED_TURNS) return
    this.excused = true
    this.noteProgress()
  }

  private count(): void {
    if (this.excused && !this.page.updating) {
      this.excused = false
      this.turns++
    }
    const nowMs = realMs()
    const gapMs = nowMs - this.refuelledAtMs
    this.refuelledAtMs = nowMs
    this.fuel = gapMs < FAST_MS ? Math.min(MAX_FUEL, this.fuel * 2 + 1) : 0
    if (this.unsampledMs === undefined) {
      this.unsampledMs = 0
      this.sampledCpuMs = undefined
      return
    }
    this.unsampledMs += Math.min(gapMs, MAX_GAP_MS)
    if (this.unsampledMs < SAMPLE_MS) return
    const usedMs = cpuMs()
    this.busyMs += Math.min(this.unsampledMs, usedMs - (this.sampledCpuMs ?? 0))
    this.sampledCpuMs = usedMs
    this.unsampledMs = 0
    this.checkMemory()
    if (this.busyMs > this.limits.busyMs) {
      this.condemn('busyMs', { what: 'The page keeps running here, and may loop for ever.' }, CALLS_TO_A_LOOP)
    }
  }

  /** Only what a collection leaves counts, so the verdict does not depend on when V8 collects. */
  private checkMemory(): void {
    const memoryMb = this.limits.memoryMb + this.page.nodeCount * NODE_MB
    const now = memoryInUse()
    const fullMb = now.heapLimitMb * MAX_HEAP_SHARE
    this.memory ??= { firstMb: now.usedMb, collectAtMb: 0 }
    if (now.usedMb < Math.max(this.memory.collectAtMb, Math.min(this.memory.firstMb + memoryMb, fullMb))) return
    const { usedMb, heapMb } = memoryKept()
    this.memory.collectAtMb = usedMb + Math.min(memoryMb, fullMb) / 8
    const what = 'The page keeps taking memory here, and may loop for ever.'
    if (usedMb - this.memory.firstMb > memoryMb) this.condemn('memoryMb', { what }, 2)
    else if (heapMb > fullMb) {
      const message = `${what} It has nearly filled the heap of Node.js, of ${grouped(now.heapLimitMb)} MB, which --max-old-space-size in NODE_OPTIONS raises.`
      this.verdict ??= (location) => pageError('over-limit', message, location)
    }
  }

  private condemn(name: LimitName, excess: Excess, callsLeft: number): void {
    if (this.verdict) return
    this.verdict = (location) => limitError(this.limits, name, excess, location)
    this.callsLeft = callsLeft
  }
}
