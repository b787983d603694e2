import { Clock } from '../../anim/index.ts'
import { isResource, type Units, unitsFor } from '../../core/index.ts'
import { layoutRoot } from '../../layout/index.ts'
import { FontSet } from '../../text/index.ts'
import type { ParseContext } from '../attributes/declare.ts'
import { DARK_THEME, LIGHT_THEME, type Theme } from '../components/theme.ts'
import { Focus } from '../input/focus.ts'
import { Pointer } from '../input/pointer.ts'
import { type Timers, timersOn } from '../kits/timers.ts'
import { Animator } from '../motion/animator.ts'
import { Overlays } from '../overlay/overlays.ts'
import type { Damage } from '../paint/index.ts'
import { resourcesOf } from '../project/resources/index.ts'
import { AreaWatch } from '../tree/area-watch.ts'
import { Attachments } from '../tree/attachments.ts'
import type { Node } from '../tree/node.ts'
import { NodeElement } from '../tree/node-element.ts'
import { type NodeType, nodeTypeOf } from '../tree/node-type.ts'
import { Scheduler } from '../tree/scheduler.ts'
import { Reporter } from './reporter.ts'
import type { Settings } from './settings.ts'
import { Watchdog } from './watchdog.ts'

/** Everything that one open page owns. Two worlds share nothing but immutable caches. */
export class World {
  readonly options: Settings
  /** The `locale` as it was given. That of `options` is the app's, which may prefer another. */
  readonly systemLocale: string
  readonly units: Units
  readonly theme: Theme
  readonly parsing: ParseContext
  readonly reporter: Reporter
  readonly watchdog: Watchdog
  readonly fonts: FontSet
  readonly clock: Clock = new Clock()
  readonly timers: Timers = timersOn(this.clock)
  readonly scheduler: Scheduler = new Scheduler((element) => this.watchdog.noteUpdate(element))
  readonly animator: Animator = new Animator(this.clock)
  readonly attachments: Attachments = new Attachments()
  readonly overlays: Overlays = new Overlays(this)
  readonly areas: AreaWatch = new AreaWatch(this)
  readonly pointer: Pointer = new Pointer(this)
  readonly focus: Focus = new Focus(this)
  /** Counts of work done, for tests and benchmarks. */
  readonly work: { runs: number; measures: number; shapes: number } = { runs: 0, measures: 0, shapes: 0 }
  /** How many components exist. */
  nodeCount = 0
  /** The API version that the project targets, for the behaviour that depends on it. It is set before the page is built. */
  apiVersion = 18
  /** Goes up whenever the picture may have changed. */
  revision = 0
  /** Those who keep track of what has changed since their last picture. */
  readonly damages = new Set<Damage>()
  /** The window. The page's root component is its child. */
  readonly root: NodeElement
  /** The page's own `Promise`, so that a rejection which it leaves unhandled is known to be its own. */
  Promise: PromiseConstructor = Promise
  /** The page's own, so that the buffers which it is given pass its `instanceof`. */
  Uint8Array: Uint8ArrayConstructor = Uint8Array
  /** The page's own, whose local time is UTC. */
  Date: DateConstructor = Date
  /** The page's own, so that what it parses is made of the page's objects and arrays. */
  JSON: JSON = JSON
  private readonly made = new Map<unknown, unknown>()
  private updatedRevision = 0
  private flushing = false
  private readonly defaults = new Map<NodeType, Readonly<Record<string, unknown>>>()

  constructor(options: Settings) {
    this.options = options
    this.systemLocale = options.locale
    this.fonts = new FontSet(options.locale)
    for (const { data, path, name } of options.fonts) this.fonts.add(data, path, name)
    this.units = unitsFor(options.density, options.fontScale, options.sizePx.width)
    this.theme = options.dark ? DARK_THEME : LIGHT_THEME
    this.reporter = new Reporter(options, () => this.scheduler.running?.())
    this.watchdog = new Watchdog(options.limits, this.reporter, this)
    this.parsing = {
      units: this.units,
      theme: this.theme,
      resolve: (raw) => (isResource(raw) ? resourcesOf(this).resolve(raw) : raw),
      unsupported: (what) => this.reporter.warn('unsupported-value', `${what} is not supported yet.`),
    }
    this.root = new NodeElement(
      this,
      () => undefined,
      nodeTypeOf('Page'),
      () => {},
    )
  }

  /** The page's one result of `make`: how a kit or a component keeps state for a page. */
  once<T>(make: (world: World) => T): T {
    if (!this.made.has(make)) this.made.set(make, make(this))
    return this.made.get(make) as T
  }

  /** The props of a node on which nothing is set; the prototype of its `props`. */
  defaultsOf(type: NodeType): Readonly<Record<string, unknown>> {
    let defaults = this.defaults.get(type)
    if (!defaults) {
      const own = type.component.defaults?.(this.parsing, this.apiVersion)
      defaults = { ...type.initialProps, fractionalEdges: this.apiVersion < 12, ...own }
      this.defaults.set(type, defaults)
    }
    return defaults
  }

  /** Notes that `node` looks different. */
  repaint(node: Node): void {
    this.revision++
    for (const damage of this.damages) damage.touch(node, 'subtree')
  }

  /** Brings the tree up to date at the clock's time, and makes the callbacks that wait for that. */
  update(): void {
    let round = 0
    do {
      this.watchdog.checkStopped()
      this.scheduler.checkRounds(round++)
      this.flush()
      this.scheduler.runTasks()
    } while (this.stale)
  }

  /** Steps animations, re-runs the elements whose state changed, and lays out. Inside any of that, it does nothing. */
  flush(): void {
    const { scheduler, animator } = this
    if (this.updating) return
    this.flushing = true
    try {
      animator.step()
      const updated = scheduler.runUpdates()
      animator.layOut(() => {
        layoutRoot(this.root.node, this.options.sizePx)
        this.overlays.layOut()
        this.attachments.layOut()
      })
      this.updatedRevision = this.revision
      if (updated) this.focus.check()
      this.areas.check(updated)
    } finally {
      this.flushing = false
    }
  }

  /** Whether it is being built or laid out. */
  get updating(): boolean {
    return this.flushing || this.scheduler.nesting > 0
  }

  /** Whether something has changed since the last `update`. */
  get stale(): boolean {
    return !this.scheduler.idle || this.animator.holding || this.revision !== this.updatedRevision
  }
}
