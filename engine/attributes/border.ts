import {
  type Blend,
  blendColor,
  blendCorners,
  blendEdges,
  blendLength,
  blendNumber,
  blendOptional,
} from '../../anim/index.ts'
import { allCorners, allEdges, BLACK, type Edges, enums, fields, isObject, ZERO_LENGTH } from '../../core/index.ts'
import { attribute, shorthand, stored, type Writer } from './declare.ts'
import { type CornersInput, cornersOf, type EdgesInput, edgesOf } from './per-side.ts'
import {
  color,
  type EnumValue,
  enumOf,
  fixedLength,
  type LengthInput,
  length,
  nonNegative,
  type ResourceColor,
  refine,
} from './values.ts'

export type LineStyle = keyof typeof enums.BorderStyle

export interface FrameOptions<Style> {
  width?: EdgesInput<LengthInput>
  color?: EdgesInput<ResourceColor>
  radius?: CornersInput<LengthInput>
  style?: EdgesInput<Style>
}

type OutlineOptions = FrameOptions<EnumValue<typeof enums.OutlineStyle>>

export interface BorderOptions extends FrameOptions<EnumValue<typeof enums.BorderStyle>> {
  dashWidth?: EdgesInput<LengthInput>
  dashGap?: EdgesInput<LengthInput>
}

/** A curve that overshoots must not make a width negative. */
const blendWidth: Blend<number> = (base, from, to, amount) => Math.max(0, blendNumber(base, from, to, amount))

const widths = {
  parse: edgesOf(nonNegative(fixedLength), 0),
  initial: allEdges(0),
  blend: blendEdges(blendWidth),
}

const colors = attribute({
  parse: edgesOf(color, BLACK),
  initial: allEdges(BLACK),
  dirties: 'paint',
  blend: blendEdges(blendColor),
})

/** Percentages are of the node's width. */
const radii = attribute({
  parse: cornersOf(
    refine(length, (radius) => (radius.px < 0 && radius.fraction <= 0 ? undefined : radius)),
    ZERO_LENGTH,
  ),
  initial: allCorners(ZERO_LENGTH),
  dirties: 'paint',
  blend: blendCorners(blendLength),
})

/** `OutlineStyle` has the same values as `BorderStyle`. */
const styles = attribute({
  parse: edgesOf(enumOf(enums.BorderStyle), 'Solid'),
  initial: allEdges<LineStyle>('Solid'),
  dirties: 'paint',
})

const parseDashLengths = edgesOf<LengthInput, number | undefined>(nonNegative(fixedLength), undefined)

/** In px; undefined on a side whose dashes follow from its width. */
const dashLengths = stored<Edges<number | undefined>>({
  initial: allEdges(undefined),
  dirties: 'paint',
  blend: blendEdges(blendOptional(blendWidth)),
})

/** A colour or style that is left out is reset, while a width or radius that is left out stays, as on the device. */
function writeFrame(writer: Writer, prefix: 'border' | 'outline', raw: unknown): void {
  const options = fields(raw)
  if (options.width !== undefined || !isObject(raw)) writer.call(`${prefix}Width`, options.width)
  if (options.radius !== undefined || !isObject(raw)) writer.call(`${prefix}Radius`, options.radius)
  writer.call(`${prefix}Color`, options.color)
  writer.call(`${prefix}Style`, options.style)
}

/** The border lies inside the box and takes room; the outline lies outside and takes none. */
export const borderAttributes = {
  borderWidth: attribute({ ...widths, dirties: 'layout' }),
  borderColor: colors,
  borderRadius: radii,
  borderStyle: styles,
  borderDashWidth: dashLengths,
  borderDashGap: dashLengths,
  border: shorthand<[options: BorderOptions]>((writer, raw) => {
    writeFrame(writer, 'border', raw)
    writer.write('borderDashWidth', parseDashLengths(fields(raw).dashWidth, writer))
    writer.write('borderDashGap', parseDashLengths(fields(raw).dashGap, writer))
  }),

  outlineWidth: attribute({ ...widths, dirties: 'paint' }),
  outlineColor: colors,
  outlineRadius: radii,
  outlineStyle: styles,
  outline: shorthand<[options: OutlineOptions]>((writer, raw) => writeFrame(writer, 'outline', raw)),
}
