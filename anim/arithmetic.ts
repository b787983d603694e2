import { type Blend, blendNumber } from './blend.ts'

/** A value that a page has taught to animate. */
export interface AnimatableArithmetic<T> {
  plus(other: T): T
  subtract(other: T): T
  multiply(scale: number): T
  equals(other: T): boolean
}

interface Arithmetic extends AnimatableArithmetic<Arithmetic> {}

/** What an `@AnimatableExtend` function takes. */
export type Animatable = number | Arithmetic

const OPERATIONS = ['plus', 'subtract', 'multiply', 'equals'] as const

/** The methods that `value` would need in order to be animatable; none for a number. */
export function missingOperations(value: unknown): string[] {
  if (typeof value === 'number') return []
  return OPERATIONS.filter((name) => typeof (value as Partial<Arithmetic> | undefined)?.[name] !== 'function')
}

export function sameAnimatable(a: Animatable, b: Animatable): boolean {
  return typeof a === 'number' || typeof b === 'number' ? Object.is(a, b) : a.equals(b)
}

export const blendAnimatable: Blend<Animatable> = (base, from, to, amount) => {
  if (typeof base === 'number' && typeof from === 'number' && typeof to === 'number') {
    return blendNumber(base, from, to, amount)
  }
  if (typeof base === 'number' || typeof from === 'number' || typeof to === 'number') return base
  return base.plus(to.subtract(from).multiply(amount))
}
