import { enums, fields, over, type Size } from '../../../core/index.ts'
import { type Area, layoutBox, type Space, type Span } from '../../../layout/index.ts'
import { attribute, event, stored } from '../../attributes/declare.ts'
import { textFormat } from '../../attributes/formats.ts'
import { boolean, number, refine } from '../../attributes/values.ts'
import type { Node } from '../../tree/node.ts'
import { defineComponent, type NodeOf } from '../define.ts'
import { scrollings } from '../scroll/nesting.ts'
import { inertFlag } from './attributes.ts'

const PLAIN_RADIUS_VP = 8
const DISABLED_OPACITY = 0.4

const track = attribute({ parse: refine(number, Math.trunc), dirties: 'layout', format: textFormat, unset: '0' })

const attributes = {
  /** `GridItemStyle.PLAIN`. */
  plain: stored<boolean>({ initial: false, dirties: 'paint' }),
  rowStart: track,
  rowEnd: track,
  columnStart: track,
  columnEnd: track,
  selected: attribute({ parse: boolean, initial: false, dirties: 'paint', format: textFormat }),
  // Only a mouse button selects, and the steps have none.
  selectable: inertFlag(true),
  onSelect: event<[isSelected: boolean]>(),
  // The device has dropped it.
  forceRebuild: inertFlag(false),
}

type ItemNode = NodeOf<typeof attributes>

/** A child that is no GridItem has none of them. */
function tracksAskedBy(child: Node): Partial<ItemNode['props']> {
  return child.component.name === 'GridItem' ? child.props : {}
}

/** What a child asks of a Grid that has both templates. As on the device, a start that is not set counts as −1. */
export function areaOfItem(child: Node): Area {
  const { rowStart = -1, rowEnd = -1, columnStart = -1, columnEnd = -1 } = tracksAskedBy(child)
  const [rows, columns] = [Math.max(1, rowEnd - rowStart + 1), Math.max(1, columnEnd - columnStart + 1)]
  return { row: rowStart, column: columnStart, rows, columns }
}

/**
 * What a child asks of a Grid that scrolls and has so many `tracks`. Along the scrolling only the difference counts. One
 * number that is out of range, or that lacks its partner, voids all four.
 */
export function spanOfItem(child: Node, vertical: boolean, tracks: number): Span | undefined {
  const { rowStart, rowEnd, columnStart, columnEnd } = tracksAskedBy(child)
  if ((rowStart ?? rowEnd ?? columnStart ?? columnEnd) === undefined) return undefined
  const [rows, columns] = [
    [rowStart, rowEnd],
    [columnStart, columnEnd],
  ]
  const [along, across] = vertical ? [rows, columns] : [columns, rows]
  const within = (pair: (number | undefined)[], limit: number): boolean =>
    pair.every((each) => each === undefined) || pair.every((each) => each !== undefined && each >= 0 && each < limit)
  if (!within(along, Number.POSITIVE_INFINITY) || !within(across, tracks)) return undefined
  const lengthOf = ([start = 0, end = 0]: (number | undefined)[]): number => Math.max(1, end - start + 1)
  return { track: across[0], tracks: lengthOf(across), lines: lengthOf(along) }
}

/** An item that its Grid has stretched passes that on to a child with no size of its own. */
function layoutItem(node: ItemNode, space: Space): Size {
  const { parent, props, children } = node
  const axis = parent && fields(parent.props).alignItems === 'STRETCH' ? scrollings.get(parent)?.axis : undefined
  const stretches = axis && (props[axis.size] ?? props.aspectRatio ?? children[0]?.props[axis.size]) === undefined
  if (!stretches) return layoutBox(node, space)
  return layoutBox(node, { ...space, child: { ...space.child, [axis.size]: space.content[axis.size] } })
}

/** A plain box around its child. */
export const GridItem = defineComponent({
  name: 'GridItem',
  attributes,
  container: true,
  create(writer, options) {
    const plain = fields(options).style === enums.GridItemStyle.PLAIN
    writer.write('plain', plain)
    if (plain) writer.call('borderRadius', PLAIN_RADIUS_VP)
  },
  updated: (node) => node.setState('selected', node.props.selected),
  layout: layoutItem,
  look({ props, states, world: { theme } }) {
    const tint = states.has('pressed') ? theme.clickEffect : states.has('hovered') ? theme.hover : 0
    return {
      opacity: props.opacity * (props.enabled ? 1 : DISABLED_OPACITY),
      backgroundColor: props.plain && tint ? over(tint, props.backgroundColor) : props.backgroundColor,
    }
  },
  // Having this is what makes an item hear of presses; `look` shows them.
  stateChanged() {},
})
