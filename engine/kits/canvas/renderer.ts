import {
  type Bitmap,
  fields,
  IDENTITY,
  intersection,
  isEmpty,
  type Matrix,
  type Rect,
  scaling,
  translation,
} from '../../../core/index.ts'
import { fixedLengthIn } from '../../attributes/values.ts'
import { PixelMap, pictureOf } from '../../images/index.ts'
import type { World } from '../../page/world.ts'
import { encodeBitmap } from '../../paint/backend/index.ts'
import { areaOf, type Sheet } from '../../paint/backend/sheet.ts'
import { Path2D as Outline } from '../../paint/index.ts'
import type { FillRule } from '../drawing/geometry.ts'
import { PLAIN_INK, pathFigure, rectFigure, wholeOf } from '../drawing/ink.ts'
import { letter } from '../drawing/lettering.ts'
import { isUsable, rectBetween, rotation, usable } from '../drawing/numbers.ts'
import type { Stage } from '../drawing/stage.ts'
import { ContextState, INITIAL_STATE, type State } from './context-state.ts'
import { bitmapOf, ImageBitmap, ImageData, pixelSize } from './images.ts'
import { Matrix2D } from './matrix-2d.ts'
import { CanvasPath, Path2D } from './path-2d.ts'
import { CanvasGradient, CanvasPattern } from './styles.ts'
import { placeText, textMetrics } from './text.ts'
import { LengthMetricsUnit, wholePx } from './unit.ts'

const DEFAULT_QUALITY = 0.92

/** What a context draws on, and how. */
export interface Easel {
  readonly sheet: Sheet
  readonly stage: Stage
}

/** All that a context on the screen and one off it share. */
export class CanvasRenderer extends ContextState {
  readonly #stage: Stage
  readonly #sheet: Sheet
  /** The states that `save` has put by. A layer has none. */
  readonly #saved: (State | undefined)[] = []

  constructor(world: World, name: string, { sheet, stage }: Easel, settings: unknown, unit: unknown) {
    super(world, name, unit)
    this.#sheet = sheet
    this.#stage = stage
    this.smooth = fields(settings).antialias === true
  }

  save(): void {
    this.#saved[this.#stage.depth] = this.state
    this.#stage.save()
  }

  restore(): void {
    if (this.#stage.depth === 0) return
    this.#stage.restore()
    this.state = this.#saved.splice(this.#stage.depth)[0] ?? this.state
  }

  /** The layer is laid down with the composite operation that is set now. */
  saveLayer(): void {
    this.#saved[this.#stage.depth] = undefined
    this.#stage.save({ opacity: 1, operation: this.state.operation })
  }

  restoreLayer(): void {
    this.restore()
  }

  reset(): void {
    this.#stage.reset()
    this.#sheet.reset()
    this.state = INITIAL_STATE
    this.beginPath()
  }

  #matrix(a: number, b: number, c: number, d: number, x: number, y: number): Matrix | undefined {
    return usable(a, b, c, d, x, y) ? [a, c, x * this.unitPx, b, d, y * this.unitPx, 0, 0, 1] : undefined
  }

  translate(x: number, y: number): void {
    const px = this.px(x, y)
    if (px) this.#stage.concat(translation(...px))
  }

  scale(x: number, y: number): void {
    if (usable(x, y)) this.#stage.concat(scaling(x, y))
  }

  rotate(angle: number): void {
    if (usable(angle)) this.#stage.concat(rotation(angle))
  }

  transform(a: number, b: number, c: number, d: number, x: number, y: number): void {
    this.#stage.concat(this.#matrix(a, b, c, d, x, y) ?? IDENTITY)
  }

