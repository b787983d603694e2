import type { Clock } from '../../anim/index.ts'
import type { Point } from '../../core/index.ts'

/** The velocity is the mean over this last stretch of the way. */
const VELOCITY_WINDOW_MS = 100

/** One finger, from going down to lifting. Points are in px from the window's corner. */
export class Touch {
  point: Point
  liftedAtMs: number | undefined
  private readonly clock: Clock
  private samples: { readonly point: Point; readonly atMs: number }[] = []

  constructor(clock: Clock, point: Point) {
    this.clock = clock
    this.point = point
    this.moveTo(point)
  }

  get lifted(): boolean {
    return this.liftedAtMs !== undefined
  }

  moveTo(point: Point): void {
    this.point = point
    this.samples = [...this.recent(), { point, atMs: this.clock.nowMs }]
  }

  /** In px a second. A finger that has rested has none. */
  get velocity(): Point {
    const [first] = this.recent()
    const seconds = first ? (this.clock.nowMs - first.atMs) / 1000 : 0
    if (!first || seconds === 0) return { x: 0, y: 0 }
    return { x: (this.point.x - first.point.x) / seconds, y: (this.point.y - first.point.y) / seconds }
  }

  private recent(): Touch['samples'] {
    return this.samples.filter(({ atMs }) => atMs >= this.clock.nowMs - VELOCITY_WINDOW_MS)
  }
}
