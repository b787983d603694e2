/** What can be set on a brush or a pen besides its colour. Each is made by a factory, and never changes. */
import { clamp, type Matrix, type Point } from '../../../core/index.ts'
import type { World } from '../../page/world.ts'
import type { Canvas2D } from '../../paint/index.ts'
import { withMissingMembers } from '../inert.ts'
import { type GradientShape, gradientShader, type Stop } from './gradient.ts'
import type { Ink, Shade, Stroke } from './ink.ts'
import { readMatrix } from './matrix.ts'
import { checked, member, radians, readColor, readPoint, wrongParameter } from './numbers.ts'

export class Effect {
  source?: Ink['source']
  shade?: Shade
  blur?: number
  dashing?: Pick<Stroke, 'dashes' | 'dashOffset'>
}

const effect = (parts: Effect): Effect => Object.assign(new Effect(), parts)

function readStops(colors: unknown, positions: unknown): Stop[] {
  if (!Array.isArray(colors) || colors.length === 0) throw wrongParameter('an array of colours')
  const given: unknown[] = Array.isArray(positions) ? positions : []
  if (given.length > 0 && given.length !== colors.length) throw wrongParameter('as many positions as colours')
  const even = given.length === 0 || !checked(...given)
  return colors.map((color, at) => ({
    color: readColor(color),
    offset: even ? at / Math.max(1, colors.length - 1) : clamp(Number(given[at]), 0, 1),
  }))
}

function shaderEffects(world: World): object {
  const gradient = (shape: GradientShape | undefined, stops: Stop[], tile: unknown, matrix: unknown): Effect => {
    const mode = member(['CLAMP', 'REPEAT', 'MIRROR', 'DECAL'], tile)
    if (mode !== 'CLAMP') world.parsing.unsupported(`A gradient with TileMode.${mode}`)
    const terms: Matrix | undefined = matrix ? readMatrix(matrix) : undefined
    if (terms?.some((term, at) => term !== (at % 4 ? 0 : 1))) world.parsing.unsupported('A gradient with a matrix')
    return effect(shape ? { source: gradientShader(shape, stops) } : {})
  }
  const conical = (from: unknown, r0: number, to: unknown, r1: number, ...[colors, tile, at, matrix]: unknown[]) => {
    const [a, b] = [readPoint(from), readPoint(to)]
    const valid = checked(r0, r1) && r0 >= 0 && r1 >= 0 && a && b
    const shape = valid ? (canvas: Canvas2D) => canvas.createRadialGradient(a.x, a.y, r0, b.x, b.y, r1) : undefined
    return gradient(shape, readStops(colors, at), tile, matrix)
  }
  return {
    createColorShader: (color: unknown) => effect({ source: readColor(color) }),
    createLinearGradient(from: unknown, to: unknown, ...[colors, tile, at, matrix]: unknown[]) {
      const [a, b] = [readPoint(from), readPoint(to)]
      const shape = a && b && ((canvas: Canvas2D) => canvas.createLinearGradient(a.x, a.y, b.x, b.y))
      return gradient(shape, readStops(colors, at), tile, matrix)
    },
    createRadialGradient: (center: unknown, radius: number, ...rest: unknown[]) =>
      conical(center, 0, center, radius, ...rest),
    createConicalGradient: conical,
    createSweepGradient(
      center: unknown,
      colors: unknown,
      tile: unknown,
      start: number,
      end: number,
      ...rest: unknown[]
    ) {
      const point: Point | undefined = checked(start, end) ? readPoint(center) : undefined
      const stops = readStops(colors, rest[0]).map(({ color, offset }) => ({
        color,
        offset: clamp(radians(start + offset * (end - start)) / (2 * Math.PI), 0, 1),
      }))
      const shape = point && ((canvas: Canvas2D) => canvas.createConicGradient(0, point.x, point.y))
      return gradient(shape, stops, tile, rest[1])
    },
  }
}

export function effectFactories(world: World): object {
  const factories = {
    ShaderEffect: shaderEffects(world),
    PathEffect: {
      createDashPathEffect(intervals: unknown, phase: number): Effect {
        if (!Array.isArray(intervals) || intervals.length % 2) throw wrongParameter('an even number of intervals')
        const valid = checked(phase, ...intervals) && intervals.every((length) => length >= 0)
        return effect(valid ? { dashing: { dashes: [...intervals], dashOffset: phase } } : {})
      },
    },
    MaskFilter: {
      createBlurMaskFilter(type: number, sigma: number): Effect {
        if (type !== 0) world.parsing.unsupported(`BlurType.${member(['NORMAL', 'SOLID', 'OUTER', 'INNER'], type)}`)
        return effect(checked(sigma) ? { blur: sigma } : {})
      },
    },
    ShadowLayer: {
      create: (sigma: number, x: number, y: number, color: unknown): Effect =>
        effect(checked(sigma, x, y) ? { shade: { sigma: Math.max(0, sigma), x, y, color: readColor(color) } } : {}),
    },
  }
  return Object.fromEntries(
    Object.entries(factories).map(([name, members]) => [name, withMissingMembers(world, `drawing.${name}`, members)]),
  )
}
