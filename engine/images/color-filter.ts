import { type Argb, alphaOf, argb, type Bitmap, blueOf, clamp, fields, greenOf, redOf } from '../../core/index.ts'
import { businessError } from '../kits/define.ts'
import { BLENDS, type Rgba } from './blend-modes.ts'

type BlendName = keyof typeof BLENDS

type Step =
  | { readonly kind: 'matrix'; readonly matrix: readonly number[] }
  | { readonly kind: 'blend'; readonly color: Argb; readonly mode: BlendName }
  | { readonly kind: 'to-linear' | 'to-srgb' }

/** A parsed colour filter: its steps in the order in which they apply. It is plain data, and so compares by value. */
export type PixelFilter = readonly Step[]

const BLEND_NAMES = Object.keys(BLENDS) as BlendName[]

/** `drawing.BlendMode`. */
export const BlendMode = Object.freeze(Object.fromEntries(BLEND_NAMES.map((name, value) => [name, value]))) as Readonly<
  Record<BlendName, number>
>

/** What each `ColorFilter` and `DrawingColorFilter` does. */
const filters = new WeakMap<object, PixelFilter>()

function matrixFilter(raw: unknown): PixelFilter | undefined {
  if (!Array.isArray(raw) || raw.length !== 20) return undefined
  const matrix: unknown[] = [...raw]
  return matrix.every(Number.isFinite) ? [{ kind: 'matrix', matrix: matrix as number[] }] : undefined
}

/** The global `ColorFilter`: four rows of five numbers, which map red, green, blue, alpha and 1 to each channel. */
export class ColorFilter {
  constructor(matrix: readonly number[]) {
    const filter = matrixFilter(matrix)
    if (filter) filters.set(this, filter)
  }
}

function required<T>(value: T | undefined, what: string): T {
  if (value === undefined) throw businessError(401, `Parameter error. Expected ${what}.`)
  return value
}

/** A `common2D.Color` or 0xAARRGGBB. Unlike in an attribute, a zero alpha is transparent. */
function drawingColor(raw: unknown): Argb {
  if (typeof raw === 'number') return raw >>> 0
  const { alpha, red, green, blue } = fields(raw)
  const channels = [alpha, red, green, blue]
  const valid = channels.every((channel) => typeof channel === 'number' && channel >= 0 && channel <= 255)
  return required(valid ? argb(...(channels as [number, number, number, number])) : undefined, 'a colour')
}

function rgbaOf(color: Argb): Rgba {
  return [redOf(color) / 255, greenOf(color) / 255, blueOf(color) / 255, alphaOf(color) / 255]
}

function drawingFilter(filter: PixelFilter): DrawingColorFilter {
  const made = new DrawingColorFilter()
  filters.set(made, filter)
  return made
}

/** `drawing.ColorFilter`. */
// biome-ignore lint/complexity/noStaticOnlyClass: pages hold its instances, which have no members.
export class DrawingColorFilter {
  /** `color` is the source, and the image is the destination. */
  static createBlendModeColorFilter(color: unknown, mode: number): DrawingColorFilter {
    return drawingFilter([
      { kind: 'blend', color: drawingColor(color), mode: required(BLEND_NAMES[mode], 'a BlendMode') },
    ])
  }

  static createMatrixColorFilter(matrix: readonly number[]): DrawingColorFilter {
    return drawingFilter(required(matrixFilter(matrix), 'an array of 20 numbers'))
  }

  static createComposeColorFilter(outer: DrawingColorFilter, inner: DrawingColorFilter): DrawingColorFilter {
    return drawingFilter([inner, outer].flatMap((filter) => required(filters.get(filter), 'a ColorFilter')))
  }

  /** Black, with the luma of the premultiplied colour as its alpha. */
  static createLumaColorFilter(): DrawingColorFilter {
    const matrix = [...new Array<number>(15).fill(0), 0.2126, 0.7152, 0.0722, 0, 0]
    return drawingFilter([
      { kind: 'blend', color: 0xff000000, mode: 'DST_OVER' },
      { kind: 'matrix', matrix },
    ])
  }

  static createLightingColorFilter(multiply: unknown, add: unknown): DrawingColorFilter {
    const [r, g, b] = rgbaOf(drawingColor(multiply))
    const [dr, dg, db] = rgbaOf(drawingColor(add))
    return drawingFilter([{ kind: 'matrix', matrix: [r, 0, 0, 0, dr, 0, g, 0, 0, dg, 0, 0, b, 0, db, 0, 0, 0, 1, 0] }])
  }

  static createLinearToSRGBGamma(): DrawingColorFilter {
    return drawingFilter([{ kind: 'to-srgb' }])
  }

  static createSRGBGammaToLinear(): DrawingColorFilter {
    return drawingFilter([{ kind: 'to-linear' }])
  }
}

/** Reads a `ColorFilter`, a `drawing.ColorFilter` or an array of 20 numbers. */
export function parseColorFilter(raw: unknown): PixelFilter | undefined {
  return filters.get(raw as object) ?? matrixFilter(raw)
}

const toLinear = (value: number): number => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4)
const toSrgb = (value: number): number => (value <= 0.0031308 ? value * 12.92 : 1.055 * value ** (1 / 2.4) - 0.055)

function applyStep(color: Rgba, step: Step): Rgba {
  if (step.kind === 'blend') return BLENDS[step.mode](rgbaOf(step.color), color)
  if (step.kind === 'matrix') {
    const { matrix } = step
    const row = (at: number): number =>
      clamp(
        color.reduce((sum, value, column) => sum + value * (matrix[at + column] ?? 0), matrix[at + 4] ?? 0),
        0,
        1,
      )
    return [row(0), row(5), row(10), row(15)]
  }
  const curve = step.kind === 'to-linear' ? toLinear : toSrgb
  return [curve(color[0]), curve(color[1]), curve(color[2]), color[3]]
}

export function filterColor(filter: PixelFilter, color: Argb): Argb {
  const [red, green, blue, alpha] = filter.reduce(applyStep, rgbaOf(color))
  return argb(alpha * 255, red * 255, green * 255, blue * 255)
}

/** A filtered copy. */
export function filterBitmap(filter: PixelFilter, { width, height, data }: Bitmap): Bitmap {
  const filtered = new Uint8Array(data.length)
  const from = new DataView(data.buffer, data.byteOffset, data.byteLength)
  const to = new DataView(filtered.buffer)
  // Most images repeat their colours, so results are remembered by a hash of the pixel.
  const seen = new Uint32Array(4096)
  const results = new Uint32Array(seen.length).fill(filterColor(filter, 0))
  for (let at = 0; at < data.length; at += 4) {
    const pixel = from.getUint32(at)
    const slot = Math.imul(pixel, 0x9e3779b1) >>> 20
    if (seen[slot] !== pixel) {
      seen[slot] = pixel
      results[slot] = filterColor(filter, (pixel >>> 8) | (pixel << 24))
    }
    const color = results[slot] ?? 0
    to.setUint32(at, (color << 8) | (color >>> 24))
  }
  return { width, height, data: filtered }
}
