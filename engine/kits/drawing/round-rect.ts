import { allCorners, type Corners, EMPTY_RECT, type Point, type Rect } from '../../../core/index.ts'
import type { World } from '../../page/world.ts'
import { Path2D, roundRect, traceRoundRect } from '../../paint/index.ts'
import { checked, instance, member, readRect } from './numbers.ts'
import { SystemObject } from './system-object.ts'

const CORNERS = ['topLeft', 'topRight', 'bottomRight', 'bottomLeft'] as const

/** `drawing.RoundRect`. */
export class RoundRect extends SystemObject {
  #rect: Rect
  #radii: Corners<Point>

  constructor(world: World, rect: unknown, x: number, y: number) {
    super(world, 'drawing.RoundRect')
    if (rect instanceof RoundRect) {
      this.#rect = rect.#rect
      this.#radii = rect.#radii
    } else {
      this.#rect = readRect(rect) ?? EMPTY_RECT
      this.#radii = allCorners(checked(x, y) ? { x, y } : { x: 0, y: 0 })
    }
  }

  static pathOf(raw: unknown): Path2D {
    const shape = instance(raw, RoundRect, 'RoundRect')
    const path = new Path2D()
    traceRoundRect(path, roundRect(shape.#rect, shape.#radii))
    return path
  }

  setCorner(corner: number, x: number, y: number): void {
    if (checked(x, y)) this.#radii = { ...this.#radii, [member(CORNERS, corner)]: { x, y } }
  }

  getCorner(corner: number): Point {
    return { ...this.#radii[member(CORNERS, corner)] }
  }

  offset(dx: number, dy: number): void {
    if (checked(dx, dy)) this.#rect = { ...this.#rect, x: this.#rect.x + dx, y: this.#rect.y + dy }
  }
}
