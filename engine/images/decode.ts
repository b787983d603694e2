import { createHash } from 'node:crypto'
import { imageMeta } from 'image-meta'
import { BoundedCache, type Limits, type Size } from '../../core/index.ts'
import { decodePixels, openImage } from '../paint/backend/index.ts'
import { ResourceError } from '../project/resources/index.ts'
import { webpOrientation } from './exif.ts'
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

export function weightOf({ picture }: Decoded): number {
  return picture.bytes
}

/** By the limit that it has passed and a hash of the content, so no entry can go stale. */
const cache = new BoundedCache<string, Decoded>(CACHE_BYTES, weightOf)

/** Decodes an image by its content. It throws a `ResourceError`, whose message calls the image `name`. */
export function decodeImage(bytes: Uint8Array, name: string, limits: Limits): Decoded {
  const refuse = (reason: string): never => {
    throw new ResourceError('bad-image', `The image ${name} ${reason}.`)
  }
  const checkSize = (size: Size): void => checkImageSize(size, limits, `The image ${name}`)
  return cache.get(`${limits.imagePixels} ${createHash('sha256').update(bytes).digest('base64')}`, () => {
    const svg = svgTextOf(bytes)
    if (svg !== undefined) return openSvg(svg, checkSize) ?? refuse('is not a well-formed SVG')
    const header = headerOf(bytes) ?? refuse('is damaged, or not a PNG, JPEG, WebP, GIF, BMP or SVG')
    const type = MIME_TYPES.get(header.type) ?? refuse(`is in the ${header.type} format, which is not supported`)
    checkSize(header)
    const image = openImage(bytes) ?? refuse('is damaged')
    checkSize(image)
    // Opening has read only the header.
    if (!decodePixels(image)) refuse('is damaged')
    const picture = pictureOf(image, type === 'webp' ? webpOrientation(bytes) : header.orientation)
    const omissions = header.animated ? ['is animated, and only its first frame is drawn'] : []
    if (isCutShort(bytes, type)) omissions.push('is cut short, and only a part of it is drawn')
    return { picture, mimeType: `image/${type}`, omissions }
  })
}

/** Skia decodes what there is of such a file, and says nothing. */
function isCutShort(bytes: Uint8Array, type: string): boolean {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength)
  if (type === 'png') return file.lastIndexOf('IEND') < 0
  if (type === 'jpeg') return !hasJpegEnd(file)
  if (type === 'gif') return !hasGifFrame(file)
  if (type === 'webp') return file.readUInt32LE(4) + 8 > file.length
  return type === 'bmp' && file.readUInt32LE(2) > file.length
}

/** A thumbnail among the segments before the first scan has an end marker of its own, so those are skipped. */
function hasJpegEnd(file: Buffer): boolean {
  let at = 2
  while (at + 4 <= file.length && file[at] === 0xff && file[at + 1] !== 0xda) at += 2 + file.readUInt16BE(at + 2)
  return file.includes('ffd9', Math.min(at, file.length - 2), 'hex')
}

/** Whether the first frame, which is all that is drawn, has its end. */
function hasGifFrame(file: Buffer): boolean {
  const tableBytes = (flags = 0): number => (flags & 0x80 ? 6 << (flags & 7) : 0)
  for (let at = 13 + tableBytes(file[10]); at < file.length; at++) {
    const isFrame = file[at] === 0x2c
    at += isFrame ? 11 + tableBytes(file[at + 9]) : 2
    // Each piece of data follows its length, and a length of 0 ends them.
    while (file[at]) at += 1 + (file[at] as number)
    if (isFrame) return at < file.length
  }
  return false
}

interface Header extends Size {
  readonly type: string
  readonly animated: boolean
  readonly orientation: number
}

function headerOf(bytes: Uint8Array): Header | undefined {
  try {
    const { type = '', width = 0, height = 0, animated = false, orientation = 1 } = imageMeta(bytes)
    // The device shows an animated PNG as a still.
    return { type, width, height, animated: animated && type !== 'png', orientation }
  } catch {
    return undefined
  }
}
