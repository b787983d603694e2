import { enums, isResource, type Resource } from '../../../core/index.ts'
import { attribute, event, type Parser, stored } from '../../attributes/declare.ts'
import { enumOf } from '../../attributes/values.ts'
import {
  type ColorFilter,
  type DrawingColorFilter,
  type ImageSource,
  type Picture,
  type PixelFilter,
  PixelMap,
  parseColorFilter,
} from '../../images/index.ts'

/** Sizes and offsets are in px. */
export interface ImageCompleteEvent {
  readonly width: number
  readonly height: number
  readonly componentWidth: number
  readonly componentHeight: number
  /** 0 when the data is read, 1 when it is decoded. */
  readonly loadingStatus: number
  readonly contentWidth: number
  readonly contentHeight: number
  readonly contentOffsetX: number
  readonly contentOffsetY: number
}

export interface ImageErrorEvent {
  readonly componentWidth: number
  readonly componentHeight: number
  readonly message: string
}

/** A source that compares by value. A `PixelMap` has become the picture that it held at the time. */
export type ParsedSource = string | Resource | Picture

export const imageSource: Parser<ImageSource, ParsedSource> = (raw, context) => {
  if (raw instanceof PixelMap) return raw.picture
  if (typeof raw === 'string') return raw
  if (isResource(raw)) return { ...raw, params: Array.isArray(raw.params) ? [...raw.params] : [] }
  if (Object(raw) === raw) context.unsupported('An image that is not a Resource, a PixelMap or a string')
  return undefined
}

const colorFilter: Parser<ColorFilter | DrawingColorFilter | readonly number[], PixelFilter> = parseColorFilter

/** What Image and ImageSpan share. `create` writes `src` with `imageSource`, and `shownPicture` loads it. */
export const imageAttributes = {
  src: stored<ParsedSource | undefined>({ initial: undefined, dirties: 'layout' }),
  alt: attribute({ parse: imageSource, dirties: 'layout' }),
  objectFit: attribute({ parse: enumOf(enums.ImageFit), initial: 'Cover', dirties: 'paint' }),
  colorFilter: attribute({ parse: colorFilter, dirties: 'paint' }),
  onComplete: event<[ImageCompleteEvent]>(),
  onError: event<[ImageErrorEvent]>(),
}
