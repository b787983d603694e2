/** The universal attributes that layout reads. None blends: the engine animates the boxes that result. */
import { allEdges, type Edges, enums, fields, isObject, type Length, ZERO_LENGTH } from '../../core/index.ts'
import type { Anchor, Displacement, EdgeRounding, SizeLimits } from '../../layout/index.ts'
import { attribute, type Format, type Parser, shorthand } from './declare.ts'
import { direction, withMirror } from './direction.ts'
import { fieldsFormat, lengthFormat } from './formats.ts'
import { edgesOf } from './per-side.ts'
import { type EnumValue, enumOf, fixedLength, type LengthInput, length, nonNegative, number, refine } from './values.ts'

type LengthFields<Name extends string> = { [K in Name]?: LengthInput }
type Side = 'top' | 'right' | 'bottom' | 'left' | 'start' | 'end'
type RoundingInput = { [K in 'start' | 'top' | 'end' | 'bottom']?: EnumValue<typeof enums.PixelRoundCalcPolicy> }

const NO_LENGTHS: Edges<Length> = allEdges(ZERO_LENGTH)
export const KNOWN_UNIT = /(^calc|\d\.?(px|vp|fp|lpx|%)?$)/

/** A `calc()` of mixed signs is kept, because only layout can tell what it comes to. */
const nonNegativeLength: Parser<LengthInput, Length> = refine(length, (value) =>
  Math.max(value.px, value.fraction) <= 0 && Math.min(value.px, value.fraction) < 0 ? undefined : value,
)

/** Unlike other lengths, a width or a height refuses a string with an unknown tail. A faulty `calc()` is 0. */
const extent: Parser<LengthInput, Length | 'auto'> = (raw, context) => {
  const value = context.resolve(raw)
  if (value === 'auto') return value
  if (typeof value === 'string' && !KNOWN_UNIT.test(value)) return undefined
  if (typeof value === 'string' && value.startsWith('calc(') && !length(value, context)) return ZERO_LENGTH
  const parsed = nonNegativeLength(value, context)
  if (!parsed && isObject(value)) context.unsupported('A LayoutPolicy as a width or height')
  return parsed
}

const sizeLimits: Parser<LengthFields<keyof SizeLimits>, SizeLimits> = (raw, context) => {
  if (!isObject(raw)) return undefined
  return {
    minWidth: nonNegativeLength(raw.minWidth, context),
    maxWidth: nonNegativeLength(raw.maxWidth, context),
    minHeight: nonNegativeLength(raw.minHeight, context),
    maxHeight: nonNegativeLength(raw.maxHeight, context),
  }
}

/** `{ x, y }` or distances from sides. With no valid field it has no effect. */
const displacement: Parser<LengthFields<'x' | 'y'> | LengthFields<Side>, Displacement> = (raw, context) => {
  const given = fields(raw)
  const x = length(given.x, context)
  const y = length(given.y, context)
  if (x || y) return { top: y, right: undefined, bottom: undefined, left: x }
  const top = length(given.top, context)
  const right = length(given.end ?? given.right, context)
  const bottom = length(given.bottom, context)
  const left = length(given.start ?? given.left, context)
  if (!(top || right || bottom || left)) return undefined
  const sides = { top, right, bottom, left }
  return (given.start ?? given.end) === undefined ? sides : withMirror(sides, { ...sides, right: left, left: right })
}

const anchor: Parser<LengthFields<'x' | 'y'> | LengthFields<'start' | 'top'>, Anchor> = (raw, context) => {
  const { left, top } = displacement(raw, context) ?? {}
  if (!left && !top) return undefined
  const point = { x: left ?? ZERO_LENGTH, y: top ?? ZERO_LENGTH }
  if (!left || fields(raw).start === undefined) return point
  return withMirror(point, { ...point, x: { px: -left.px, fraction: -left.fraction } })
}

const ROUNDINGS = new Map<unknown, EdgeRounding>([
  [enums.PixelRoundCalcPolicy.NO_FORCE_ROUND, 'none'],
  [enums.PixelRoundCalcPolicy.FORCE_CEIL, 'ceil'],
  [enums.PixelRoundCalcPolicy.FORCE_FLOOR, 'floor'],
])

const rounding: Parser<RoundingInput, Edges<EdgeRounding>> = (raw) => {
  if (!isObject(raw)) return undefined
  const side = (value: unknown): EdgeRounding => ROUNDINGS.get(value) ?? 'nearest'
  return { top: side(raw.top), right: side(raw.end), bottom: side(raw.bottom), left: side(raw.start) }
}

const pointFormat = fieldsFormat({ x: length, y: length }, { x: 0, y: 0 })

const limitFields = fieldsFormat(
  { minWidth: length, minHeight: length, maxWidth: length, maxHeight: length },
  { minWidth: 0, minHeight: 0 },
)
const limitsFormat: Format = (...args) => JSON.stringify(limitFields(...args))

/** Zero and below fall back to the default. */
export function positive<Input>(parse: Parser<Input, number>): Parser<Input, number> {
  return refine(parse, (value) => (value > 0 ? value : undefined))
}

export const layoutAttributes = {
  width: attribute({ parse: extent, dirties: 'layout', format: lengthFormat('vp'), unset: '-' }),
  height: attribute({ parse: extent, dirties: 'layout', format: lengthFormat('vp'), unset: '-' }),
  size: shorthand<[size: LengthFields<'width' | 'height'>]>((writer, size) => {
    if (size === undefined) return
    writer.call('width', fields(size).width)
    writer.call('height', fields(size).height)
  }),
  constraintSize: attribute({ parse: sizeLimits, dirties: 'layout', format: limitsFormat }),
  aspectRatio: attribute({ parse: positive(number), dirties: 'layout', unset: 0 }),
  margin: attribute({ parse: edgesOf(length, ZERO_LENGTH), initial: NO_LENGTHS, dirties: 'layout' }),
  padding: attribute({ parse: edgesOf(nonNegativeLength, ZERO_LENGTH), initial: NO_LENGTHS, dirties: 'layout' }),
  visibility: attribute({ parse: enumOf(enums.Visibility), initial: 'Visible', dirties: 'layout' }),
  align: attribute({ parse: enumOf(enums.Alignment), dirties: 'layout', unset: 'Alignment.Center' }),
  direction,

  layoutWeight: attribute({ parse: nonNegative(number), initial: 0, dirties: 'layout' }),
  flexGrow: attribute({ parse: nonNegative(number), initial: 0, dirties: 'layout' }),
  flexShrink: attribute({ parse: nonNegative(number), dirties: 'layout', unset: 1 }),
  flexBasis: attribute({ parse: positive(fixedLength), dirties: 'layout', unset: 'auto' }),
  alignSelf: attribute({ parse: enumOf(enums.ItemAlign), initial: 'Auto', dirties: 'layout' }),
  displayPriority: attribute({ parse: refine(number, Math.trunc), initial: 1, dirties: 'layout' }),

  position: attribute({ parse: displacement, dirties: 'layout', format: pointFormat }),
  offset: attribute({ parse: displacement, dirties: 'layout', format: pointFormat }),
  markAnchor: attribute({ parse: anchor, dirties: 'layout', format: pointFormat }),
  pixelRound: attribute({ parse: rounding, dirties: 'layout' }),
}
