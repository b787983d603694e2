/** What colours a run of text, apart from the glyphs themselves. Lengths are in px. */
import type { Argb, Corners, enums, Rect } from '../../../core/index.ts'
import type { GlyphRun } from '../../../text/index.ts'
import type { Canvas2D } from '../backend/index.ts'

export interface Decoration {
  readonly type: keyof typeof enums.TextDecorationType
  readonly style: keyof typeof enums.TextDecorationStyle
  /** Transparent black stands for the colour of the text. */
  readonly color: Argb
}

export interface TextShadow {
  /** The standard deviation of the blur. */
  readonly radius: number
  readonly offsetX: number
  readonly offsetY: number
  readonly color: Argb
}

/** Neighbours that hold the same object share one rounded box. */
export interface TextBackground {
  readonly color: Argb
  readonly radii: Corners<number>
}

export interface Look {
  readonly color: Argb
  readonly decoration: Decoration | undefined
  readonly shadows: readonly TextShadow[] | undefined
  readonly background: TextBackground | undefined
}

/** The look of each run of the input. An inline box has the look at the index of its id. */
export type Looks = readonly Look[]

/** Something that is painted with a line, in the coordinates of the layout. It may leave the canvas state changed. */
export interface Mark {
  readonly bounds: Rect
  paint(canvas: Canvas2D): void
}

export function lookOf(looks: Looks, { run }: GlyphRun): Look {
  return looks[run] as Look
}

/** Splits a list wherever `keyOf` changes, and drops the stretches that have no key. */
export function stretchesOf<Item, Key>(
  items: readonly Item[],
  keyOf: (item: Item) => Key | undefined,
): [Key, Item[]][] {
  const stretches: [Key, Item[]][] = []
  let open: [Key, Item[]] | undefined
  for (const item of items) {
    const key = keyOf(item)
    if (key === undefined) open = undefined
    else if (open && open[0] === key) open[1].push(item)
    else {
      open = [key, [item]]
      stretches.push(open)
    }
  }
  return stretches
}
