import { blendFields, blendLength, blendNumber } from '../../anim/index.ts'
import { fields, isObject, type Point, ZERO_LENGTH } from '../../core/index.ts'
import { type BoxPoint, degrees, HALF, items } from './coordinates.ts'
import { attribute, type Format, type ParseContext, type Parser, type Shorthand, shorthand, stored } from './declare.ts'
import { fieldsFormat, floatFormat, withFormat } from './formats.ts'
import { blendDecomposed, type Decomposed, decompose, type Matrix4, UNTRANSFORMED } from './matrix-3d.ts'
import { fixedLength, type LengthInput, length, number } from './values.ts'

/** `z` is in px, away from the viewer. */
export interface BoxPoint3 extends BoxPoint {
  readonly z: number
}

/** Degrees about each axis. */
export interface Rotation {
  readonly x: number
  readonly y: number
  readonly z: number
  /** The camera's z in inches of 72 px, negative on the viewer's side; 0 lets the node's size decide. */
  readonly perspective: number
}

interface CenterOptions {
  centerX?: LengthInput
  centerY?: LengthInput
}

export interface TranslateOptions {
  x?: LengthInput
  y?: LengthInput
  z?: LengthInput
}

export interface ScaleOptions extends CenterOptions {
  x?: number
  y?: number
  z?: number
}

export interface RotateOptions extends ScaleOptions {
  angle: number | string
  centerZ?: number
  perspective?: number
}

const blendBoxPoint3 = blendFields<BoxPoint3>({ x: blendLength, y: blendLength, z: blendNumber })

export const parseTranslation: Parser<TranslateOptions, BoxPoint3> = (raw, context) => {
  if (!isObject(raw)) return undefined
  return {
    x: length(raw.x, context) ?? ZERO_LENGTH,
    y: length(raw.y, context) ?? ZERO_LENGTH,
    z: fixedLength(raw.z, context) ?? 0,
  }
}

export function parsePivot(raw: unknown, context: ParseContext): BoxPoint3 {
  const { centerX, centerY, centerZ } = fields(raw)
  return { x: length(centerX, context) ?? HALF, y: length(centerY, context) ?? HALF, z: number(centerZ, context) ?? 0 }
}

export function parseScale(raw: unknown, context: ParseContext): Point {
  const { x, y } = isObject(raw) ? raw : { x: raw, y: raw }
  return { x: number(x, context) ?? 1, y: number(y, context) ?? 1 }
}

/** The device does not turn about the given axis: it shares the angle out among x, y and z by the axis's direction. */
export function parseRotation(raw: unknown, context: ParseContext): Rotation {
  const options = fields(raw)
  const axis = [options.x, options.y, options.z]
  const [x = 0, y = 0, z = 0] = axis.every((part) => part === undefined)
    ? [0, 0, 1]
    : axis.map((part) => number(part, context))
  const angle = degrees(isObject(raw) ? raw.angle : raw, context) ?? 0
  const norm = Math.hypot(x, y, z) || 1
  const share = (part: number): number => angle * (part / norm) || 0
  return { x: share(x), y: share(y), z: share(z), perspective: number(options.perspective, context) ?? 0 }
}

/** The entries of a `Matrix4Transit`. One that is not a number counts as 0. */
export function matrix4In(raw: unknown): Matrix4 | undefined {
  const entries = items(fields(raw).matrix4x4)
  if (entries.length !== 16) return undefined
  return Array.from(entries, (entry) => (Number.isFinite(entry) ? (entry as number) : 0))
}

const transform: Parser<{ readonly matrix4x4: Matrix4 }, Decomposed> = (raw) => {
  const matrix = matrix4In(raw)
  return matrix && decompose(matrix)
}

const float = withFormat(number, floatFormat)
const CENTER = { centerX: length, centerY: length }
const MIDDLE = { centerX: '50%', centerY: '50%' }

/** With no axis, the turn is about z. */
const rotateFormat: Format = (value, given, context) => {
  const { x, y, z } = fields(given)
  const defaults = { x: 0, y: 0, z: (x ?? y ?? z) === undefined ? 1 : 0, angle: 0, ...MIDDLE }
  const parsers = { x: float, y: float, z: float, angle: withFormat(degrees, floatFormat), ...CENTER }
  return fieldsFormat(parsers, defaults)(value, given, context)
}

/** `scale` and `rotate` share one centre: the later of them sets it, to the middle if it names none. */
function withPivot<Options>(
  prop: string,
  parse: (raw: unknown, context: ParseContext) => unknown,
  format: Format,
): Shorthand<[options: Options]> {
  return shorthand(
    (writer, raw) => {
      writer.write(prop, parse(raw, writer))
      if (isObject(raw)) writer.write('pivot', parsePivot(raw, writer))
    },
    { format, unset: {} },
  )
}

/** Whatever their order in the chain, a node is scaled, then rotated, then translated. */
export const transformAttributes = {
  translate: attribute({
    parse: parseTranslation,
    initial: { x: ZERO_LENGTH, y: ZERO_LENGTH, z: 0 },
    dirties: 'paint',
    blend: blendBoxPoint3,
    format: fieldsFormat({ x: length, y: length, z: length }, { x: 0, y: 0, z: 0 }),
  }),
  scale: withPivot<ScaleOptions>(
    'scaling',
    parseScale,
    fieldsFormat({ x: float, y: float, ...CENTER }, { x: 1, y: 1, ...MIDDLE }),
  ),
  rotate: withPivot<RotateOptions>('rotation', parseRotation, rotateFormat),
  transform: attribute({ parse: transform, initial: UNTRANSFORMED, dirties: 'paint', blend: blendDecomposed }),

  pivot: stored<BoxPoint3>({ initial: { x: HALF, y: HALF, z: 0 }, dirties: 'paint', blend: blendBoxPoint3 }),
  scaling: stored<Point>({
    initial: { x: 1, y: 1 },
    dirties: 'paint',
    blend: blendFields<Point>({ x: blendNumber, y: blendNumber }),
  }),
  rotation: stored<Rotation>({
    initial: { x: 0, y: 0, z: 0, perspective: 0 },
    dirties: 'paint',
    blend: blendFields<Rotation>({ x: blendNumber, y: blendNumber, z: blendNumber, perspective: blendNumber }),
  }),
}
