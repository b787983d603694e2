/** Changes to an SVG's elements before Skia sees them. Those that drop something say what, as in `Decoded.omissions`. */
import type { Element } from '@xmldom/xmldom'
import { imageMeta } from 'image-meta'
import { type Argb, alphaOf, blueOf, cssColor, greenOf, parseColor, redOf, type Size } from '../../core/index.ts'

const XLINK = 'http://www.w3.org/1999/xlink'
const SIMPLE_SELECTOR = /^(\*|[a-z][\w-]*)?(?:([.#])([\w-]+))?$/i
const SHAPES = ['path', 'rect', 'circle', 'ellipse', 'polygon', 'polyline']
const ANIMATIONS = ['animate', 'animateTransform', 'animateMotion', 'set']
const PAINTS = ['fill', 'stroke', 'stop-color', 'flood-color']

const TEXT = ['text', 'tspan', 'textPath', 'foreignObject']
const EMBEDDED_TYPES = ['png', 'jpg', 'webp', 'gif', 'bmp']
/** A `url()` that is no reference to an element of the same file. */
const OUTSIDE_URL = /url\(\s*['"]?\s*([^#'"\s)][^'")]*)/i
const IMPORT = /@import\s*(?:url\()?\s*['"]?([^'")\s]*)[^;]*;?/gi

const notRead = (link: string): string => `refers to '${link.slice(0, 80)}', which is not read`

const elementsOf = (root: Element): Element[] => [root, ...root.getElementsByTagName('*')]

function declare(element: Element, declarations: string): void {
  for (const [, name = '', value = ''] of declarations.matchAll(/(?:^|;)\s*([a-z][a-z-]*)\s*:([^;]+)/g)) {
    element.setAttribute(name, value.replace('!important', '').trim())
  }
}

/** Turns style sheets and `style` attributes into plain attributes, which `refill` can then read and overrule. */
export function inlineStyles(root: Element): string[] {
  const elements = elementsOf(root)
  const sheet = elements.flatMap((element) => (element.localName === 'style' ? element.textContent : [])).join('\n')
  const omissions = new Set<string>()
  const rules = sheet
    .replace(/\/\*[\s\S]*?\*\//g, '')
    .replace(IMPORT, (_, link: string) => {
      omissions.add(notRead(link))
      return ''
    })
    // A font serves only text, whose loss is told.
    .replace(/@font-face\s*\{[^}]*\}?/gi, '')
    .split('}')
    .flatMap((block) => {
      const [selectors = '', declarations] = block.split('{')
      return declarations === undefined ? [] : selectors.split(',').map((each) => [each.trim(), declarations] as const)
    })
    .flatMap(([selector, declarations]) => {
      const [simple, tag = '*', mark, name] = SIMPLE_SELECTOR.exec(selector) ?? []
      if (!simple) omissions.add('has style rules that are not a tag, a class or an id, and are not applied')
      const weight = (mark === '#' ? 4 : mark ? 2 : 0) + (tag === '*' ? 0 : 1)
      return simple ? [{ tag, key: mark === '#' ? 'id' : 'class', name, weight, declarations }] : []
    })
    .sort((a, b) => a.weight - b.weight)
  for (const element of elements) {
    for (const { tag, key, name, declarations } of rules) {
      const named = name === undefined || element.getAttribute(key)?.split(/\s+/).includes(name)
      if (named && (tag === '*' || tag === element.localName)) declare(element, declarations)
    }
    declare(element, element.getAttribute('style') ?? '')
    element.removeAttribute('style')
    if (element.localName === 'style') element.parentNode?.removeChild(element)
  }
  return [...omissions]
}

/** Drawing tools repeat ids. A reference means the first element with one, but Skia would take the last. */
export function keepFirstIds(root: Element): void {
  const seen = new Set<string | null>()
  for (const element of elementsOf(root)) {
    const id = element.getAttribute('id')
    if (seen.has(id)) element.removeAttribute('id')
    seen.add(id)
  }
}

/** The device reads a hex colour with alpha as ArkUI does, alpha first. Skia reads none. */
export function spellOutAlpha(root: Element): void {
  for (const element of elementsOf(root)) {
    for (const name of PAINTS) {
      const color = parseColor(/^\s*#(\w{4}|\w{8})\s*$/.exec(element.getAttribute(name) ?? '')?.[0])
      if (color === undefined) continue
      element.setAttribute(name, `rgba(${redOf(color)},${greenOf(color)},${blueOf(color)},${alphaOf(color) / 255})`)
    }
  }
}

/** The size of the raster image that a `data:` URL holds, if it holds one. */
function embeddedSize(url: string): Size | undefined {
  try {
    const { type = '', width = 0, height = 0 } = imageMeta(Buffer.from(url.slice(url.indexOf(',') + 1), 'base64'))
    return EMBEDDED_TYPES.includes(type) ? { width, height } : undefined
  } catch {
    return undefined
  }
}

/** Takes out text, which would be set in the machine's fonts, and whatever names another file. */
export function removeOutsiders(root: Element, checkSize: (size: Size) => void): string[] {
  const omissions = new Set<string>()
  for (const element of elementsOf(root)) {
    const name = element.localName ?? ''
    const link = element.getAttribute('href')?.trim() || element.getAttribute('xlink:href')?.trim()
    const embedded = link?.startsWith('data:') ? embeddedSize(link) : undefined
    if (embedded) checkSize(embedded)
    for (const { name: attribute, value } of [...element.attributes]) {
      const outside = attribute.includes(':') ? undefined : OUTSIDE_URL.exec(value)?.[1]
      if (outside) omissions.add(notRead(outside))
    }
    const drop = (omission: string): void => {
      omissions.add(omission)
      element.parentNode?.removeChild(element)
    }
    if (TEXT.includes(name)) drop('has text, which is not drawn; turn it into paths')
    else if (ANIMATIONS.includes(name)) drop('is animated, and is drawn still')
    else if (!link || name === 'a') continue
    else if (link.startsWith('#') || embedded) {
      // Skia knows only the older spelling.
      element.removeAttribute('href')
      element.removeAttribute('xlink:href')
      element.setAttributeNS(XLINK, 'xlink:href', link)
    } else drop(notRead(link))
  }
  return [...omissions]
}

function inherited(element: Element | null, name: string): string | undefined {
  if (element?.nodeType !== 1) return undefined
  return element.getAttribute(name)?.trim() || inherited(element.parentNode as Element | null, name)
}

function isInMask(element: Element | null): boolean {
  return element !== null && (element.localName === 'mask' || isInMask(element.parentNode as Element | null))
}

/**
 * Fills every shape with `color`: as on the device, even one whose fill is `none`. Strokes, gradients and masks stay as
 * they are.
 */
export function refill(root: Element, color: Argb): void {
  const shapes = elementsOf(root).filter((element) => SHAPES.includes(element.localName ?? '') && !isInMask(element))
  for (const shape of shapes) {
    if (inherited(shape, 'fill')?.startsWith('url(')) continue
    shape.setAttribute('fill', cssColor(color).slice(0, 7))
    if (alphaOf(color) === 255) continue
    const written = inherited(shape, 'fill-opacity') ?? '1'
    const opacity = Number.parseFloat(written) / (written.endsWith('%') ? 100 : 1)
    shape.setAttribute('fill-opacity', String(((Number.isNaN(opacity) ? 1 : opacity) * alphaOf(color)) / 255))
  }
}
