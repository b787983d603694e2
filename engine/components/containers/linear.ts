/** What Row and Column share. */
import { enums, fields, type Size } from '../../../core/index.ts'
import { type Axis, type ItemAlign, layoutLinear, type Space } from '../../../layout/index.ts'
import { attribute, type ParseContext, type Parser, stored, type Writer } from '../../attributes/declare.ts'
import { formatWith } from '../../attributes/formats.ts'
import { type EnumValue, enumOf, fixedLength, nonNegative, refine } from '../../attributes/values.ts'
import type { NodeOf } from '../define.ts'

/** `HorizontalAlign` and `VerticalAlign` share their values with `ItemAlign`, and the device lets `Stretch` through. */
const crossAlign: Parser<EnumValue<typeof enums.ItemAlign>, ItemAlign> = refine(enumOf(enums.ItemAlign), (align) =>
  align === 'Auto' || align === 'Baseline' ? undefined : align,
)

/** Calling it with anything but false reverses. */
const reversal: Parser<boolean | undefined, boolean> = (raw) => raw !== false

/** The room between children, in px. Percentages and negative values count as none. */
export const gap = nonNegative(fixedLength)

export const linearAttributes = {
  gap: stored<number>({ initial: 0, dirties: 'layout' }),
  alignItems: attribute({ parse: crossAlign, initial: 'Center', dirties: 'layout' }),
  justifyContent: attribute({ parse: enumOf(enums.FlexAlign), initial: 'Start', dirties: 'layout' }),
  reverse: attribute({ parse: reversal, initial: false, dirties: 'layout' }),
}

export function createLinear(writer: Writer, options: unknown): void {
  writer.write('gap', gap(fields(options).space, writer))
}

/** A Row calls its cross alignment `VerticalAlign`, with Top and Bottom for Start and End. */
export function inspectAlong(
  main: Axis,
  node: NodeOf<typeof linearAttributes>,
  context: ParseContext,
): Record<string, unknown> {
  const { alignItems } = node.props
  const vertical = alignItems === 'Start' ? 'Top' : alignItems === 'End' ? 'Bottom' : alignItems
  return {
    alignItems: main.size === 'width' ? `VerticalAlign.${vertical}` : `HorizontalAlign.${alignItems}`,
    space: formatWith(gap, fields(node.given.$create).space, context) ?? '0.00vp',
  }
}

export function layoutAlong(main: Axis, node: NodeOf<typeof linearAttributes>, space: Space): Size {
  const { gap, alignItems, justifyContent, reverse } = node.props
  return layoutLinear(node, space, { main, reversed: reverse, justifyContent, alignItems, gap })
}
