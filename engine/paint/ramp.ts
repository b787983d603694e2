import { blendColor } from '../../anim/index.ts'
import { type Argb, alphaOf, argb, blueOf, greenOf, redOf, TRANSPARENT } from '../../core/index.ts'
import type { ColorStop, Ramp } from '../attributes/gradient.ts'

/** A ramp that repeats into more stops than this is finer than a screen's pixels, and is shown as its mean colour. */
const MAX_STOPS = 16384

/**
 * The part of a ramp between two offsets, as stops from 0 to 1. A canvas gradient cannot repeat, nor start or end
 * outside its stops, so both are spelled out here.
 */
export function stopsBetween(ramp: Ramp, from: number, to: number): ColorStop[] {
  let floor = -Infinity
  const ordered = ramp.stops.map(({ color, offset }) => {
    floor = Math.max(floor, offset)
    return { color, offset: floor }
  })
  const stops = ramp.repeating ? repeated(ordered, from, to) : ordered
  const firstInside = stops.findIndex(({ offset }) => offset > from)
  const firstBeyond = stops.findIndex(({ offset }) => offset >= to)
  return [
    { color: colorBefore(stops, firstInside, from), offset: 0 },
    ...stops
      .filter(({ offset }) => offset > from && offset < to)
      .map(({ color, offset }) => ({ color, offset: (offset - from) / (to - from) })),
    { color: colorBefore(stops, firstBeyond, to), offset: 1 },
  ]
}

/** The colour at `offset`, which lies just before the stop at `index`, or after them all if that is -1. */
function colorBefore(stops: readonly ColorStop[], index: number, offset: number): Argb {
  const next = stops.at(index)
  const previous = stops[index - 1]
  if (!next || !previous) return next?.color ?? TRANSPARENT
  const amount = (offset - previous.offset) / (next.offset - previous.offset)
  return blendColor(previous.color, previous.color, next.color, amount)
}

/** The period runs from the first stop to the last, and repeats in both directions. */
function repeated(stops: readonly ColorStop[], from: number, to: number): readonly ColorStop[] {
  const start = stops[0]?.offset ?? 0
  const period = (stops.at(-1)?.offset ?? 0) - start
  const first = Math.floor((from - start) / period)
  const count = Math.ceil((to - start) / period) - first
  if (!(count > 0 && (count - 1) * stops.length <= MAX_STOPS)) return [{ color: meanColor(stops), offset: 0 }]
  return Array.from({ length: count }, (_, lap) =>
    stops.map(({ color, offset }) => ({ color, offset: offset + (first + lap) * period })),
  ).flat()
}

/** The mean from the first stop to the last. */
function meanColor(stops: readonly ColorStop[]): Argb {
  const span = (stops.at(-1)?.offset ?? 0) - (stops[0]?.offset ?? 0)
  const weightAt = (index: number, { offset }: ColorStop): number =>
    span > 0
      ? ((stops[index + 1]?.offset ?? offset) - (stops[index - 1]?.offset ?? offset)) / (2 * span)
      : 1 / stops.length
  const mean = (of: (color: Argb) => number): number =>
    stops.reduce((sum, stop, index) => sum + of(stop.color) * weightAt(index, stop), 0)
  return argb(mean(alphaOf), mean(redOf), mean(greenOf), mean(blueOf))
}
