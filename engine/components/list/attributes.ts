/** The attributes of List, and those that a ListItemGroup shares with it. */
import { type Argb, enums, fields, isObject, isResource, type Length, ZERO_LENGTH } from '../../../core/index.ts'
import {
  attribute,
  event,
  noEffect,
  type ParseContext,
  type Parser,
  shorthand,
  stored,
} from '../../attributes/declare.ts'
import { textFormat } from '../../attributes/formats.ts'
import { KNOWN_UNIT } from '../../attributes/layout.ts'
import {
  boolean,
  color,
  enumOf,
  fixedLength,
  type LengthInput,
  length,
  nonNegative,
  number,
  type ResourceColor,
  refine,
} from '../../attributes/values.ts'
import { scrollableAttributes } from '../scroll/attributes.ts'
import { cacheAttributes } from '../scroll/cache.ts'
import { itemScrollAttributes } from '../scroll/items.ts'

/** In px, as the page gave them: they may be negative. */
export interface DividerStyle {
  readonly strokeWidth: number
  readonly color: Argb
  readonly startMargin: number
  readonly endMargin: number
}

export interface DividerOptions {
  strokeWidth: LengthInput
  color?: ResourceColor
  startMargin?: LengthInput
  endMargin?: LengthInput
}

/** Which item, or which part of a group, lies somewhere in a List. */
export interface VisibleListContentInfo {
  index: number
  itemGroupArea?: number
  itemIndexInGroup?: number
}

const DIVIDER_COLOR = 0x08000000

/** Unlike most lengths, a divider's refuse a string with an unknown tail. */
function dividerLength(raw: unknown, context: ParseContext): number {
  const value = context.resolve(raw)
  return typeof value === 'string' && !KNOWN_UNIT.test(value) ? 0 : (fixedLength(value, context) ?? 0)
}

const divider: Parser<DividerOptions | null, DividerStyle> = (raw, context) =>
  isObject(raw)
    ? {
        strokeWidth: dividerLength(raw.strokeWidth, context),
        color: color(raw.color, context) ?? DIVIDER_COLOR,
        startMargin: dividerLength(raw.startMargin, context),
        endMargin: dividerLength(raw.endMargin, context),
      }
    : undefined

const stickyStyle: Parser<number, number> = (raw) =>
  typeof raw === 'number' && raw >= 0 ? raw & enums.StickyStyle.BOTH : undefined

const clipMode = enumOf(enums.ContentClipMode)

export const sectionAttributes = {
  space: stored<Length>({ initial: ZERO_LENGTH, dirties: 'layout' }),
  divider: attribute({ parse: divider, dirties: 'layout' }),
}

export const listAttributes = {
  ...scrollableAttributes,
  ...itemScrollAttributes,
  ...cacheAttributes,
  ...sectionAttributes,
  scroller: stored<unknown>({ initial: undefined, dirties: 'nothing' }),
  initialIndex: stored<number>({ initial: 0, dirties: 'nothing', format: textFormat }),
  listDirection: attribute({ parse: enumOf(enums.Axis), initial: 'Vertical', dirties: 'layout' }),
  alignListItem: attribute({ parse: enumOf(enums.ListItemAlign), dirties: 'layout' }),
  /** `StickyStyle` bits. */
  sticky: attribute({ parse: stickyStyle, initial: enums.StickyStyle.None, dirties: 'layout' }),
  contentStartOffset: attribute({ parse: nonNegative(fixedLength), initial: 0, dirties: 'layout' }),
  contentEndOffset: attribute({ parse: nonNegative(fixedLength), initial: 0, dirties: 'layout' }),
  scrollSnapAlign: attribute({ parse: enumOf(enums.ScrollSnapAlign), initial: 'NONE', dirties: 'layout' }),
  maintainVisibleContentPosition: attribute({ parse: boolean, initial: false, dirties: 'nothing' }),

  lanes: shorthand<[lanes: number | { minLength: LengthInput; maxLength: LengthInput }, gutter?: LengthInput]>(
    (writer, lanes, gutter) => {
      const limited = isObject(lanes) && !isResource(lanes)
      const [min, max] = [length(fields(lanes).minLength, writer), length(fields(lanes).maxLength, writer)]
      if (limited && 'fillType' in lanes) writer.unsupported('An ItemFillPolicy for lanes')
      writer.write('laneCount', limited ? undefined : refine(number, Math.trunc)(lanes, writer))
      writer.write('laneLimits', min && max && { min, max })
      writer.write('laneGutter', length(gutter, writer))
    },
  ),
  laneCount: stored<number>({ initial: 1, dirties: 'layout' }),
  laneLimits: stored<Record<'min' | 'max', Length> | undefined>({ initial: undefined, dirties: 'layout' }),
  laneGutter: stored<Length>({ initial: ZERO_LENGTH, dirties: 'layout' }),

  clipContent: attribute({
    parse: ((raw, context) => {
      if (isObject(raw)) context.unsupported('A RectShape for clipContent')
      return clipMode(raw, context)
    }) as typeof clipMode,
    initial: 'CONTENT_ONLY',
    dirties: 'paint',
  }),
  chainAnimation: attribute({
    parse: refine(boolean, (on, context) => {
      if (on) context.unsupported('List.chainAnimation(true)')
      return on
    }),
    initial: false,
    dirties: 'nothing',
  }),
  /** Only a mouse button selects, and the steps have none. */
  multiSelectable: attribute({ parse: boolean, initial: false, dirties: 'nothing' }),

  onScrollIndex: event<[start: number, end: number, center: number]>(),
  onScrollVisibleContentChange: event<[start: VisibleListContentInfo, end: VisibleListContentInfo]>(),

  // The device has dropped its edit mode. The rest tune what is not drawn, or how work is spread over frames.
  ...noEffect('editMode', 'onItemDelete', 'onItemMove', 'chainAnimationOptions', 'syncLoad'),
}
