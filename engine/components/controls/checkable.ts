/** What Toggle, Radio, Checkbox and CheckboxGroup share: a state that is on or off, its box, and input that flips it. */
import { blendColor, blendNumber, timed } from '../../../anim/index.ts'
import {
  type Argb,
  allEdges,
  type Edges,
  inflate,
  type Length,
  mapEdges,
  pixels,
  type Rect,
  type Size,
  TRANSPARENT,
} from '../../../core/index.ts'
import { fitContent, leaveOut, measure, place, type Space } from '../../../layout/index.ts'
import { attribute, stored } from '../../attributes/declare.ts'
import { boolean, color, isPerPart } from '../../attributes/values.ts'
import { type ClickEvent, clickEvent } from '../../input/events.ts'
import { type Gesture, tap } from '../../input/gestures/index.ts'
import type { Key } from '../../input/keyboard.ts'
import type { Canvas2D } from '../../paint/index.ts'
import { pointInWindow } from '../../tree/geometry.ts'
import type { Node } from '../../tree/node.ts'
import type { NodeOf } from '../define.ts'
import { borderBox, fillBox } from '../indicators/figures.ts'
import { Request } from './request.ts'

const SIDE_VP = 20
const HALO_VP = 2
const FLIP = timed(200, 'FastOutSlowIn')
/** In physical pixels, as on the device. */
export const CHECK_MARGIN: Edges<number> = allEdges(14)

export const checkableAttributes = {
  /** How far the picture has gone from off to on. */
  onness: stored<number>({ initial: 0, dirties: 'paint', blend: blendNumber }),
}

/** A colour whose default the component takes from the theme. */
export const themeColor = attribute({ parse: color, initial: TRANSPARENT, dirties: 'paint', blend: blendColor })

/** The state that the page asks for. It is undefined until the page does. */
export const selection = attribute<boolean, boolean>({
  parse: (raw, context) => boolean(raw, context) ?? false,
  dirties: 'nothing',
})

export class Check {
  on = false
  readonly request = new Request<boolean>()
}

type CheckNode = NodeOf<typeof checkableAttributes, Check>
type Checkable = Pick<CheckNode, 'base' | 'local'>

/** Shows the state, and returns whether it is a new one. */
export function turn({ base, local }: Checkable, on: boolean, fades: boolean = base.placed): boolean {
  const changed = local.on !== on
  local.on = on
  base.world.animator.setProp(base, 'onness', on ? 1 : 0, fades ? FLIP : undefined)
  base.setState('selected', on)
  return changed
}

/** `turn` for a control that may have a custom indicator, which is laid out only while it is on. */
export function turnIndicated(
  node: Checkable & { props: { indicator: unknown } },
  on: boolean,
  fades?: boolean,
): boolean {
  if (node.props.indicator) node.base.invalidate('layout')
  return turn(node, on, fades)
}

/** Tells the page of the state: through the `$$` argument `name`, then through `onChange`. */
export function announce(
  { base, local }: Checkable,
  name: string,
  onChange: ((on: boolean) => unknown) | undefined,
): void {
  const { on } = local
  base.twoWay?.get(name)?.(on)
  onChange?.(on)
}

/** Runs a callback of the page's once the tree is up to date. */
export function later(node: Node, run: () => void): void {
  node.world.scheduler.post(() => node.removed || run(), node.site)
}

/** Gives the default margin, in px, to each side for which the page has set none. */
export function keepMargins(node: Node, defaults: Edges<number>): void {
  const given = node.given.margin
  if (given !== undefined && !isPerPart(given)) return
  const own = node.world.animator.targetOf(node, 'margin') as Edges<Length>
  const isSet = (side: string): boolean =>
    (given?.[side] ?? (side === 'left' || side === 'right' ? (given?.start ?? given?.end) : undefined)) !== undefined
  node.set(
    'margin',
    mapEdges(defaults, (px, side) => (isSet(side) ? own[side] : pixels(px))),
  )
}

/** A click that does the control's work and then calls the page's `onClick` too. */
export function click(node: Node, act: (event: ClickEvent) => void): Gesture {
  return tap({
    onAction(event) {
      act(event)
      node.props.onClick?.call(undefined, event)
    },
  })
}

/** The hooks by which a click, Enter or Space calls `act`. */
export function activatedBy<N extends { base: Node }>(
  act: (node: N) => void,
): { gestures(node: N): Gesture[]; key(node: N, key: Key): boolean } {
  return {
    gestures: (node) => [click(node.base, () => act(node))],
    key(node, { name }) {
      if (name !== 'Enter' && name !== 'Space') return false
      act(node)
      node.base.props.onClick?.call(undefined, clickEvent(node.base, pointInWindow(node.base)))
      return true
    },
  }
}

/** A square of the shorter side that was given. A child is a custom indicator, in the middle while the control is on. */
export function layoutSquare({ base, local }: Checkable, space: Space): Size {
  const { width, height } = space.content
  const side = Math.min(width ?? height ?? SIDE_VP * base.world.units.vp, height ?? Number.POSITIVE_INFINITY)
  const own = fitContent(space, { width: side, height: side })
  for (const child of base.children) {
    if (local.on && child === base.slots[0]) {
      const size = measure(child, {
        ...space.child,
        maxWidth: side,
        maxHeight: side,
        percentWidth: side,
        percentHeight: side,
      })
      place(child, (own.width - size.width) / 2, (own.height - size.height) / 2)
    } else leaveOut(child)
  }
  return own
}

export function mix(off: Argb, on: Argb, onness: number): Argb {
  return blendColor(off, off, on, onness)
}

/** The colour that a press or a hover lays on a control. */
export function feedbackOf({ states, world }: Node): Argb {
  if (states.has('disabled')) return TRANSPARENT
  if (states.has('pressed')) return world.theme.clickEffect
  return states.has('hovered') ? world.theme.hover : TRANSPARENT
}

export function paintHalo(node: Node, canvas: Canvas2D, box: Rect, radius?: number): void {
  const reach = HALO_VP * node.world.units.vp
  const ink = feedbackOf(node)
  if (ink !== TRANSPARENT) fillBox(canvas, ink, inflate(box, reach), radius === undefined ? undefined : radius + reach)
}

export function haloBounds({ base }: { base: Node }): Rect {
  return inflate(borderBox(base), HALO_VP * base.world.units.vp)
}
