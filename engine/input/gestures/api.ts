/** The gestures as a page writes them, such as `TapGesture({ count: 2 }).onAction(…)`. */
import { enums } from '../../../core/index.ts'
import type { GestureEvent } from '../events.ts'
import { Exclusive, Parallel, Sequence } from './groups.ts'
import { longPress } from './long-press.ts'
import { pan } from './pan.ts'
import type { Gesture, Handler } from './recognizer.ts'
import { swipe } from './swipe.ts'
import { tap } from './tap.ts'

declare const brand: unique symbol

/** What `.gesture()` takes. */
export interface GestureType {
  readonly [brand]: true
}

/** Each method sets a handler and returns the gesture. */
export type GestureWith<Event extends string> = GestureType & {
  [Name in Event]: (handler: (event: GestureEvent) => unknown) => GestureWith<Event>
}

type Handlers<Event extends string> = Partial<Record<Event, Handler>>
type Continuous = 'onActionStart' | 'onActionUpdate' | 'onActionEnd' | 'onActionCancel'

const CONTINUOUS: Continuous[] = ['onActionStart', 'onActionUpdate', 'onActionEnd', 'onActionCancel']

/** No step uses a second finger, so a gesture that needs one is never seen. */
const NEVER: Gesture = pan({ directions: enums.PanDirection.None })

const made = new WeakMap<object, () => Gesture>()

export function gestureOf(value: unknown): Gesture | undefined {
  return made.get(value as object)?.()
}

function declare<Event extends string>(
  events: readonly Event[],
  fingers: unknown,
  make: (handlers: Handlers<Event>) => Gesture,
): GestureWith<Event> {
  const handlers: Handlers<Event> = {}
  const setter = (event: Event) => (handler: Handler) => {
    handlers[event] = typeof handler === 'function' ? handler : undefined
    return gesture
  }
  const gesture: object = {
    ...Object.fromEntries(events.map((event) => [event, setter(event)])),
    tag: () => gesture,
    allowedTypes: () => gesture,
  }
  made.set(gesture, () => (Number(fingers) >= 2 ? NEVER : make(handlers)))
  return gesture as GestureWith<Event>
}

/** Anything else falls back to the default. */
const above = (least: number, value: unknown): number | undefined =>
  typeof value === 'number' && value > least ? value : undefined

export function TapGesture(options?: {
  count?: number
  fingers?: number
  distanceThreshold?: number
}): GestureWith<'onAction'> {
  return declare(['onAction'], options?.fingers, (handlers) =>
    tap({ ...handlers, count: above(0, options?.count), distanceThreshold: above(0, options?.distanceThreshold) }),
  )
}

export function LongPressGesture(options?: {
  duration?: number
  repeat?: boolean
  fingers?: number
}): GestureWith<'onAction' | 'onActionEnd' | 'onActionCancel'> {
  return declare(['onAction', 'onActionEnd', 'onActionCancel'], options?.fingers, (handlers) =>
    longPress({ ...handlers, duration: above(0, options?.duration), repeat: options?.repeat === true }),
  )
}

interface PanSettings {
  direction?: number
  distance?: number
  fingers?: number
}

export function PanGesture(options?: PanSettings): GestureWith<Continuous> {
  return declare(CONTINUOUS, options?.fingers, (handlers) => ({
    // Read at each touch, since a `PanGestureOptions` may have been changed.
    recognizerFor: (node) =>
      pan({
        ...handlers,
        directions: above(-1, options?.direction),
        distance: above(-1, options?.distance),
      }).recognizerFor(node),
  }))
}

export function SwipeGesture(options?: {
  direction?: number
  speed?: number
  fingers?: number
}): GestureWith<'onAction'> {
  return declare(['onAction'], options?.fingers, (handlers) =>
    swipe({ ...handlers, direction: above(-1, options?.direction), speed: above(0, options?.speed) }),
  )
}

/** `PinchGesture` and `RotationGesture`. */
export function TwoFingerGesture(): GestureWith<Continuous> {
  return declare(CONTINUOUS, 2, () => NEVER)
}

export function GestureGroup(
  mode: (typeof enums.GestureMode)[keyof typeof enums.GestureMode],
  ...gestures: GestureType[]
): GestureType & { onCancel(handler: () => unknown): GestureType } {
  return declare(['onCancel'], 1, ({ onCancel }) => ({
    recognizerFor(node) {
      const members = gestures.flatMap((gesture) => gestureOf(gesture)?.recognizerFor(node) ?? [])
      if (mode === enums.GestureMode.Parallel) return new Parallel(node, members)
      if (mode === enums.GestureMode.Exclusive) return new Exclusive(node, members)
      return new Sequence(node, members, onCancel as (() => unknown) | undefined)
    },
  }))
}

/** Settings of a `PanGesture` that can be changed later. */
export class PanGestureOptions {
  direction: number | undefined
  distance: number | undefined
  fingers: number | undefined

  constructor(settings?: PanSettings) {
    Object.assign(this, settings)
  }

  setDirection(direction: number): void {
    this.direction = direction
  }

  getDirection(): number {
    return this.direction ?? enums.PanDirection.All
  }

  setDistance(distance: number): void {
    this.distance = distance
  }

  setFingers(fingers: number): void {
    this.fingers = fingers
  }
}
