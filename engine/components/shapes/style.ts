/** The fill and stroke attributes. One that a shape leaves unset comes from the nearest Shape around it that sets it. */
import { blendColor, blendOptional } from '../../../anim/index.ts'
import { type Argb, BLACK, enums, TRANSPARENT } from '../../../core/index.ts'
import { items } from '../../attributes/coordinates.ts'
import { attribute, type Parser, type PropsOf, shorthand } from '../../attributes/declare.ts'
import { colorFormat, floatFormat, formatWith, textFormat } from '../../attributes/formats.ts'
import {
  boolean,
  clamped,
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
import type { Node } from '../../tree/node.ts'

const paintColor: Parser<ResourceColor, Argb> = (raw, context) => (raw === 'none' ? TRANSPARENT : color(raw, context))

/** A percentage counts as 1 px. */
const strokeWidth = nonNegative(refine(length, ({ px, fraction }) => (fraction === 0 ? px : 1)))

/** One bad length makes the stroke solid. */
const dashArray: Parser<readonly LengthInput[], readonly number[]> = (raw, context) => {
  const lengths = Array.from(items(raw), (item) => fixedLength(item, context) ?? -1)
  return lengths.every((px) => px >= 0) ? lengths : []
}

const coloringStrategy = enumOf(enums.ColoringStrategy)

/** On the device only the fill colour animates; a page moves the rest with `@AnimatableExtend`. */
export const styleAttributes = {
  fill: attribute({
    parse: paintColor,
    dirties: 'paint',
    blend: blendOptional(blendColor),
    format: colorFormat,
    unset: '#FF000000',
  }),
  fillOpacity: attribute({ parse: clamped(number, 0, 1), dirties: 'paint', format: floatFormat, unset: '1.000000' }),
  stroke: attribute({ parse: paintColor, dirties: 'paint', format: colorFormat, unset: '#00000000' }),
  strokeOpacity: attribute({ parse: clamped(number, 0, 1), dirties: 'paint', format: floatFormat, unset: '1.000000' }),
  /** It is the size of a level or upright Line or Path. */
  strokeWidth: attribute({ parse: strokeWidth, dirties: 'layout' }),
  strokeDashArray: attribute({
    parse: dashArray,
    dirties: 'paint',
    format: (_value, given, context) => Array.from(items(given), (item) => formatWith(length, item, context)),
    unset: [],
  }),
  strokeDashOffset: attribute({ parse: fixedLength, dirties: 'paint' }),
  strokeLineCap: attribute({ parse: enumOf(enums.LineCapStyle), dirties: 'paint', unset: 'LineCapStyle.Butt' }),
  strokeLineJoin: attribute({ parse: enumOf(enums.LineJoinStyle), dirties: 'paint', unset: 'LineJoinStyle.Miter' }),
  strokeMiterLimit: attribute({
    parse: refine(nonNegative(number), (limit) => Math.max(1, limit)),
    dirties: 'paint',
    format: floatFormat,
    unset: '4.000000',
  }),
  antiAlias: attribute({ parse: boolean, dirties: 'paint', format: textFormat, unset: 'true' }),
  foregroundColor: shorthand<[color: ResourceColor]>((writer, raw) => {
    if (coloringStrategy(raw, writer)) writer.unsupported('foregroundColor with a ColoringStrategy')
    else writer.call('fill', raw)
  }),
}

type StyleProps = PropsOf<typeof styleAttributes>

type Opacity = 'fillOpacity' | 'strokeOpacity'

/** Lengths are in px. An opacity stays undefined when nothing sets it. */
export type ShapeStyle = Pick<StyleProps, Opacity> & {
  readonly [Name in Exclude<keyof StyleProps, Opacity>]: NonNullable<StyleProps[Name]>
}

export function styleOf(node: Node): ShapeStyle {
  const sources: StyleProps[] = []
  for (let at: Node | undefined = node; at; at = at.parent) {
    if (at.component.attributes.fill === styleAttributes.fill) sources.push(at.props as unknown as StyleProps)
  }
  const nearest = <Name extends keyof StyleProps>(name: Name): StyleProps[Name] | undefined =>
    sources.find((props) => props[name] !== undefined)?.[name]
  return {
    fill: nearest('fill') ?? BLACK,
    fillOpacity: nearest('fillOpacity'),
    stroke: nearest('stroke') ?? TRANSPARENT,
    strokeOpacity: nearest('strokeOpacity'),
    strokeWidth: nearest('strokeWidth') ?? node.world.units.vp,
    strokeDashArray: nearest('strokeDashArray') ?? [],
    strokeDashOffset: nearest('strokeDashOffset') ?? 0,
    strokeLineCap: nearest('strokeLineCap') ?? 'Butt',
    strokeLineJoin: nearest('strokeLineJoin') ?? 'Miter',
    strokeMiterLimit: nearest('strokeMiterLimit') ?? 4,
    antiAlias: nearest('antiAlias') ?? true,
  }
}
