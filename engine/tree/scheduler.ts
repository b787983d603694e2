import { pageError } from '../../core/index.ts'
import type { Element } from './element.ts'
import type { Site } from './node.ts'

/** Real chains of updates are a few rounds long. */
const MAX_ROUNDS = 1000

/** Work that the scheduler can run again. */
export type Updatable = Pick<Element, 'serial' | 'site' | 'disposed' | 'update'>

/** Decides when elements run: once for any number of changes, parents first. */
export class Scheduler {
  /** The element that is running, or that was when an error was thrown. */
  running: Site | undefined
  private serials = 0
  private readonly dirty = new Set<Updatable>()
  private readonly relinks = new Set<{ relink(): void }>()
  private deferred: (() => void)[] = []
  private tasks: { run: () => void; site: Site }[] = []

  nextSerial(): number {
    return this.serials++
  }

  schedule(element: Updatable): void {
    this.dirty.add(element)
  }

  /** Asks for `relink` once the updates are over, because the node's children have changed. */
  scheduleRelink(element: { relink(): void }): void {
    this.relinks.add(element)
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
    try {
      run()
    } finally {
      this.deferred = outer
    }
    for (const next of deferred) next()
  }

  /** Queues a callback of the page for after the next layout. */
  post(run: () => void, site: Site): void {
    this.tasks.push({ run, site })
  }

  get idle(): boolean {
    return this.dirty.size === 0 && this.tasks.length === 0
  }

  /** Re-runs the elements whose state has changed, until none is left. Returns whether there were any. */
  runUpdates(): boolean {
    const any = this.dirty.size > 0
    for (let round = 0; this.dirty.size > 0; round++) {
      this.checkRounds(round)
      for (const element of [...this.dirty].sort((a, b) => a.serial - b.serial)) {
        this.dirty.delete(element)
        if (element.disposed) continue
        this.running = element.site
        this.phase(() => element.update())
      }
    }
    this.running = undefined
    for (const element of this.relinks) element.relink()
    this.relinks.clear()
    return any
  }

  runTasks(): void {
    const { tasks } = this
    this.tasks = []
    for (const { run } of tasks) run()
  }

  /** Stops a loop that has gone round too often, naming what still waits to run. */
  checkRounds(round: number): void {
    if (round < MAX_ROUNDS) return
    const [waiting] = [...this.dirty, ...this.tasks]
    const message = `The page does not come to rest: state was still changing after ${MAX_ROUNDS} rounds of updates. Does this change the state that it reads?`
    throw pageError('update-loop', message, waiting?.site())
  }
}
