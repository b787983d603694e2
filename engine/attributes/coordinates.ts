/** Parsers for angles, pairs and lists, which gradients, transforms and shapes share. */
import { types } from 'node:util'
import { type Blend, blendFields, blendLength } from '../../anim/index.ts'
import { type Length, type Point, resolveLength, type Size } from '../../core/index.ts'
import type { Parser } from './declare.ts'
import { number } from './values.ts'

/** A point of a box, from its corner. Percentages are of the box's width and height. */
export interface BoxPoint {
  readonly x: Length
  readonly y: Length
}

export const HALF: Length = { px: 0, fraction: 0.5 }

export const blendBoxPoint: Blend<BoxPoint> = blendFields<BoxPoint>({ x: blendLength, y: blendLength })

export function resolveBoxPoint({ x, y }: BoxPoint, box: Size): Point {
  return { x: resolveLength(x, box.width), y: resolveLength(y, box.height) }
}

const DEGREES_PER_UNIT = [
  ['grad', 0.9],
  ['rad', 180 / Math.PI],
  ['turn', 360],
] as const

/** Degrees, from a number or from a string in deg, rad, grad or turn. */
export const degrees: Parser<number | string, number> = (raw, context) => {
  const value = number(raw, context)
  if (value === undefined || typeof raw !== 'string') return value
  const scaled = value * (DEGREES_PER_UNIT.find(([unit]) => raw.includes(unit))?.[1] ?? 1)
  return Number.isFinite(scaled) ? scaled : undefined
}

/**
 * A page's array, typed array or subclass of Array; empty for anything else. It has no methods on purpose: those of a
 * subclass would call the page's constructor.
 */
export function items(raw: unknown): ArrayLike<unknown> {
  return Array.isArray(raw) || types.isTypedArray(raw) ? raw : []
}
