import {
  type Blend,
  blendColor,
  blendFields,
  blendLength,
  blendList,
  blendNumber,
  blendOptional,
} from '../../anim/index.ts'
import { type Argb, clamp, enums, fields, formatColor, type Length, type Point, withOpacity } from '../../core/index.ts'
import { type BoxPoint, blendBoxPoint, degrees, HALF, items } from './coordinates.ts'
import { type ParseContext, type Shorthand, shorthand, stored } from './declare.ts'
import { fieldsFormat, formatWith, textFormat, withFormat } from './formats.ts'
import {
  boolean,
  clamped,
  color,
  type EnumValue,
  enumOf,
  type LengthInput,
  length,
  number,
  type ResourceColor,
} from './values.ts'

export interface ColorStop {
  readonly color: Argb
  readonly offset: number
}

export interface Ramp {
  /** At least one. An offset below an earlier one counts as equal to it. */
  readonly stops: readonly ColorStop[]
  readonly repeating: boolean
}

export interface LinearGradient extends Ramp {
  readonly kind: 'linear'
  /** Degrees clockwise from "towards the top". */
  readonly angle: number
  /** The corner to run towards, as the signs of x and y. It replaces the angle. */
  readonly corner: Point | undefined
}

export interface RadialGradient extends Ramp {
  readonly kind: 'radial'
  readonly center: BoxPoint
  /** A percentage is of the width across and of the height down. Undefined reaches the farthest corner. */
  readonly radius: Length | undefined
}

/** Angles are in degrees, clockwise from 3 o'clock. */
export interface SweepGradient extends Ramp {
  readonly kind: 'sweep'
  readonly center: BoxPoint
  readonly start: number
  readonly end: number
  readonly rotation: number
}

export type Gradient = LinearGradient | RadialGradient | SweepGradient

interface RampOptions {
  colors: readonly (readonly [color: ResourceColor, offset: number])[]
  repeating?: boolean
}

export interface LinearGradientOptions extends RampOptions {
  angle?: number | string
  direction?: EnumValue<typeof enums.GradientDirection>
}

export interface RadialGradientOptions extends RampOptions {
  center: readonly [x: LengthInput, y: LengthInput]
  radius: LengthInput
}

export interface SweepGradientOptions extends RampOptions {
  center: readonly [x: LengthInput, y: LengthInput]
  start?: number | string
  end?: number | string
  rotation?: number | string
}

const HEADINGS: Record<keyof typeof enums.GradientDirection, number | Point> = {
  Top: 0,
  Right: 90,
  Bottom: 180,
  None: 180,
  Left: 270,
  LeftTop: { x: -1, y: -1 },
  LeftBottom: { x: -1, y: 1 },
  RightTop: { x: 1, y: -1 },
  RightBottom: { x: 1, y: 1 },
}

const direction = enumOf(enums.GradientDirection)
const withinOneTurn = clamped(degrees, 0, 360)

/** A stop with no valid colour is skipped. One with no valid offset takes its even share of the whole. */
function parseStops(raw: unknown, context: ParseContext): ColorStop[] {
  return Array.from(items(raw), items).flatMap((stop, index, all) => {
    const value = stop.length > 1 ? color(stop[0], context) : undefined
    const offset = number(stop[1], context) ?? index / Math.max(1, all.length - 1)
    return value === undefined ? [] : [{ color: value, offset: clamp(offset, 0, 1) }]
  })
}

function parseCenter(raw: unknown, context: ParseContext): BoxPoint {
  const pair = items(raw)
  return { x: length(pair[0], context) ?? HALF, y: length(pair[1], context) ?? HALF }
}

/** The device's inspector writes a gradient's angles as lengths. */
const shownAngle = withFormat(degrees, (value) => `${Number(value).toFixed(2)}px`)
const shownCenter = withFormat(parseCenter, (_value, given, context) =>
  [0, 1].map((index) => formatWith(length, items(given)[index], context) ?? '50.00%'),
)
const shownStops = withFormat(parseStops, (value) =>
  (value as ColorStop[]).map((stop) => [formatColor(stop.color), stop.offset.toFixed(6)]),
)

function gradientOf<Options>(
  parse: (options: Readonly<Record<string, unknown>>, ramp: Ramp, context: ParseContext) => Gradient,
  shown: Parameters<typeof fieldsFormat>[0],
): Shorthand<[options: Options]> {
  const format = fieldsFormat(
    { ...shown, colors: shownStops, repeating: withFormat(boolean, textFormat) },
    { repeating: false, direction: enums.GradientDirection.None },
  )
  return shorthand(
    (writer, raw) => {
      const options = fields(raw)
      const ramp = { stops: parseStops(options.colors, writer), repeating: boolean(options.repeating, writer) ?? false }
      writer.write('gradient', ramp.stops.length > 0 ? parse(options, ramp, writer) : undefined)
    },
    { format, unset: {} },
  )
}

const stops = blendList(blendFields<ColorStop>({ color: blendColor, offset: blendNumber }))
const blendLinear = blendFields<LinearGradient>({ stops, angle: blendNumber })
const blendRadial = blendFields<RadialGradient>({ stops, center: blendBoxPoint, radius: blendOptional(blendLength) })
const blendSweep = blendFields<SweepGradient>({
  stops,
  center: blendBoxPoint,
  start: blendNumber,
  end: blendNumber,
  rotation: blendNumber,
})

const faded = (gradient: Gradient): Gradient => ({
  ...gradient,
  stops: gradient.stops.map((stop) => ({ ...stop, color: withOpacity(stop.color, 0) })),
})

/** A gradient that comes or goes fades. */
const blendGradient: Blend<Gradient | undefined> = (shown, first, last, amount) => {
  const some = first ?? last
  if (!some) return shown
  const [base, from, to] = [shown ?? faded(some), first ?? faded(some), last ?? faded(some)]
  if (from.kind !== base.kind || to.kind !== base.kind) return base
  const blend = { linear: blendLinear, radial: blendRadial, sweep: blendSweep }[base.kind] as Blend<Gradient>
  return blend(base, from, to, amount)
}

/** A node has one gradient: the one written last. */
export const gradientAttributes = {
  gradient: stored<Gradient | undefined>({ initial: undefined, dirties: 'paint', blend: blendGradient }),

  linearGradient: gradientOf<LinearGradientOptions>(
    (options, ramp, context) => {
      const heading = degrees(options.angle, context) ?? HEADINGS[direction(options.direction, context) ?? 'Bottom']
      return typeof heading === 'number'
        ? { ...ramp, kind: 'linear', angle: heading, corner: undefined }
        : { ...ramp, kind: 'linear', angle: 180, corner: heading }
    },
    { angle: shownAngle, direction },
  ),

  radialGradient: gradientOf<RadialGradientOptions>(
    (options, ramp, context) => ({
      ...ramp,
      kind: 'radial',
      center: parseCenter(options.center, context),
      radius: length(options.radius, context),
    }),
    { center: shownCenter, radius: length },
  ),

  sweepGradient: gradientOf<SweepGradientOptions>(
    (options, ramp, context) => ({
      ...ramp,
      kind: 'sweep',
      center: parseCenter(options.center, context),
      start: withinOneTurn(options.start, context) ?? 0,
      end: withinOneTurn(options.end, context) ?? 0,
      rotation: withinOneTurn(options.rotation, context) ?? 0,
    }),
    { center: shownCenter, start: shownAngle, end: shownAngle },
  ),
}