  /** Six numbers, a Matrix2D, or nothing for the identity. */
  setTransform(...terms: unknown[]): void {
    const numbers = terms as [number, number, number, number, number, number]
    const matrix = terms.length === 0 ? IDENTITY : (Matrix2D.read(terms[0]) ?? this.#matrix(...numbers))
    if (matrix) this.#stage.matrix = matrix
  }

  resetTransform(): void {
    this.#stage.matrix = IDENTITY
  }

  getTransform(): Matrix2D {
    return Matrix2D.of(this.world, this.unit, this.#stage.matrix)
  }

  #rect(x: number, y: number, width: number, height: number): Rect | undefined {
    const px = usable(x, y, width, height) && this.px(x, y, x + width, y + height)
    return px ? rectBetween(...px) : undefined
  }

  fillRect(x: number, y: number, width: number, height: number): void {
    const rect = this.#rect(x, y, width, height)
    if (rect) this.#stage.drawFigure(rectFigure(rect), this.ink('fill'))
  }

  strokeRect(x: number, y: number, width: number, height: number): void {
    const rect = this.#rect(x, y, width, height)
    if (rect) this.#stage.drawFigure(rectFigure(rect), this.ink('stroke'))
  }

  clearRect(x: number, y: number, width: number, height: number): void {
    const rect = this.#rect(x, y, width, height)
    if (rect) this.#stage.erase(rect)
  }

  beginPath(): void {
    this.outline = new Outline()
  }

  /** Reads `(rule?)` and `(path, rule?)`. */
  #area(args: unknown[]): [Outline, FillRule] {
    const path = args[0] instanceof Path2D ? args[0] : this
    return [CanvasPath.outlineOf(path), args.includes('evenodd') ? 'evenodd' : 'nonzero']
  }

  fill(...args: unknown[]): void {
    this.#stage.drawFigure(pathFigure(...this.#area(args)), this.ink('fill'))
  }

  stroke(...args: unknown[]): void {
    this.#stage.drawFigure(pathFigure(...this.#area(args)), this.ink('stroke'))
  }

  clip(...args: unknown[]): void {
    this.#stage.clipTo(...this.#area(args))
  }

