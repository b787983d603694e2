import { blendColor, blendFields, blendNumber, blendOptional } from '../../anim/index.ts'
import {
  type Argb,
  BLACK,
  type Corners,
  clamp,
  fields,
  type Length,
  mapCorners,
  ZERO_LENGTH,
} from '../../core/index.ts'
import { type BoxPoint, items } from './coordinates.ts'
import { attribute, type ParseContext, type Parser, shorthand, stored } from './declare.ts'
import { ProgressMask, type ShapeKind, ShapeValue } from './shape-values.ts'
import { boolean, color, length, number, refine, string } from './values.ts'

/** Percentages are of the node's box, and those of a radius are of the shape's. */
export interface Stencil {
  readonly kind: ShapeKind
  readonly corner: BoxPoint
  readonly size: BoxPoint
  readonly radii: Corners<BoxPoint>
  readonly commands: string
  readonly fill: Argb
}

export interface Veil {
  /** From 0 to 1. */
  readonly progress: number
  readonly color: Argb
  /** Whether it is still there when the progress is complete. */
  readonly stays: boolean
}

const CLOCKWISE = { topLeft: 0, topRight: 1, bottomRight: 2, bottomLeft: 3 } as const
/** The theme's colour for a `ProgressMask`. */
const VEIL_COLOR: Argb = 0x99182431

const extent = refine(length, (given) => (given.px < 0 && given.fraction <= 0 ? undefined : given))

function sumOf(context: ParseContext, ...lengths: unknown[]): Length {
  return lengths
    .map((raw) => length(raw, context) ?? ZERO_LENGTH)
    .reduce((a, b) => ({ px: a.px + b.px, fraction: a.fraction + b.fraction }))
}

const stencil: Parser<ShapeValue, Stencil> = (raw, context) => {
  if (!(raw instanceof ShapeValue)) return undefined
  const { width, height, offset, position, radius, radiusWidth, radiusHeight, commands, fill } = raw.$options
  const radii = mapCorners(CLOCKWISE, (index): BoxPoint => {
    const own = Array.isArray(radius) ? radius[index] : radius
    const pair = Array.isArray(own) ? items(own) : [own, own]
    const [x, y] = [extent(radiusWidth ?? pair[0], context), extent(radiusHeight ?? pair[1], context)]
    return { x: x ?? y ?? ZERO_LENGTH, y: y ?? x ?? ZERO_LENGTH }
  })
  return {
    kind: raw.$kind,
    corner: {
      x: sumOf(context, fields(offset).x, fields(position).x),
      y: sumOf(context, fields(offset).y, fields(position).y),
    },
    size: { x: extent(width, context) ?? ZERO_LENGTH, y: extent(height, context) ?? ZERO_LENGTH },
    radii,
    commands: string(commands, context) ?? '',
    fill: color(fill, context) ?? BLACK,
  }
}

function veilOf(mask: ProgressMask, context: ParseContext): Veil {
  const total = number(mask.total, context) ?? 0
  return {
    progress: clamp((number(mask.value, context) ?? 0) / (total > 0 ? total : 100), 0, 1),
    color: color(mask.color, context) ?? VEIL_COLOR,
    stays: mask.breathe !== false,
  }
}

const clip: Parser<boolean | ShapeValue, boolean | Stencil> = (raw, context) =>
  stencil(raw, context) ?? boolean(raw, context)

/** A node is clipped to its box or to a shape, whichever is set last. */
export const clipAttributes = {
  clip: attribute({ parse: clip, initial: false, dirties: 'paint' }),
  clipShape: shorthand<[shape: ShapeValue | undefined]>((writer, raw) => {
    const shape = stencil(raw, writer)
    if (shape || writer.read('clip') !== true) writer.write('clip', shape)
  }),
  maskShape: attribute({ parse: stencil, dirties: 'paint' }),
  mask: shorthand<[mask: ProgressMask | ShapeValue | undefined]>((writer, raw) => {
    if (!(raw instanceof ProgressMask)) writer.write('maskShape', stencil(raw, writer))
    if (!(raw instanceof ShapeValue))
      writer.write('veil', raw instanceof ProgressMask ? veilOf(raw, writer) : undefined)
  }),
  veil: stored<Veil | undefined>({
    initial: undefined,
    dirties: 'paint',
    blend: blendOptional(blendFields<Veil>({ progress: blendNumber, color: blendColor })),
  }),
}
