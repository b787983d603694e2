/** The contexts that a Canvas component takes. */
import type { Size } from '../../../core/index.ts'
import type { World } from '../../page/world.ts'
import { Sheet } from '../../paint/backend/sheet.ts'
import { DrawingCanvas } from '../drawing/canvas.ts'
import { Stage } from '../drawing/stage.ts'
import { SystemObject } from '../drawing/system-object.ts'
import { CanvasRenderer, type Easel } from './renderer.ts'
import { pxPerUnit } from './unit.ts'

const NO_SIZE: Size = { width: 0, height: 0 }

/** What ties a context to the component that shows it. */
export class Screen implements Easel {
  readonly sheet: Sheet = new Sheet(NO_SIZE)
  readonly stage: Stage
  readonly listeners = { onAttach: new Set<() => void>(), onDetach: new Set<() => void>() }
  /** Until a component names the context, what is drawn is lost. */
  claimed = false
  private owner: object | undefined

  constructor() {
    const { sheet } = this
    this.stage = new Stage({
      get size() {
        return sheet.size
      },
      add: (mark) => this.claimed && sheet.add(mark),
      reset: () => sheet.reset(),
    })
  }

  /** What was drawn between the component's creation and its first layout is kept. */
  attach(owner: object, size: Size, changed: () => void): void {
    const before = this.owner
    if (before) this.clear()
    this.owner = owner
    this.claimed = true
    this.sheet.size = size
    this.sheet.changed = changed
    if (before !== owner) for (const listener of [...this.listeners.onAttach]) listener()
  }

  detach(owner: object): void {
    if (this.owner !== owner) return
    this.owner = undefined
    this.claimed = false
    this.sheet.changed = undefined
    this.sheet.size = NO_SIZE
    this.clear()
    for (const listener of [...this.listeners.onDetach]) listener()
  }

  private clear(): void {
    this.stage.reset()
    this.sheet.reset()
  }
}

const screens = new WeakMap<object, Screen>()

/** Undefined for what is no context. */
export const screenOf = (context: unknown): Screen | undefined => screens.get(context as object)

export class RenderingContextSettings {
  antialias: boolean

  constructor(antialias?: boolean) {
    this.antialias = antialias === true
  }
}

export class CanvasRenderingContext2D extends CanvasRenderer {
  readonly #screen: Screen

  constructor(world: World, settings?: unknown, unit?: unknown) {
    const screen = new Screen()
    super(world, 'CanvasRenderingContext2D', screen, settings, unit)
    this.#screen = screen
    screens.set(this, screen)
  }

  get width(): number {
    return this.#screen.sheet.size.width / this.unitPx
  }

  get height(): number {
    return this.#screen.sheet.size.height / this.unitPx
  }

  on(type: unknown, listener: () => void): void {
    if (type !== 'onAttach' && type !== 'onDetach') return
    if (typeof listener === 'function') this.#screen.listeners[type].add(listener)
  }

  off(type: unknown, listener?: () => void): void {
    if (type !== 'onAttach' && type !== 'onDetach') return
    if (listener) this.#screen.listeners[type].delete(listener)
    else this.#screen.listeners[type].clear()
  }
}

/** Gives a `drawing.Canvas`, which is in px whatever the unit. */
export class DrawingRenderingContext extends SystemObject {
  readonly canvas: DrawingCanvas
  readonly #screen = new Screen()
  readonly #scale: number

  constructor(world: World, unit?: unknown) {
    super(world, 'DrawingRenderingContext')
    this.canvas = new DrawingCanvas(world, this.#screen.stage)
    this.#scale = pxPerUnit(world, unit)
    screens.set(this, this.#screen)
  }

  get size(): Size {
    const { width, height } = this.#screen.sheet.size
    return { width: width / this.#scale, height: height / this.#scale }
  }

  invalidate(): void {
    this.#screen.sheet.changed?.()
  }
}
