import { enums, fields, isObject, type Length, ZERO_LENGTH } from '../../core/index.ts'
import type { ClickEvent, HoverEvent, KeyEvent, MouseEvent, TouchEvent } from '../input/events.ts'
import { type GestureType, gestureOf } from '../input/gestures/api.ts'
import type { Binding } from '../input/gestures/arena.ts'
import { attribute, event, type Parser, type Shorthand, shorthand, stored } from './declare.ts'
import { boolean, type EnumValue, enumOf, type LengthInput, length, number } from './values.ts'

/** A part of a node that takes touches. Percentages are of the node's size. */
type Region = Readonly<Record<'x' | 'y' | 'width' | 'height', Length>>

type RegionInput = Partial<Record<keyof Region, LengthInput>>

const WHOLE: Length = { px: 0, fraction: 1 }

const regions: Parser<RegionInput | readonly RegionInput[], readonly Region[]> = (raw, context) => {
  if (!isObject(raw)) return undefined
  return Array.from(Array.isArray(raw) ? raw : [raw], fields).map((region) => ({
    x: length(region.x, context) ?? ZERO_LENGTH,
    y: length(region.y, context) ?? ZERO_LENGTH,
    width: length(region.width, context) ?? WHOLE,
    height: length(region.height, context) ?? WHOLE,
  }))
}

function binding(
  priority: Binding['priority'],
): Shorthand<[gesture: GestureType, mask?: EnumValue<typeof enums.GestureMask>]> {
  return shorthand((writer, raw, mask) => {
    const gesture = gestureOf(raw)
    if (gesture) writer.append('gestures', { gesture, priority, alone: mask === enums.GestureMask.IgnoreInternal })
  })
}

/** The universal attributes of touch, mouse, keys and focus. */
export const inputAttributes = {
  enabled: attribute({ parse: boolean, initial: true, dirties: 'paint' }),
  hitTestBehavior: attribute({ parse: enumOf(enums.HitTestMode), initial: 'Default', dirties: 'nothing' }),
  touchable: attribute({ parse: boolean, initial: true, dirties: 'nothing' }),
  responseRegion: attribute({ parse: regions, dirties: 'nothing' }),

  onClick: event<[event: ClickEvent]>(),
  onTouch: event<[event: TouchEvent]>(),
  onHover: event<[isHover: boolean, event: HoverEvent]>(),
  onMouse: event<[event: MouseEvent]>(),
  onKeyEvent: event<[event: KeyEvent]>(),

  gestures: stored<readonly Binding[]>({ initial: [], dirties: 'nothing' }),
  gesture: binding('normal'),
  priorityGesture: binding('first'),
  parallelGesture: binding('parallel'),

  focusable: attribute({ parse: boolean, dirties: 'nothing' }),
  defaultFocus: attribute({ parse: boolean, initial: false, dirties: 'nothing' }),
  focusOnTouch: attribute({ parse: boolean, initial: false, dirties: 'nothing' }),
  tabIndex: attribute({ parse: number, initial: 0, dirties: 'nothing' }),
  onFocus: event(),
  onBlur: event(),
}
