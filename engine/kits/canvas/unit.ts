import type { World } from '../../page/world.ts'

export const LengthMetricsUnit = Object.freeze({ DEFAULT: 0, PX: 1 })

/** The px in one of an object's units: a vp, unless it was made with `LengthMetricsUnit.PX`. */
export function pxPerUnit(world: World, unit: unknown): number {
  return unit === LengthMetricsUnit.PX ? 1 : world.units.vp
}

/** Whole pixels, rounded down, but not by the error of having been through vp. */
export function wholePx(px: number): number {
  return Math.trunc(px + Math.sign(px) * 1e-4) || 0
}
