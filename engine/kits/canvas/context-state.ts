import { type Argb, BLACK, clamp, TRANSPARENT } from '../../../core/index.ts'
import type { RunStyle } from '../../../text/index.ts'
import { color, fixedLengthIn } from '../../attributes/values.ts'
import { sigmaOf } from '../../paint/shadow.ts'
import type { Ink, Stroke } from '../drawing/ink.ts'
import { isUsable } from '../drawing/numbers.ts'
import { DEFAULT_FONT, type Filter, parseFilter, parseFont } from './grammar.ts'
import { CanvasPath } from './path-2d.ts'
import { CanvasGradient, CanvasPattern } from './styles.ts'

const OPERATIONS = [
  ...(['source-over', 'source-atop', 'source-in', 'source-out', 'lighter', 'copy', 'xor'] as const),
  ...(['destination-over', 'destination-atop', 'destination-in', 'destination-out'] as const),
]
const ALIGNS = ['left', 'right', 'center', 'start', 'end'] as const
const BASELINES = ['alphabetic', 'top', 'hanging', 'middle', 'ideographic', 'bottom'] as const
const QUALITIES = { low: 'Low', medium: 'Medium', high: 'High' } as const

type Style = Argb | CanvasGradient | CanvasPattern

/** Lengths are in px. It is replaced on every change, so to hold it is to have a copy. */
export interface State extends Stroke, Filter {
  readonly fill: Style
  readonly stroke: Style
  readonly opacity: number
  readonly operation: Ink['operation']
  readonly shadowColor: Argb
  readonly shadowBlur: number
  readonly shadowX: number
  readonly shadowY: number
  readonly font: RunStyle
  readonly align: (typeof ALIGNS)[number]
  readonly baseline: (typeof BASELINES)[number]
  readonly direction: 'ltr' | 'rtl'
  readonly smoothImages: boolean
  readonly quality: keyof typeof QUALITIES
}

export const INITIAL_STATE: State = {
  ...{ fill: BLACK, stroke: BLACK, opacity: 1, operation: 'source-over', filter: '', blur: 0 },
  ...{ width: 1, cap: 'butt', join: 'miter', miterLimit: 10, dashes: [], dashOffset: 0 },
  ...{ shadowColor: TRANSPARENT, shadowBlur: 0, shadowX: 0, shadowY: 0 },
  ...{ font: DEFAULT_FONT, align: 'left', baseline: 'alphabetic', direction: 'ltr' },
  ...{ smoothImages: true, quality: 'low' },
}

const oneOf = <T>(names: readonly T[], raw: unknown): T | undefined => names.find((name) => name === raw)

/** The attributes of a 2D context. As on the device, they can be written but not read. */
export class ContextState extends CanvasPath {
  protected state: State = INITIAL_STATE
  protected smooth = false

  /** Undefined leaves the value as it was. */
  #set<Key extends keyof State>(key: Key, value: State[Key] | undefined): void {
    if (value !== undefined) this.state = { ...this.state, [key]: value }
  }

  #style(raw: unknown): Style | undefined {
    return raw instanceof CanvasGradient || raw instanceof CanvasPattern ? raw : color(raw, this.world.parsing)
  }

  #length(raw: unknown): number {
    return isUsable(raw) ? raw * this.unitPx : 0
  }

  protected ink(kind: 'fill' | 'stroke'): Ink {
    const { state, smooth } = this
    const { opacity, operation, filter, blur, shadowBlur, shadowX: x, shadowY: y } = state
    const style = state[kind]
    let source: Ink['source']
    if (typeof style === 'number') source = style
    else source = style instanceof CanvasGradient ? CanvasGradient.shaderOf(style) : CanvasPattern.shaderOf(style)
    const sigma = shadowBlur > 0 ? sigmaOf(shadowBlur) : 0
    const shade = x || y || sigma ? { color: state.shadowColor, x, y, sigma } : undefined
    return { source, opacity, operation, filter, blur, smooth, shade, stroke: kind === 'stroke' ? state : undefined }
  }

  protected interpolation(): 'None' | 'Low' | 'Medium' | 'High' {
    return this.state.smoothImages ? QUALITIES[this.state.quality] : 'None'
  }

  set fillStyle(raw: unknown) {
    this.#set('fill', this.#style(raw))
  }

  set strokeStyle(raw: unknown) {
    this.#set('stroke', this.#style(raw))
  }

  set globalAlpha(raw: unknown) {
    this.#set('opacity', isUsable(raw) ? clamp(raw, 0, 1) : undefined)
  }

  set globalCompositeOperation(raw: unknown) {
    this.#set('operation', oneOf(OPERATIONS, raw))
  }

  set filter(raw: unknown) {
    this.state = { ...this.state, ...(typeof raw === 'string' && parseFilter(this.world, raw)) }
  }

  set lineWidth(raw: unknown) {
    if (typeof raw === 'number') this.#set('width', Math.max(0, this.#length(raw)) || INITIAL_STATE.width)
  }

  set lineCap(raw: unknown) {
    this.#set('cap', oneOf(['butt', 'round', 'square'] as const, raw))
  }

  set lineJoin(raw: unknown) {
    this.#set('join', oneOf(['miter', 'round', 'bevel'] as const, raw))
  }

  set miterLimit(raw: unknown) {
    this.#set('miterLimit', isUsable(raw) && raw > 0 ? raw : INITIAL_STATE.miterLimit)
  }

  set lineDashOffset(raw: unknown) {
    this.#set('dashOffset', this.#length(raw))
  }

  setLineDash(segments: unknown): void {
    const px = Array.isArray(segments) ? this.px(...(segments as number[])) : undefined
    if (px?.every((length) => length >= 0)) this.#set('dashes', px.length % 2 ? [...px, ...px] : px)
  }

  getLineDash(): number[] {
    return this.state.dashes.map((length) => length / this.unitPx)
  }

  set shadowColor(raw: unknown) {
    this.#set('shadowColor', color(raw, this.world.parsing))
  }

  /** In px, whatever the unit. */
  set shadowBlur(raw: unknown) {
    this.#set('shadowBlur', isUsable(raw) ? Math.max(0, raw) : 0)
  }

  set shadowOffsetX(raw: unknown) {
    this.#set('shadowX', this.#length(raw))
  }

  set shadowOffsetY(raw: unknown) {
    this.#set('shadowY', this.#length(raw))
  }

  set font(raw: unknown) {
    if (typeof raw === 'string') this.#set('font', parseFont(this.world, raw, this.state.font))
  }

  set letterSpacing(raw: unknown) {
    const px = fixedLengthIn(this.unitPx === 1 ? 'px' : 'vp')(raw, this.world.parsing)
    this.#set('font', { ...this.state.font, letterSpacing: isUsable(px) ? px : 0 })
  }

  set textAlign(raw: unknown) {
    this.#set('align', oneOf(ALIGNS, raw))
  }

  set textBaseline(raw: unknown) {
    this.#set('baseline', oneOf(BASELINES, raw))
  }

  set direction(raw: unknown) {
    this.#set('direction', raw === 'inherit' ? 'ltr' : oneOf(['ltr', 'rtl'] as const, raw))
  }

  set imageSmoothingEnabled(raw: unknown) {
    if (typeof raw === 'boolean') this.#set('smoothImages', raw)
  }

  set imageSmoothingQuality(raw: unknown) {
    this.#set('quality', oneOf(['low', 'medium', 'high'] as const, raw))
  }

  set antialias(raw: unknown) {
    if (typeof raw === 'boolean') this.smooth = raw
  }
}
