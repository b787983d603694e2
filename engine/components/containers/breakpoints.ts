/** Values that differ with the width of the window or of a GridRow. */
import type { Parser } from '../../attributes/declare.ts'
import { isPerPart } from '../../attributes/values.ts'

export const BREAKPOINTS = ['xs', 'sm', 'md', 'lg', 'xl', 'xxl'] as const

/** From this version on, the default number of columns is responsive, and a count is inherited downwards too. */
export const RESPONSIVE_API = 20

/** A GridRow's private state. */
export interface Breakpoints {
  /** The index of the breakpoint of the latest layout. */
  current?: number
  /** The name of the one of which the page has been told. */
  told?: string
}

export type ResponsiveInput<T> = T | { [K in (typeof BREAKPOINTS)[number]]?: T }

/** By the index of the breakpoint; undefined where none is given. */
export type Responsive = readonly (number | undefined)[]

export function responsive<Input>(parse: Parser<Input, number>): Parser<ResponsiveInput<Input>, Responsive> {
  return (raw, context) =>
    isPerPart(raw) ? BREAKPOINTS.map((name) => parse(raw[name], context)) : [parse(raw, context)]
}

/** A whole number of at least `least`. */
export function wholeFrom(least: number): Parser<number, number> {
  return (raw) => (typeof raw === 'number' && Number.isFinite(raw) && raw >= least ? Math.trunc(raw) : undefined)
}

/** A breakpoint without a value has that of the next smaller; failing that, with `orLarger`, of the next larger. */
export function valueAt(values: Responsive, breakpoint: number, orLarger = false): number | undefined {
  const smaller = values.findLast((value, index) => index <= breakpoint && value !== undefined)
  return smaller ?? (orLarger ? values.find((value) => value !== undefined) : undefined)
}
