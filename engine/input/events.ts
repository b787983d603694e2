/** The events that a page's handlers receive. Positions are in vp. */
import { enums, type Point } from '../../core/index.ts'
import { rectInWindow } from '../tree/geometry.ts'
import type { Node } from '../tree/node.ts'
import { localPoint } from './hit-test.ts'
import type { Touch } from './touch.ts'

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

/** An event that goes on to the ancestors unless it is stopped. */
interface Bubbling {
  stopPropagation(): void
}

export interface HoverEvent extends ClickEvent, Bubbling {}

export interface MouseEvent extends ClickEvent, Bubbling {
  /** A `MouseAction`. */
  readonly action: number
  /** A `MouseButton`. */
  readonly button: number
}

interface TouchObject extends Omit<ClickEvent, 'timestamp' | 'source' | 'target'> {
  /** A `TouchType`. */
  readonly type: number
  readonly id: number
}

export interface TouchEvent extends Pick<ClickEvent, 'timestamp' | 'source' | 'target'>, Bubbling {
  /** A `TouchType`. */
  readonly type: number
  readonly touches: readonly TouchObject[]
  readonly changedTouches: readonly TouchObject[]
}

export interface GestureEvent extends ClickEvent {
  /** From where the gesture began. */
  readonly offsetX: number
  readonly offsetY: number
  /** In vp a second. */
  readonly velocityX: number
  readonly velocityY: number
  readonly velocity: number
  /** Of a swipe: degrees clockwise from the right, and vp a second. */
  readonly angle: number
  readonly speed: number
  /** Of a long press: whether this call is a repeat. */
  readonly repeat: boolean
  readonly fingerList: readonly Readonly<Record<'id' | `${'global' | 'local' | 'display'}${'X' | 'Y'}`, number>>[]
}

export interface KeyEvent extends Bubbling {
  /** A `KeyType`. */
  readonly type: number
  readonly keyCode: number
  readonly keyText: string
  /** Virtual time, in nanoseconds. */
  readonly timestamp: number
}

export function timestampOf(node: Node): number {
  return node.world.clock.nowMs * 1e6
}

function areaOf(node: Node): Area {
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

export function touchEvent(node: Node, point: Point, type: number): Omit<TouchEvent, keyof Bubbling> {
  const { timestamp, source, target, ...place } = clickEvent(node, point)
  const touches = [{ ...place, type, id: 0 }]
  return { type, touches, changedTouches: touches, timestamp, source, target }
}

/** `offset` is in px. */
export function gestureEvent(node: Node, { point, velocity }: Touch, offset: Point): GestureEvent {
  const { vp } = node.world.units
  const click = clickEvent(node, point)
  const { x: localX, y: localY, windowX: globalX, windowY: globalY, displayX, displayY } = click
  return {
    ...click,
    offsetX: offset.x / vp,
    offsetY: offset.y / vp,
    velocityX: velocity.x / vp,
    velocityY: velocity.y / vp,
    velocity: Math.hypot(velocity.x, velocity.y) / vp,
    angle: 0,
    speed: 0,
    repeat: false,
    fingerList: [{ id: 0, localX, localY, globalX, globalY, displayX, displayY }],
  }
}

/** Delivers an event to each node in turn. Returns whether one of them stopped it. */
export function bubble(nodes: readonly Node[], deliver: (node: Node, stop: () => void) => void): boolean {
  let stopped = false
  const stop = (): void => {
    stopped = true
  }
  for (const node of nodes) if (!stopped) deliver(node, stop)
  return stopped
}
