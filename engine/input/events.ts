/** The events that a page's handlers receive. Positions are in vp. */
import { enums, type Point } from '../../core/index.ts'
import { rectInWindow } from '../tree/geometry.ts'
import type { Node } from '../tree/node.ts'
import { localPoint } from './hit-test.ts'

export interface Area {
  readonly width: number
  readonly height: number
  /** From the parent's corner. */
  readonly position: Point
  /** From the window's corner. */
  readonly globalPosition: Point
}

export interface ClickEvent {
  /** From the component's corner. */
  readonly x: number
  readonly y: number
  readonly windowX: number
  readonly windowY: number
  readonly displayX: number
  readonly displayY: number
  readonly screenX: number
  readonly screenY: number
  /** Virtual time, in nanoseconds. */
  readonly timestamp: number
  /** A `SourceType`. */
  readonly source: number
  readonly target: { readonly area: Area }
}

export interface KeyEvent {
  /** A `KeyType`. */
  readonly type: number
  readonly keyCode: number
  readonly keyText: string
  /** Virtual time, in nanoseconds. */
  readonly timestamp: number
  stopPropagation(): void
}

export function timestampOf(node: Node): number {
  return node.world.clock.nowMs * 1e6
}

export function areaOf(node: Node): Area {
  const { vp } = node.world.units
  const { x, y, width, height } = rectInWindow(node)
  return {
    width: width / vp,
    height: height / vp,
    position: { x: node.frame.x / vp, y: node.frame.y / vp },
    globalPosition: { x: x / vp, y: y / vp },
  }
}

/** `point` is in px from the window's corner. */
export function clickEvent(node: Node, point: Point, source: number = enums.SourceType.TouchScreen): ClickEvent {
  const { vp } = node.world.units
  const local = localPoint(node, point) ?? point
  const x = point.x / vp
  const y = point.y / vp
  return {
    x: local.x / vp,
    y: local.y / vp,
    windowX: x,
    windowY: y,
    displayX: x,
    displayY: y,
    screenX: x,
    screenY: y,
    timestamp: timestampOf(node),
    source,
    target: { area: areaOf(node) },
  }
}
