/**
 * What the values of a styled string hold once they are checked. Nothing here depends on a page: lengths keep their unit
 * and resources stay unresolved, in the forms that the engine's attribute parsers read. Enums are members' names.
 */
import type { enums, LengthUnit, Resource } from '../../core/index.ts'
import type { CustomSpan } from './custom-span.ts'

/** The fields of a `LengthMetrics`. The value is finite; for a percentage, 1 is 100%. */
export interface Metric {
  readonly value: number
  readonly unit: LengthUnit
}

/** A string is a `calc()`. */
export type StyledLength = Metric | Resource | string
/** A string is `#AARRGGBB`. */
export type StyledColor = string | Resource

export type Side = 'top' | 'right' | 'bottom' | 'left'
export type Corner = 'topLeft' | 'topRight' | 'bottomRight' | 'bottomLeft'
export type StyledParts<Part extends string> = { readonly [P in Part]?: StyledLength | undefined }
export type StyledSize = StyledParts<'width' | 'height'>

/** A field that is undefined is the component's. */
export interface StyledFont {
  readonly color?: StyledColor | undefined
  /** Names separated by commas. */
  readonly family?: string | Resource | undefined
  readonly size?: Metric | undefined
  /** A hundred from 100 to 900. */
  readonly weight?: number | undefined
  /** The `FontWeight` that gave `weight`, if one did. */
  readonly weightName?: string | undefined
  readonly style?: keyof typeof enums.FontStyle | undefined
}

export interface StyledDecoration {
  readonly type: keyof typeof enums.TextDecorationType
  readonly color?: StyledColor | undefined
  readonly style?: keyof typeof enums.TextDecorationStyle | undefined
}

/** Lengths are in px. */
export interface StyledShadow {
  readonly radius: number | Resource
  readonly offsetX: number | Resource
  readonly offsetY: number | Resource
  readonly color: StyledColor
  readonly type: keyof typeof enums.ShadowType
}

export interface StyledBackground {
  readonly color: StyledColor
  readonly radius: StyledParts<Corner>
}

export interface StyledGesture {
  readonly onClick?: ((event: unknown) => unknown) | undefined
  readonly onLongPress?: ((event: unknown) => unknown) | undefined
}

/** A plain margin has only a width. */
export interface StyledLeadingMargin {
  readonly width: StyledLength
  readonly height?: StyledLength | undefined
  readonly pixelMap?: unknown
}

/** A field that is undefined is the component's. */
export interface StyledParagraph {
  readonly textAlign?: keyof typeof enums.TextAlign | undefined
  readonly textIndent?: Metric | undefined
  readonly maxLines?: number | undefined
  readonly overflow?: keyof typeof enums.TextOverflow | undefined
  readonly wordBreak?: keyof typeof enums.WordBreak | undefined
  readonly leadingMargin?: StyledLeadingMargin | undefined
  readonly paragraphSpacing?: Metric | undefined
}

export interface StyledImage {
  /** A PixelMap, a resource, a string, or undefined. */
  readonly source: unknown
  readonly size?: StyledSize | undefined
  readonly verticalAlign: keyof typeof enums.ImageSpanAlignment
  readonly objectFit: keyof typeof enums.ImageFit
  readonly margin?: StyledParts<Side> | undefined
  readonly padding?: StyledParts<Side> | undefined
  readonly borderRadius?: StyledParts<Corner> | undefined
  /** Either kind of `ColorFilter`, as given. */
  readonly colorFilter?: unknown
  readonly syncLoad: boolean
}

/** The parsed value under each key that affects the picture or input. */
export interface StyledValues {
  readonly font: StyledFont
  readonly decoration: StyledDecoration
  readonly baselineOffset: Metric
  readonly letterSpacing: Metric
  /** Zero or less is the font's own height. */
  readonly lineHeight: Metric
  readonly textShadow: readonly StyledShadow[]
  readonly background: StyledBackground
  readonly url: string
  readonly gesture: StyledGesture
  /** A paragraph takes the one on its first character. */
  readonly paragraph: StyledParagraph
  readonly image: StyledImage
  readonly customSpan: CustomSpan
}

/** UTF-16 offsets; `end` is exclusive. A run with an `image` or a `customSpan` is one space. */
export interface SnapshotRun extends Partial<StyledValues> {
  readonly start: number
  readonly end: number
}

/** A styled string at one moment. The runs tile the text, and none is empty. */
export interface StyledSnapshot {
  readonly text: string
  readonly runs: readonly SnapshotRun[]
}
