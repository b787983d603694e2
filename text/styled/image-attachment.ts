import { enums, fields, isObject, isResource, type Resource } from '../../core/index.ts'
import { parsedOf, register } from './entry.ts'
import { hostOf, reportParts } from './host.ts'
import { ModelObject } from './model-object.ts'
import type { Corner, Side, StyledParts } from './parsed.ts'
import {
  CORNERS,
  type LengthInput,
  type PartsInput,
  readEnum,
  readExtent,
  readLength,
  readParts,
  readResource,
  SIDES,
  type ValueOf,
  ZERO,
} from './read.ts'

export interface ImageAttachmentLayoutStyle {
  margin?: LengthInput | PartsInput<Side>
  padding?: LengthInput | PartsInput<Side>
  borderRadius?: LengthInput | PartsInput<Corner>
}

interface AttachmentOptions {
  size?: PartsInput<'width' | 'height'>
  verticalAlign?: ValueOf<typeof enums.ImageSpanAlignment>
  objectFit?: ValueOf<typeof enums.ImageFit>
  layoutStyle?: ImageAttachmentLayoutStyle
  /** A `ColorFilter`, or one of the `drawing` kit. */
  colorFilter?: object
}

export interface ImageAttachmentInterface extends AttachmentOptions {
  /** A PixelMap. */
  value: object
}

export interface ResourceImageAttachmentOptions extends AttachmentOptions {
  resourceValue: string | Resource | undefined
  syncLoad?: boolean
}

/** A negative length is 0, and so is every side when the field is present but neither a length nor an object. */
function readSides(layout: Readonly<Record<string, unknown>>, name: string): StyledParts<Side> | undefined {
  if (!(name in layout)) return undefined
  const raw = isObject(layout[name]) || readLength(layout[name]) ? layout[name] : 0
  return readParts(raw, SIDES, (part) => readLength(part) && (readExtent(part) ?? ZERO)) ?? {}
}

/** A picture that stands in the text as one character. Its getters give lengths in vp. */
export class ImageAttachment extends ModelObject {
  constructor(attachment: ImageAttachmentInterface | ResourceImageAttachmentOptions | undefined) {
    super()
    const options = fields(attachment)
    const layout = fields(options.layoutStyle)
    const source = options.value ?? options.resourceValue ?? undefined
    register(this, 'image', {
      source: readResource(source) ?? source,
      size: readParts(fields(options.size), ['width', 'height'], readExtent),
      verticalAlign: readEnum(enums.ImageSpanAlignment, options.verticalAlign) ?? 'BOTTOM',
      objectFit: readEnum(enums.ImageFit, options.objectFit) ?? 'Cover',
      margin: readSides(layout, 'margin'),
      padding: readSides(layout, 'padding'),
      borderRadius: readParts(layout.borderRadius, CORNERS, readExtent),
      colorFilter: options.colorFilter ?? undefined,
      syncLoad: options.syncLoad === true,
    })
  }

  /** The PixelMap. For a picture that was given by name, only a page can make one. */
  get value(): object | undefined {
    const { source } = parsedOf(this, 'image')
    return isObject(source) && !isResource(source) ? source : hostOf(this).pixelMapOf(source)
  }

  get size(): PartsInput<'width' | 'height'> | undefined {
    const { size } = parsedOf(this, 'image')
    return size && reportParts(hostOf(this), size)
  }

  get verticalAlign(): ValueOf<typeof enums.ImageSpanAlignment> {
    return enums.ImageSpanAlignment[parsedOf(this, 'image').verticalAlign]
  }

  get objectFit(): ValueOf<typeof enums.ImageFit> {
    return enums.ImageFit[parsedOf(this, 'image').objectFit]
  }

  /** With a field for each side and corner, however they were given. */
  get layoutStyle(): ImageAttachmentLayoutStyle | undefined {
    const host = hostOf(this)
    const { margin, padding, borderRadius } = parsedOf(this, 'image')
    if (!margin && !padding && !borderRadius) return undefined
    return {
      ...(margin && { margin: reportParts(host, margin) }),
      ...(padding && { padding: reportParts(host, padding) }),
      ...(borderRadius && { borderRadius: reportParts(host, borderRadius) }),
    }
  }

  get colorFilter(): object | undefined {
    return parsedOf(this, 'image').colorFilter as object | undefined
  }
}
