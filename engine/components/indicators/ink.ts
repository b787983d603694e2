/** Colours that may also be a `LinearGradient`. */
import { blendColor } from '../../../anim/index.ts'
import { type Argb, clamp, cssColor, fields, type Point } from '../../../core/index.ts'
import { type Attribute, attribute, type Parser } from '../../attributes/declare.ts'
import { color, type LengthInput, number, type ResourceColor } from '../../attributes/values.ts'
import type { Canvas2D } from '../../paint/index.ts'
import type { Ink } from './figures.ts'

export interface Stop {
  readonly color: Argb
  /** From 0 to 1. */
  readonly offset: number
}

/** One colour, or at least two stops in order. */
type Tint = Argb | readonly Stop[]

/** The page's `LinearGradient`. */
export class LinearGradient {
  readonly colorStops: readonly { color: ResourceColor; offset: LengthInput }[]

  constructor(colorStops: LinearGradient['colorStops']) {
    this.colorStops = colorStops
  }
}

const tint: Parser<ResourceColor | LinearGradient, Tint> = (raw, context) => {
  const { colorStops } = fields(raw)
  if (!Array.isArray(colorStops)) return color(raw, context)
  const stops = Array.from(colorStops, fields).flatMap((stop) => {
    const own = color(stop.color, context)
    const offset = (number(stop.offset, context) ?? 0) / (String(stop.offset).endsWith('%') ? 100 : 1)
    return own === undefined ? [] : [{ color: own, offset: clamp(offset, 0, 1) }]
  })
  return stops.length > 1 ? stops.sort((a, b) => a.offset - b.offset) : stops[0]?.color
}

/** Undefined until it is set. A change between plain colours can be animated. */
export function tintAttribute(): Attribute<ResourceColor | LinearGradient, Tint | undefined> {
  return attribute({
    parse: tint,
    dirties: 'paint',
    format: (value, given, context) => (typeof value === 'number' ? color.format?.(value, given, context) : value),
    blend: (base, from, to, amount) =>
      typeof base === 'number' && typeof from === 'number' && typeof to === 'number'
        ? blendColor(base, from, to, amount)
        : base,
  })
}

export function inkAlong(canvas: Canvas2D, given: Tint, from: Point, to: Point): Ink {
  if (typeof given === 'number') return given
  const gradient = canvas.createLinearGradient(from.x, from.y, to.x, to.y)
  for (const stop of given) gradient.addColorStop(stop.offset, cssColor(stop.color))
  return gradient
}
