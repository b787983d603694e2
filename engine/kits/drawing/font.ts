import { EMPTY_RECT, type Matrix, mapRect, multiply, translation, union } from '../../../core/index.ts'
import type { World } from '../../page/world.ts'
import { mapPath } from './geometry.ts'
import { type Lettering, letter } from './lettering.ts'
import { checked, instance, member, readPoints, type Sides, sidesOf, wrongParameter } from './numbers.ts'
import { Path } from './path.ts'
import { SystemObject } from './system-object.ts'

const DEFAULT_SIZE_PX = 12
const GLYPH_ID_ENCODING = 3

/** Text, and the map that puts the start of its baseline where it belongs. */
export interface Piece {
  readonly lettering: Lettering
  readonly matrix: Matrix
}

function readText(raw: unknown): string {
  if (typeof raw !== 'string') throw wrongParameter('a string')
  return raw
}

/** `drawing.Font`, in the default typeface. */
export class Font extends SystemObject {
  #size = DEFAULT_SIZE_PX
  #scaleX = 1
  #skewX = 0
  #bold = false
  /** Switches of the device's rasteriser, which are only reported back. */
  readonly #hints = { subpixel: false, linear: false, snap: true, edging: 1, hinting: 2 }

  constructor(world: World) {
    super(world, 'drawing.Font')
  }

  static pieceOf(raw: unknown, text: unknown, x = 0, y = 0): Piece {
    const font = instance(raw, Font, 'Font')
    const style = { families: [], italic: false, weight: font.#bold ? 700 : 400, size: font.#size }
    const lettering = letter(font.world, readText(text).replace(/[\n\r]/g, ' '), style)
    const matrix = multiply([font.#scaleX, font.#skewX, x, 0, 1, y, 0, 0, 1], translation(0, -lettering.baseline))
    return { lettering, matrix }
  }

  static checkEncoding(raw: unknown, encoding: unknown): void {
    if (encoding === GLYPH_ID_ENCODING) instance(raw, Font, 'Font').unsupported('TEXT_ENCODING_GLYPH_ID')
  }

  setSize(size: number): void {
    if (checked(size)) this.#size = Math.max(0, size)
  }

  getSize(): number {
    return this.#size
  }

  setScaleX(scale: number): void {
    if (checked(scale)) this.#scaleX = scale
  }

  getScaleX(): number {
    return this.#scaleX
  }

  setSkewX(skew: number): void {
    if (checked(skew)) this.#skewX = skew
  }

  getSkewX(): number {
    return this.#skewX
  }

  enableEmbolden(bold: boolean): void {
    this.#bold = Boolean(bold)
  }

  isEmbolden(): boolean {
    return this.#bold
  }

  enableSubpixel(on: boolean): void {
    this.#hints.subpixel = Boolean(on)
  }

  isSubpixel(): boolean {
    return this.#hints.subpixel
  }

  enableLinearMetrics(on: boolean): void {
    this.#hints.linear = Boolean(on)
  }

  isLinearMetrics(): boolean {
    return this.#hints.linear
  }

  setBaselineSnap(on: boolean): void {
    this.#hints.snap = Boolean(on)
  }

  isBaselineSnap(): boolean {
    return this.#hints.snap
  }

  setEdging(edging: number): void {
    this.#hints.edging = member([0, 1, 2], edging)
    if (edging === 0) this.unsupported('FontEdging.ALIAS')
  }

  getEdging(): number {
    return this.#hints.edging
  }

  setHinting(hinting: number): void {
    this.#hints.hinting = member([0, 1, 2, 3], hinting)
  }

  getHinting(): number {
    return this.#hints.hinting
  }

  measureText(text: unknown, encoding?: number): number {
    Font.checkEncoding(this, encoding)
    return Font.pieceOf(this, text).lettering.width * this.#scaleX
  }

  measureSingleCharacter(text: unknown): number {
    return this.measureText(text)
  }

  countText(text: unknown): number {
    return [...readText(text)].length
  }

  /** Distances from the baseline, with y down. */
  getMetrics(): Record<string, number> {
    const { lettering } = Font.pieceOf(this, 'x')
    const face = lettering.layout.lines[0]?.runs[0]?.face
    const [ascent, descent] = [-(face?.ascent ?? 0) * this.#size, (face?.descent ?? 0) * this.#size]
    const capHeight = Font.pieceOf(this, 'H').lettering.inkBox().height
    return { top: ascent, ascent, descent, bottom: descent, leading: 0, xHeight: lettering.inkBox().height, capHeight }
  }

  getTextPath(text: unknown, _byteLength: number, x: number, y: number): Path {
    checked(x, y)
    const { lettering, matrix } = Font.pieceOf(this, text, x, y)
    return Path.from(this.world, mapPath(lettering.path(), matrix))
  }
}

/** `drawing.TextBlob`: text in a font as the font was when the blob was made. */
export class TextBlob extends SystemObject {
  readonly pieces: readonly Piece[]

  constructor(world: World, pieces: readonly Piece[]) {
    super(world, 'drawing.TextBlob')
    this.pieces = pieces
  }

  bounds(): Sides {
    const boxes = this.pieces.map(({ lettering, matrix }) => mapRect(matrix, lettering.inkBox()))
    return sidesOf(boxes.reduce(union, EMPTY_RECT))
  }
}

export function textBlobFactories(world: World): object {
  return {
    makeFromString(text: unknown, font: unknown, encoding?: number): TextBlob {
      Font.checkEncoding(font, encoding)
      return new TextBlob(world, [Font.pieceOf(font, text)])
    },
    makeFromPosText(text: unknown, count: number, points: unknown, font: unknown): TextBlob {
      const [characters, places] = [[...readText(text)], readPoints(points)]
      if (characters.length !== count || places.length !== count) throw wrongParameter('a point for each character')
      return new TextBlob(
        world,
        places.map(({ x, y }, at) => Font.pieceOf(font, characters[at], x, y)),
      )
    },
  }
}
