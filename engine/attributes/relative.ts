/** The universal attributes that a RelativeContainer reads of its children. */
import { enums, fields, isObject } from '../../core/index.ts'
import type { AxisRules, ByAxis, ChainStyle, Share, Tie } from '../../layout/index.ts'
import { attribute, type Parser, shorthand, stored } from './declare.ts'
import { type EnumValue, enumOf } from './values.ts'

type PerDirection = { horizontal?: number; vertical?: number }
type Rules<Name extends string, Align> = { [K in Name]?: { anchor: string; align: EnumValue<Align> } }
type AlignRulesInput = Rules<'left' | 'start' | 'middle' | 'right' | 'end', typeof enums.HorizontalAlign> &
  Rules<'top' | 'center' | 'bottom', typeof enums.VerticalAlign> & { bias?: PerDirection }

/** `VerticalAlign` has the same values. */
const SHARES = new Map<unknown, Share>([
  [enums.HorizontalAlign.Center, 0.5],
  [enums.HorizontalAlign.End, 1],
])

const chainStyle = enumOf(enums.ChainStyle)

function amount(raw: unknown, byDefault: number): number {
  return typeof raw === 'number' && Number.isFinite(raw) && raw >= 0 ? raw : byDefault
}

function axisRules(near: unknown, middle: unknown, far: unknown, bias: unknown): AxisRules {
  const tie = (raw: unknown, own: Share): Tie[] =>
    isObject(raw) ? [{ own, anchor: String(raw.anchor), at: SHARES.get(raw.align) ?? 0 }] : []
  return { ties: [...tie(near, 0), ...tie(middle, 0.5), ...tie(far, 1)], bias: amount(bias, 0.5) }
}

const alignRules: Parser<AlignRulesInput, ByAxis<AxisRules>> = (raw) => {
  if (!isObject(raw)) return undefined
  const { horizontal, vertical } = fields(raw.bias)
  return {
    width: axisRules(raw.start ?? raw.left, raw.middle, raw.end ?? raw.right, horizontal),
    height: axisRules(raw.top, raw.center, raw.bottom, vertical),
  }
}

const weights: Parser<PerDirection, ByAxis<number>> = (raw) => ({
  width: amount(fields(raw).horizontal, 0),
  height: amount(fields(raw).vertical, 0),
})

type ChainStyles = ByAxis<ChainStyle | undefined>

export const relativeAttributes = {
  alignRules: attribute({ parse: alignRules, dirties: 'layout' }),
  chainWeight: attribute({ parse: weights, initial: { width: 0, height: 0 }, dirties: 'layout' }),
  chainStyles: stored<ChainStyles>({ initial: { width: undefined, height: undefined }, dirties: 'layout' }),
  chainMode: shorthand<[direction: EnumValue<typeof enums.Axis>, style: EnumValue<typeof enums.ChainStyle>]>(
    (writer, direction, style) => {
      const axis = direction === enums.Axis.Horizontal ? 'width' : 'height'
      writer.write('chainStyles', { ...(writer.read('chainStyles') as ChainStyles), [axis]: chainStyle(style, writer) })
    },
  ),
}
