import { type Blend, blendFields, blendLength, blendOptional } from '../../anim/index.ts'
import { enums, fields, isObject, type Length, ZERO_LENGTH } from '../../core/index.ts'
import { alignIn } from '../../layout/index.ts'
import { imageSource, type ParsedSource } from '../components/image/attributes.ts'
import { type BoxPoint, blendBoxPoint } from './coordinates.ts'
import { attribute, type Parser, shorthand, stored } from './declare.ts'
import { fieldsFormat } from './formats.ts'
import { type EnumValue, enumOf, type LengthInput, length, type ResourceStr, refine } from './values.ts'

/** A side that is not given follows from the other, or else is the image's own in px. */
interface Sides {
  readonly width: Length | undefined
  readonly height: Length | undefined
}

export type BackgroundSize = Sides | 'Cover' | 'Contain' | 'Fill'

export interface BackgroundImage {
  readonly source: ParsedSource
  readonly repeat: keyof typeof enums.ImageRepeat
}

type Repeat = EnumValue<typeof enums.ImageRepeat>

const NATURAL: Sides = { width: undefined, height: undefined }
const SIZES = { Auto: NATURAL, Cover: 'Cover', Contain: 'Contain', FILL: 'Fill' } as const

const repeatName = enumOf(enums.ImageRepeat)
const sizeName = enumOf(enums.ImageSize)
const alignment = enumOf(enums.Alignment)
const side = refine(length, (given) => (given.px > 0 || given.fraction > 0 ? given : undefined))

const size: Parser<
  { width?: LengthInput; height?: LengthInput } | EnumValue<typeof enums.ImageSize>,
  BackgroundSize
> = (raw, context) =>
  isObject(raw)
    ? { width: side(raw.width, context), height: side(raw.height, context) }
    : SIZES[sizeName(raw, context) ?? 'Auto']

/** Percentages are of the room that the image leaves free. */
const position: Parser<{ x?: LengthInput; y?: LengthInput } | EnumValue<typeof enums.Alignment>, BoxPoint> = (
  raw,
  context,
) => {
  if (isObject(raw)) return { x: length(raw.x, context) ?? ZERO_LENGTH, y: length(raw.y, context) ?? ZERO_LENGTH }
  const { x, y } = alignIn({ width: 1, height: 1 }, { width: 0, height: 0 }, alignment(raw, context) ?? 'TopStart')
  return { x: { px: 0, fraction: x }, y: { px: 0, fraction: y } }
}

const sidesFormat = fieldsFormat({ width: side, height: side })

const blendSides = blendFields<Sides>({ width: blendOptional(blendLength), height: blendOptional(blendLength) })
const blendSize: Blend<BackgroundSize> = (base, from, to, amount) =>
  typeof base === 'string' || typeof from === 'string' || typeof to === 'string'
    ? base
    : blendSides(base, from, to, amount)

export const backgroundImageAttributes = {
  backgroundImage: shorthand<[source: ResourceStr | undefined, repeat?: Repeat | { repeat?: Repeat }]>(
    (writer, raw, options) => {
      const source = imageSource(raw, writer)
      const repeat = repeatName(fields(options).repeat ?? options, writer) ?? 'NoRepeat'
      writer.write('backgroundPicture', source ? { source, repeat } : undefined)
    },
    { unset: 'NONE' },
  ),
  backgroundPicture: stored<BackgroundImage | undefined>({ initial: undefined, dirties: 'paint' }),
  backgroundImageSize: attribute({
    parse: size,
    initial: NATURAL,
    dirties: 'paint',
    blend: blendSize,
    format: (_value, given, context) =>
      isObject(given)
        ? JSON.stringify(sidesFormat(undefined, given, context))
        : `ImageSize.${sizeName(given, context) ?? 'Auto'}`,
  }),
  backgroundImagePosition: attribute({
    parse: position,
    initial: { x: ZERO_LENGTH, y: ZERO_LENGTH },
    dirties: 'paint',
    blend: blendBoxPoint,
  }),
}
