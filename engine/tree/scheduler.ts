import type { Timing } from '../../anim/index.ts'
import { pageError } from '../../core/index.ts'
import { Observer } from '../state/observer.ts'
import type { Element } from './element.ts'
import type { Site } from './node.ts'

/** Real chains of updates are a few rounds long. */
const MAX_ROUNDS = 1000

/** Work that the scheduler can run again. */
type Updatable = Pick<Element, 'serial' | 'site' | 'disposed' | 'update'>

/** An element whose node's children have to be brought into line. */
interface Relinkable extends Pick<Element, 'depth' | 'disposed'> {
  relink(timing: Timing | undefined): void
}

/** Decides when elements run: once for any number of changes, parents first. */
export class Scheduler {
  /** The element that is running, or that was when an error was thrown. */
  running: Site | undefined
  /** The timing of the `animateTo` whose changes are being made. */
  ambient: Timing | undefined
  /** How many `phase`s are under way. */
  nesting = 0
  private serials = 0
  /** What waits keeps the timing under which it was scheduled. */
  private readonly dirty = new Map<Updatable, Timing | undefined>()
  private readonly relinks = new Map<Relinkable, Timing | undefined>()
  private deferred: (() => void)[] = []
  private tasks: { run: () => void; site: Site }[] = []
  private readonly onUpdate: (element: Updatable) => void

  /** `onUpdate` hears of each element that is about to run again. */
  constructor(onUpdate: (element: Updatable) => void) {
    this.onUpdate = onUpdate
  }

  nextSerial(): number {
    return this.serials++
  }

  schedule(element: Updatable): void {
    this.dirty.set(element, this.ambient ?? this.dirty.get(element))
  }

  /** Asks for `relink` once the updates are over, because the node's children have changed. */
  scheduleRelink(element: Relinkable): void {
    this.relinks.set(element, this.ambient ?? this.relinks.get(element))
  }

  /** Runs `change` so that whatever follows from it is animated with `timing`. */
  animating(timing: Timing | undefined, change: () => void): void {
    const outer = this.ambient
    this.ambient = timing
    try {
      change()
    } finally {
      this.ambient = outer
    }
  }

  /** Puts `run` off until the innermost `phase` ends. */
  defer(run: () => void): void {
    this.deferred.push(run)
  }

  /** Runs `run`, then what it deferred, in order. */
  phase(run: () => void): void {
    const outer = this.deferred
    const deferred: (() => void)[] = []
    this.deferred = deferred
    this.nesting++
    try {
      run()
      this.deferred = outer
      for (const next of deferred) next()
    } finally {
      this.deferred = outer
      this.nesting--
    }
  }

  /** Queues a callback of the page for after the next layout. */
  post(run: () => void, site: Site): void {
    this.tasks.push({ run, site })
  }

  get idle(): boolean {
    return this.dirty.size === 0 && this.relinks.size === 0 && this.tasks.length === 0
  }

  /** Re-runs the elements whose state has changed, until none is left. Returns whether there were any. */
  runUpdates(): boolean {
    const any = this.dirty.size > 0
    for (let round = 0; this.dirty.size > 0; round++) {
      this.checkRounds(round)
      for (const element of [...this.dirty.keys()].sort((a, b) => a.serial - b.serial)) {
        const timing = this.dirty.get(element)
        this.dirty.delete(element)
        if (element.disposed) continue
        this.running = element.site
        this.onUpdate(element)
        this.animating(timing, () => this.phase(() => element.update()))
      }
    }
    this.running = undefined
    this.runRelinks()
    return any
  }

  /** Links the children of the elements deeper than `depth`: deepest first, so a subtree is whole when it joins the tree. */
  runRelinks(depth = 0): void {
    const relinks = [...this.relinks].filter(([element]) => element.depth > depth).sort(([a], [b]) => b.depth - a.depth)
    for (const [element, timing] of relinks) {
      this.relinks.delete(element)
      if (!element.disposed) element.relink(timing)
    }
  }

  /** Calls `read` now, and again, then `afterwards`, when what it read has changed. It runs in `owner`'s turn. */
  follow(owner: Pick<Updatable, 'serial' | 'site'>, read: () => void, afterwards?: () => void): () => void {
    const update = (): void => {
      observer.run(read)
      afterwards?.()
    }
    const job = { serial: owner.serial, site: owner.site, disposed: false, update }
    const observer = new Observer(() => this.schedule(job), true)
    observer.run(read)
    return () => {
      job.disposed = true
      observer.stop()
    }
  }

  runTasks(): void {
    const { tasks } = this
    this.tasks = []
    for (const { run } of tasks) run()
  }

  /** Stops a loop that has gone round too often, naming what still waits to run. */
  checkRounds(round: number): void {
    if (round < MAX_ROUNDS) return
    const [waiting] = [...this.dirty.keys(), ...this.tasks]
    const message = `The page does not come to rest: state was still changing after ${MAX_ROUNDS} rounds of updates. Does this change the state that it reads?`
    throw pageError('update-loop', message, waiting?.site())
  }
}
