import {
  type Argb,
  alphaOf,
  argb,
  blueOf,
  type Corners,
  type Edges,
  greenOf,
  type Length,
  mapCorners,
  mapEdges,
  type Rect,
  redOf,
} from '../core/index.ts'

/**
 * Gives `base + (to − from) × amount`. With `base` equal to `from` that is plain interpolation; the general form lets
 * overlapping animations add up. `amount` may leave 0..1. Values that cannot be blended give `base`, and so jump.
 */
export type Blend<T> = (base: T, from: T, to: T, amount: number) => T

export const blendNumber: Blend<number> = (base, from, to, amount) => base + (to - from) * amount

/** Each encoded channel on its own, with no gamma or premultiply step, as the device does. */
export const blendColor: Blend<Argb> = (base, from, to, amount) => {
  const channel = (of: (color: Argb) => number): number => blendNumber(of(base), of(from), of(to), amount)
  return argb(channel(alphaOf), channel(redOf), channel(greenOf), channel(blueOf))
}

/** Blends the fields that have a blend, and takes the others from `base`. */
export function blendFields<T extends object>(blends: { readonly [K in keyof T]?: Blend<T[K]> }): Blend<T> {
  return (base, from, to, amount) => {
    const result = { ...base }
    for (const key in blends) {
      const blend = blends[key]
      if (blend) result[key] = blend(base[key], from[key], to[key], amount)
    }
    return result
  }
}

export const blendLength: Blend<Length> = blendFields<Length>({ px: blendNumber, fraction: blendNumber })

export const blendRect: Blend<Rect> = (base, from, to, amount) => ({
  x: blendNumber(base.x, from.x, to.x, amount),
  y: blendNumber(base.y, from.y, to.y, amount),
  width: blendNumber(base.width, from.width, to.width, amount),
  height: blendNumber(base.height, from.height, to.height, amount),
})

export function blendEdges<T>(blend: Blend<T>): Blend<Edges<T>> {
  return (base, from, to, amount) => mapEdges(base, (value, side) => blend(value, from[side], to[side], amount))
}

export function blendCorners<T>(blend: Blend<T>): Blend<Corners<T>> {
  return (base, from, to, amount) => mapCorners(base, (value, at) => blend(value, from[at], to[at], amount))
}

/** A change to or from "not set" jumps. */
export function blendOptional<T>(blend: Blend<T>): Blend<T | undefined> {
  return (base, from, to, amount) =>
    base === undefined || from === undefined || to === undefined ? base : blend(base, from, to, amount)
}

/** Item by item; items that one side lacks are taken from `base`. */
export function blendList<T>(blend: Blend<T>): Blend<readonly T[]> {
  const item = blendOptional(blend)
  return (base, from, to, amount) => base.map((value, index) => item(value, from[index], to[index], amount) ?? value)
}
