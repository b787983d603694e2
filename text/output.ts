/** What the pipeline gives. Positions are in px from the top left corner of the layout. */
import type { Rect, Size } from '../core/index.ts'
import type { Face } from './fonts/face.ts'
import type { TextDirection } from './input.ts'

/** A glyph of a face, with the position of its origin. */
export interface Glyph {
  readonly id: number
  readonly x: number
  readonly y: number
}

/** Neighbours on a line that share a font, a direction and a run of the input. */
export interface GlyphRun {
  /** The index in `TextInput.runs`. */
  readonly run: number
  readonly face: Face
  readonly size: number
  /** How far the painter leans the glyphs to the right, per unit of height. */
  readonly slant: number
  readonly x: number
  readonly width: number
  /** The line's baseline, moved by the run's shift. */
  readonly baseline: number
  /** The room that the run takes above and below its baseline, with its line height. */
  readonly ascent: number
  readonly descent: number
  readonly glyphs: readonly Glyph[]
  /** Where runs share a ligature, each has all of its glyphs and shows only what lies between these edges. */
  readonly clip?: { readonly left: number; readonly right: number }
}

/** The place of a cluster: one grapheme, or several that the font joins. An ellipsis has an empty range. */
export interface Cell {
  readonly start: number
  readonly end: number
  readonly x: number
  readonly width: number
  readonly rtl: boolean
}

export interface PlacedBox {
  readonly id: number
  readonly rect: Rect
}

/** The rectangle includes trailing spaces. Its lists run from left to right. */
export interface Line extends Rect {
  /** The range that the line stands for, with trailing spaces and without the line feed. */
  readonly start: number
  readonly end: number
  /** What is shown, in logical order, with any ellipsis. */
  readonly text: string
  readonly direction: TextDirection
  readonly baseline: number
  readonly runs: readonly GlyphRun[]
  readonly boxes: readonly PlacedBox[]
  readonly cells: readonly Cell[]
}

export interface TextLayout extends Size {
  readonly lines: readonly Line[]
  /** A limit on lines has cut off some of the text. */
  readonly truncated: boolean
  /** A line is wider than the room it had, its trailing spaces aside. */
  readonly overflows: boolean
}
