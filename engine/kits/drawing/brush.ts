import { type Argb, alphaOf, BLACK, blueOf, greenOf, redOf, withOpacity } from '../../../core/index.ts'
import { filterColor, type PixelFilter, parseColorFilter } from '../../images/index.ts'
import type { World } from '../../page/world.ts'
import { Effect } from './effects.ts'
import { BLEND_MODES } from './enums.ts'
import type { Ink, Stroke } from './ink.ts'
import { checked, instance, member, readColor } from './numbers.ts'
import { SystemObject } from './system-object.ts'

const CAPS = ['butt', 'square', 'round'] as const
const JOINS = ['miter', 'round', 'bevel'] as const

/** It is replaced on every change, so to hold it is to have a copy. */
interface Settings {
  readonly color: Argb
  readonly smooth: boolean
  /** The name of a `BlendMode`. */
  readonly blend: string
  readonly colorFilter?: unknown
  readonly shader?: Effect | undefined
  readonly shadow?: Effect | undefined
  readonly mask?: Effect | undefined
  readonly pathEffect?: Effect | undefined
  readonly stroke: Stroke
}

const DEFAULTS: Settings = {
  color: BLACK,
  smooth: false,
  blend: 'SRC_OVER',
  stroke: { width: 0, cap: 'butt', join: 'miter', miterLimit: 4, dashes: [], dashOffset: 0 },
}

/** A brush or a pen as it was when it was attached. */
export interface Attached {
  readonly ink: Ink
  readonly blend: string
  /** A shadow layer applies to text alone. */
  readonly textShade: Ink['shade']
  readonly colorFilter: PixelFilter | undefined
  /** 0 to 1. */
  readonly opacity: number
}

/** An effect that arkshot lacks has warned where it was made. */
const effectOf = (raw: unknown): Effect | undefined => (raw instanceof Effect ? raw : undefined)

/** What a brush and a pen share. */
export abstract class Paint extends SystemObject {
  protected settings: Settings

  constructor(world: World, name: string, other: Paint | undefined) {
    super(world, name)
    this.settings = other?.settings ?? DEFAULTS
  }

  static attach(paint: Paint): Attached {
    const { color, smooth, blend, shader, shadow, mask, pathEffect, stroke } = paint.settings
    const colorFilter = parseColorFilter(paint.settings.colorFilter)
    const opacity = alphaOf(color) / 255
    const source = shader?.source ?? color
    if (colorFilter && typeof source !== 'number') paint.unsupported('A colour filter over a gradient')
    const ink: Ink = {
      source: colorFilter && typeof source === 'number' ? filterColor(colorFilter, source) : source,
      opacity: shader?.source === undefined ? 1 : opacity,
      operation: 'source-over',
      smooth,
      blur: mask?.blur,
      stroke: paint instanceof Pen ? { ...stroke, ...pathEffect?.dashing } : undefined,
    }
    return { ink, blend, textShade: shadow?.shade, colorFilter, opacity }
  }

  protected change(changes: Partial<Settings>): void {
    this.settings = { ...this.settings, ...changes }
  }

  reset(): void {
    this.settings = DEFAULTS
  }

  setColor(...color: unknown[]): void {
    this.change({ color: readColor(...color) })
  }

  getColor(): { alpha: number; red: number; green: number; blue: number } {
    const { color } = this.settings
    return { alpha: alphaOf(color), red: redOf(color), green: greenOf(color), blue: blueOf(color) }
  }

  getHexColor(): number {
    return this.settings.color
  }

  setAlpha(alpha: number): void {
    this.change({ color: withOpacity(this.settings.color, alphaOf(readColor(alpha, 0, 0, 0)) / 255) })
  }

  getAlpha(): number {
    return alphaOf(this.settings.color)
  }

  setAntiAlias(smooth: boolean): void {
    this.change({ smooth: Boolean(smooth) })
  }

  isAntiAlias(): boolean {
    return this.settings.smooth
  }

  setBlendMode(mode: number): void {
    this.change({ blend: member(BLEND_MODES, mode) })
  }

  setColorFilter(colorFilter: unknown): void {
    this.change({ colorFilter })
  }

  getColorFilter(): unknown {
    return this.settings.colorFilter
  }

  setShaderEffect(effect: unknown): void {
    this.change({ shader: effectOf(effect) })
  }

  setShadowLayer(layer: unknown): void {
    this.change({ shadow: effectOf(layer) })
  }

  setMaskFilter(filter: unknown): void {
    this.change({ mask: effectOf(filter) })
  }
}

export class Brush extends Paint {
  constructor(world: World, other?: unknown) {
    super(world, 'drawing.Brush', other === undefined ? undefined : instance(other, Brush, 'Brush'))
  }
}

export class Pen extends Paint {
  constructor(world: World, other?: unknown) {
    super(world, 'drawing.Pen', other === undefined ? undefined : instance(other, Pen, 'Pen'))
  }

  #restroke(changes: Partial<Stroke>): void {
    this.change({ stroke: { ...this.settings.stroke, ...changes } })
  }

  setStrokeWidth(width: number): void {
    if (checked(width)) this.#restroke({ width: Math.max(0, width) })
  }

  getWidth(): number {
    return this.settings.stroke.width
  }

  setMiterLimit(miterLimit: number): void {
    if (checked(miterLimit) && miterLimit > 0) this.#restroke({ miterLimit })
  }

  getMiterLimit(): number {
    return this.settings.stroke.miterLimit
  }

  setCapStyle(style: number): void {
    this.#restroke({ cap: member(CAPS, style) })
  }

  getCapStyle(): number {
    return CAPS.indexOf(this.settings.stroke.cap)
  }

  setJoinStyle(style: number): void {
    this.#restroke({ join: member(JOINS, style) })
  }

  getJoinStyle(): number {
    return JOINS.indexOf(this.settings.stroke.join)
  }

  setPathEffect(effect: unknown): void {
    this.change({ pathEffect: effectOf(effect) })
  }

  /** Dithering changes nothing at 8 bits a channel. */
  setDither(): void {}
}
