import { createHash } from 'node:crypto'
import { imageMeta } from 'image-meta'
import { BoundedCache } from '../../core/index.ts'
import { decodePixels, openImage } from '../paint/backend/index.ts'
import { ResourceError } from '../project/resources/index.ts'
import { checkImageSize } from './limits.ts'
import { type Picture, pictureOf } from './picture.ts'
import { openSvg, svgTextOf } from './svg.ts'

export interface Decoded {
  readonly picture: Picture
  readonly mimeType: string
  /** What the picture lacks, each as the end of a sentence that starts with its name. */
  readonly omissions: readonly string[]
}

const MIME_TYPES = new Map(
  Object.entries({ png: 'png', jpg: 'jpeg', webp: 'webp', gif: 'gif', bmp: 'bmp', ico: 'x-icon' }),
)

export const CACHE_BYTES = 192 * 2 ** 20

/** Roughly the memory that a picture holds. */
export function weightOf({ picture }: Decoded): number {
  return picture.vector ? 2 ** 17 : 1024 + picture.width * picture.height * 4
}

/** By a hash of the content, so no entry can go stale. */
const cache = new BoundedCache<string, Decoded>(CACHE_BYTES, weightOf)

/** Decodes an image by its content. It throws a `ResourceError`, whose message calls the image `name`. */
export function decodeImage(bytes: Uint8Array, name: string): Decoded {
  const refuse = (reason: string): never => {
    throw new ResourceError('bad-image', `The image ${name} ${reason}.`)
  }
  return cache.get(createHash('sha256').update(bytes).digest('base64'), () => {
    const svg = svgTextOf(bytes)
    if (svg !== undefined) return openSvg(svg) ?? refuse('is not a well-formed SVG')
    const header = headerOf(bytes) ?? refuse('is damaged, or not a PNG, JPEG, WebP, GIF, BMP or SVG')
    const type = MIME_TYPES.get(header.type) ?? refuse(`is in the ${header.type} format, which is not supported`)
    checkImageSize(header)
    const image = openImage(bytes) ?? refuse('is damaged')
    checkImageSize(image)
    const picture = pictureOf(decodePixels(image) ?? refuse('is damaged'))
    const omissions = header.animated ? ['is animated, and only its first frame is drawn'] : []
    return { picture, mimeType: `image/${type}`, omissions }
  })
}

function headerOf(bytes: Uint8Array): { type: string; width: number; height: number; animated: boolean } | undefined {
  try {
    const { type = '', width = 0, height = 0, animated = false } = imageMeta(bytes)
    // The device shows an animated PNG as a still.
    return { type, width, height, animated: animated && type !== 'png' }
  } catch {
    return undefined
  }
}
