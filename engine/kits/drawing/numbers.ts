/** The gate between a page's numbers and Skia. */
import {
  type Argb,
  argb,
  fields,
  type Limits,
  limitMessage,
  type Matrix,
  type Point,
  type Rect,
  type Size,
} from '../../../core/index.ts'
import { businessError } from '../define.ts'

/** Products of a few such numbers still fit Skia's 32-bit floats. */
const MAX_MAGNITUDE = 1e9
/** The largest side of a Canvas on the device. */
const MAX_SIDE_PX = 10_000

export function isUsable(value: unknown): value is number {
  return typeof value === 'number' && Math.abs(value) <= MAX_MAGNITUDE
}

export function usable(...values: unknown[]): boolean {
  return values.every(isUsable)
}

/** Why a picture cannot have this size, if it cannot. */
export function sizeProblem(what: string, { width, height }: Size, limits?: Limits): string | undefined {
  if (width > MAX_SIDE_PX || height > MAX_SIDE_PX) {
    return `${what} of ${width} x ${height} px is too large: each side can be at most ${MAX_SIDE_PX} px.`
  }
  const met = width * height
  if (!limits || met <= limits.imagePixels) return undefined
  return limitMessage(limits, 'imagePixels', { what: `${what} is ${width} × ${height} px.`, met })
}

export function wrongParameter(expected: string): Error {
  return businessError(401, `Parameter error: expected ${expected}.`)
}

/** The `drawing` kit throws at what is no number, and draws nothing for a number such as NaN. */
export function checked(...values: unknown[]): boolean {
  if (values.some((value) => typeof value !== 'number')) throw wrongParameter('a number')
  return usable(...values)
}

export function instance<T>(value: unknown, Class: abstract new (...args: never[]) => T, name: string): T {
  if (value instanceof Class) return value
  throw wrongParameter(`a ${name}`)
}

/** What a value of an enum stands for, from a list in the enum's order. */
export function member<T>(list: readonly T[], value: unknown): T {
  const found = typeof value === 'number' ? list[value] : undefined
  if (found === undefined) throw wrongParameter(`an enum value from 0 to ${list.length - 1}`)
  return found
}

/** `common2D.Rect`. */
export interface Sides {
  left: number
  top: number
  right: number
  bottom: number
}

export function rectBetween(left: number, top: number, right: number, bottom: number): Rect {
  const [width, height] = [Math.abs(right - left), Math.abs(bottom - top)]
  return { x: Math.min(left, right), y: Math.min(top, bottom), width, height }
}

export function readRect(raw: unknown): Rect | undefined {
  const { left, top, right, bottom } = fields(raw) as unknown as Sides
  return checked(left, top, right, bottom) ? rectBetween(left, top, right, bottom) : undefined
}

export function sidesOf({ x, y, width, height }: Rect): Sides {
  return { left: x, top: y, right: x + width, bottom: y + height }
}

export function readPoint(raw: unknown): Point | undefined {
  const { x, y } = fields(raw) as unknown as Point
  return checked(x, y) ? { x, y } : undefined
}

export function readPoints(raw: unknown): Point[] {
  if (!Array.isArray(raw)) throw wrongParameter('an array of points')
  return raw.flatMap((point) => readPoint(point) ?? [])
}

/** A `common2D.Color`, four channels with alpha first, or `0xAARRGGBB`, whose alpha here means what it says. */
export function readColor(...args: unknown[]): Argb {
  const [first] = args
  if (typeof first === 'number' && args.length < 4) return first >>> 0
  const { alpha, red, green, blue } = fields(first)
  const channels = args.length < 4 ? [alpha, red, green, blue] : args.slice(0, 4)
  if (!channels.every((channel) => isUsable(channel) && channel >= 0 && channel < 256)) {
    throw wrongParameter('a colour whose channels are from 0 to 255')
  }
  return argb(...((channels as number[]).map(Math.trunc) as [number, number, number, number]))
}

export const radians = (degrees: number): number => (degrees * Math.PI) / 180

/** Clockwise on the screen, in radians. */
export function rotation(angle: number): Matrix {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)]
  return [cos, -sin, 0, sin, cos, 0, 0, 0, 1]
}