  #write(kind: 'fill' | 'stroke', text: unknown, x: number, y: number, maxWidth = Number.POSITIVE_INFINITY): void {
    const px = this.px(x, y)
    if (typeof text !== 'string' || !px || !(maxWidth > 0)) return
    const lettering = letter(this.world, text, this.state.font, this.state.direction)
    const matrix = placeText(lettering, this.state, ...px, maxWidth * this.unitPx)
    this.#stage.drawFigure(lettering.placed(matrix), { ...this.ink(kind), smooth: true })
  }

  fillText(text: unknown, x: number, y: number, maxWidth?: number): void {
    this.#write('fill', text, x, y, maxWidth)
  }

  strokeText(text: unknown, x: number, y: number, maxWidth?: number): void {
    this.#write('stroke', text, x, y, maxWidth)
  }

  measureText(text: unknown): Record<string, number> {
    return textMetrics(letter(this.world, String(text), this.state.font, this.state.direction), this.state, this.unitPx)
  }

  createLinearGradient(x0: number, y0: number, x1: number, y1: number): CanvasGradient | undefined {
    const px = this.px(x0, y0, x1, y1)
    return px && new CanvasGradient(this.world, (canvas) => canvas.createLinearGradient(...px))
  }

  createRadialGradient(x0: number, y0: number, r0: number, x1: number, y1: number, r1: number): object | undefined {
    const px = this.px(x0, y0, Math.max(0, r0), x1, y1, Math.max(0, r1))
    return px && new CanvasGradient(this.world, (canvas) => canvas.createRadialGradient(...px))
  }

  createConicGradient(angle: number, x: number, y: number): CanvasGradient {
    const center = this.px(x, y) ?? [0, 0]
    const start = isUsable(angle) ? angle % (2 * Math.PI) : 0
    return new CanvasGradient(this.world, (canvas) => canvas.createConicGradient(start, ...center))
  }

  createPattern(image: unknown, repetition: unknown): CanvasPattern | null {
    const picture = ImageBitmap.pictureOf(image)
    return picture ? new CanvasPattern(this.world, picture, repetition) : null
  }

  /** Without a size, one pixel of the image covers one px. */
  drawImage(image: unknown, ...numbers: (number | undefined)[]): void {
    const picture = ImageBitmap.pictureOf(image)
    const px = this.px(...numbers.map((value) => value ?? 0))
    if (!picture || !px || ![2, 4, 8].includes(px.length)) return
    const rectOf = ([x = 0, y = 0, width = picture.width, height = picture.height]: number[]): Rect =>
      rectBetween(x, y, x + width, y + height)
    const from = px.length === 8 ? rectOf(px) : wholeOf(picture)
    const to = rectOf(px.slice(-4))
    this.#stage.drawStamp({ picture, from, to, interpolation: this.interpolation() }, this.ink('fill'))
  }

  setPixelMap(pixelMap?: unknown): void {
    this.drawImage(pixelMap, 0, 0)
  }

  transferFromImageBitmap(bitmap: unknown): void {
    const picture = ImageBitmap.pictureOf(bitmap)
    if (picture) this.#put(picture.bitmap(), 0, 0)
  }

  /** Unlike on the web, the transform and the clip apply. */
  #put(bitmap: Bitmap, x: number, y: number): void {
    if (isEmpty(bitmap)) return
    const from = wholeOf(bitmap)
    const to = { ...from, x, y }
    this.#stage.erase(to)
    this.#stage.drawStamp({ picture: pictureOf(bitmap), from, to, interpolation: 'None' }, PLAIN_INK)
  }

  putImageData(imageData: unknown, ...lengths: unknown[]): void {
    const bitmap = bitmapOf(imageData)
    if (!bitmap) return
    const parse = fixedLengthIn(this.unitPx === 1 ? 'px' : 'vp')
    const px = lengths.map((length) => parse(length, this.world.parsing)).map((n) => (isUsable(n) ? wholePx(n) : 0))
    const [dx = 0, dy = 0, x = 0, y = 0, width = bitmap.width, height = bitmap.height] = px
    const dirty = intersection(rectBetween(x, y, x + width, y + height), wholeOf(bitmap))
    this.#put(px.length > 2 ? areaOf(bitmap, dirty) : bitmap, dx + dirty.x, dy + dirty.y)
  }

  #read(what: string, ...lengths: unknown[]): Bitmap {
    const [x = 0, y = 0, width = 0, height = 0] = lengths.map((length) => (isUsable(length) ? length : 0))
    const area = rectBetween(x, y, x + width, y + height)
    const corner = { x: wholePx(area.x * this.unitPx), y: wholePx(area.y * this.unitPx) }
    return this.#sheet.read({ ...corner, ...pixelSize(what, width, height, this.unitPx, this.world.options.limits) })
  }

  getImageData(...area: unknown[]): ImageData {
    const { width, height, data } = this.#read('An ImageData', ...area)
    return new ImageData(this.world, width, height, new Uint8ClampedArray(data.buffer), LengthMetricsUnit.PX)
  }

  getPixelMap(...area: unknown[]): PixelMap {
    return new PixelMap(this.#read('A PixelMap', ...area), this.world)
  }

  /** On the device a new one is opaque white. */
  createImageData(width: unknown, height?: unknown): ImageData {
    const made =
      typeof width === 'object'
        ? new ImageData(this.world, fields(width).width, fields(width).height, undefined, LengthMetricsUnit.PX)
        : new ImageData(this.world, width, height, undefined, this.unit)
    made.data.fill(255)
    return made
  }

  toDataURL(type?: unknown, quality?: unknown): string {
    const { size } = this.#sheet
    if (isEmpty(size)) return 'data:image/png'
    const format = type === 'image/jpeg' ? 'jpeg' : type === 'image/webp' ? 'webp' : 'png'
    const level = isUsable(quality) && quality >= 0 && quality <= 1 ? quality : DEFAULT_QUALITY
    const bytes = encodeBitmap(this.#sheet.read(wholeOf(size)), format, Math.max(level, 0.01))
    return `data:image/${format};base64,${bytes.toString('base64')}`
  }
}
