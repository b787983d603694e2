import { createRequire } from 'node:module'
import type * as Xml from '@xmldom/xmldom'
import { type Argb, type Bitmap, BoundedCache, type Size } from '../../core/index.ts'
import { type Drawable, openImage, rasterize } from '../paint/backend/index.ts'
import { decodeLoosely } from '../project/encoding.ts'
import type { Decoded } from './decode.ts'
import { Picture } from './picture.ts'
import { inlineStyles, keepFirstIds, refill, removeOutsiders, spellOutAlpha } from './svg-edits.ts'

const PX_PER_UNIT = new Map(Object.entries({ pt: 96 / 72, pc: 16, in: 96, cm: 96 / 2.54, mm: 96 / 25.4, em: 16 }))

/** The size of an SVG that gives none, as in a browser. */
const DEFAULT_SIZE: Size = { width: 300, height: 150 }

const xml = (): typeof Xml => createRequire(import.meta.url)('@xmldom/xmldom')

/** The text of a file that is markup with an `svg` element. */
export function svgTextOf(bytes: Uint8Array): string | undefined {
  // What may come before the first tag: a byte-order mark, white space, and the zeros of UTF-16.
  const start = Buffer.from(bytes.subarray(0, 512)).toString('latin1').replaceAll('\0', '')
  if (!/^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)?\s*</.test(start)) return undefined
  // Text is not drawn, so a wrong guess at a legacy encoding changes only the spelling of ids.
  const text = decodeLoosely(bytes).trim()
  return text.includes('<svg') ? text : undefined
}

function parseRoot(text: string): Xml.Element | undefined {
  // Illustrator names its namespaces by entities, which the parser does not expand.
  const entities = new Map(
    [...text.matchAll(/<!ENTITY\s+(\w+)\s+"([^"&<]{0,500})"/g)].map((match) => [match[1], match[2]]),
  )
  const expanded = text.replace(/&(\w+);/g, (whole, name: string) => entities.get(name) ?? whole)
  try {
    const parser = new (xml().DOMParser)({ onError() {}, xmlns: { xlink: 'http://www.w3.org/1999/xlink' } })
    const root = parser.parseFromString(expanded, 'text/xml').documentElement
    return root?.localName === 'svg' ? root : undefined
  } catch {
    return undefined
  }
}

/** A side that is missing, or a percentage, follows the view box. */
function sizeOf(root: Xml.Element): Size {
  const side = (name: string): number | undefined => {
    const [, digits, unit = ''] = /^\s*([\d.]+(?:e[+-]?\d+)?)\s*([a-z]*)\s*$/i.exec(root.getAttribute(name) ?? '') ?? []
    const px = Number(digits) * (PX_PER_UNIT.get(unit) ?? 1)
    return px > 0 && Number.isFinite(px) ? px : undefined
  }
  const [, , across = 0, down = 0] = (root.getAttribute('viewBox') ?? '')
    .trim()
    .split(/[\s,]+/)
    .map(Number)
  const box = across > 0 && down > 0 && Number.isFinite(across + down) ? { width: across, height: down } : DEFAULT_SIZE
  const height = side('height')
  const width = side('width') ?? (height === undefined ? box.width : (height * box.width) / box.height)
  return { width, height: height ?? (width * box.height) / box.width }
}

function toDrawable(root: Xml.Element): Drawable | undefined {
  return openImage(Buffer.from(new (xml().XMLSerializer)().serializeToString(root)))
}

/** An SVG holds its document and its drawings, which both grow with its text. */
const BASE_BYTES = 2 ** 17
const BYTES_PER_CHARACTER = 16

class SvgPicture extends Picture {
  override readonly vector = true
  readonly width: number
  readonly height: number
  readonly bytes: number
  readonly #root: Xml.Element
  readonly #plain: Drawable
  readonly #filled = new BoundedCache<Argb, Drawable>(8)

  constructor(root: Xml.Element, { width, height }: Size, plain: Drawable, characters: number) {
    super()
    this.bytes = BASE_BYTES + characters * BYTES_PER_CHARACTER
    this.width = width
    this.height = height
    this.#root = root
    this.#plain = plain
  }

  drawable(fill?: Argb): Drawable {
    if (fill === undefined) return this.#plain
    return this.#filled.get(fill, () => {
      const copy = this.#root.cloneNode(true) as Xml.Element
      refill(copy, fill)
      return toDrawable(copy) ?? this.#plain
    })
  }

  bitmap(): Bitmap {
    const size = { width: Math.ceil(this.width), height: Math.ceil(this.height) }
    return rasterize(size, (canvas) => canvas.drawImage(this.#plain, 0, 0, this.width, this.height))
  }
}

/** Opens an SVG with nothing left in it that depends on the machine; undefined if it is not well formed. */
export function openSvg(text: string, checkSize: (size: Size) => void): Decoded | undefined {
  const root = parseRoot(text)
  if (!root) return undefined
  const size = sizeOf(root)
  checkSize(size)
  root.setAttribute('width', String(size.width))
  root.setAttribute('height', String(size.height))
  const omissions = [...inlineStyles(root), ...removeOutsiders(root, checkSize)]
  keepFirstIds(root)
  spellOutAlpha(root)
  const plain = toDrawable(root)
  return plain && { picture: new SvgPicture(root, size, plain, text.length), mimeType: 'image/svg+xml', omissions }
}
