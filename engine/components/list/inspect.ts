/** What the device's inspector writes for a List and a group, beyond their plain attributes. */
import { enums, fields, formatColor } from '../../../core/index.ts'
import type { ParseContext } from '../../attributes/declare.ts'
import { lengthFormat } from '../../attributes/formats.ts'
import { DEFAULT_FRICTION } from '../scroll/physics.ts'
import type { ListNode } from './list-state.ts'
import type { SectionNode } from './section.ts'

const lengthText = lengthFormat('vp')

export function inspectSection({ props, given }: SectionNode, context: ParseContext): Record<string, unknown> {
  const { divider } = props
  const side = (name: 'strokeWidth' | 'startMargin' | 'endMargin'): unknown =>
    lengthText(divider?.[name], fields(given.divider)[name], context)
  return {
    space: lengthText(props.space, fields(given.$create).space, context),
    divider: divider
      ? {
          strokeWidth: side('strokeWidth'),
          startMargin: side('startMargin'),
          endMargin: side('endMargin'),
          color: formatColor(divider.color),
        }
      : {},
  }
}

export function inspectList(node: ListNode, context: ParseContext): Record<string, unknown> {
  const { props, given } = node
  const sticky = Object.entries(enums.StickyStyle).find(([, bits]) => bits === props.sticky)?.[0]
  return {
    ...inspectSection(node, context),
    lanes: given.lanes === undefined ? '0' : String(props.laneCount),
    laneGutter: lengthText(props.laneGutter, undefined, context),
    cachedCount: String(props.cachedLines ?? 0),
    alignListItem: `ListItemAlign.${props.alignListItem ?? 'Start'}`,
    sticky:
      props.sticky === enums.StickyStyle.BOTH ? 'StickyStyle.Header | StickyStyle.Footer' : `StickyStyle.${sticky}`,
    edgeEffect: `EdgeEffect.${props.effect}`,
    friction: props.friction ?? DEFAULT_FRICTION,
  }
}
