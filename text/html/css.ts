/** The syntax of a `style` attribute, and the values that styled strings take from it. */
import { createRequire } from 'node:module'
import type * as Colord from 'colord'
import { argb, formatColor } from '../../core/index.ts'

const STRING = String.raw`"(?:\\.|[^"\\])*"?|'(?:\\.|[^'\\])*'?`
const COMMENT = new RegExp(String.raw`(${STRING})|/\*.*?(?:\*/|$)`, 'gs')

/** Splits at a separator, except inside quotes and brackets. The parts are trimmed, and none is empty. */
function splitter(separator: string): (text: string) => string[] {
  const part = new RegExp(String.raw`(?:${STRING}|\([^()]*\)|[^${separator}])+`, 'gs')
  return (text) => (text.match(part) ?? []).map((found) => found.trim()).filter(Boolean)
}

const statementsOf = splitter(';')
export const itemsOf: (list: string) => string[] = splitter(',')
export const wordsOf: (value: string) => string[] = splitter(String.raw`\s`)

export type Declaration = readonly [name: string, value: string]

/** In order, with names in lower case. As in a browser, one that is malformed does not affect the rest. */
export function declarationsOf(style: string): Declaration[] {
  return statementsOf(style.replace(COMMENT, '$1')).flatMap((statement): Declaration[] => {
    const colon = statement.indexOf(':')
    const value = statement.slice(colon + 1).replace(/!\s*important$/i, '')
    return colon > 0 ? [[statement.slice(0, colon).trim().toLowerCase(), value.trim()]] : []
  })
}

export function quote(text: string): string {
  return `'${text.replace(/['\\]/g, '\\$&')}'`
}

/** The text of a quoted string; anything else unchanged. */
export function unquote(text: string): string {
  const body = /^(['"])(.*)\1$/s.exec(text)?.[2]
  const character = (_all: string, hex?: string, other = ''): string =>
    hex ? String.fromCodePoint(Math.min(Number.parseInt(hex, 16), 0x10ffff)) : other
  return body?.replace(/\\(?:([\da-f]{1,6}) ?|(.))/gis, character) ?? text
}

let colors: typeof Colord | undefined

function loadColors(): typeof Colord {
  const load = createRequire(import.meta.url)
  const library = load('colord') as typeof Colord
  library.extend([load('colord/plugins/names')])
  return library
}

/** Any CSS colour, as `#AARRGGBB`. */
export function cssColorOf(value: string): string | undefined {
  // The library rounds the alpha of a hex colour to two decimals, which is coarser than a byte.
  const [, rgb, alpha = 'FF'] = /^#([\dA-F]{6})([\dA-F]{2})?$/.exec(value.toUpperCase()) ?? []
  if (rgb) return `#${alpha}${rgb}`
  colors ??= loadColors()
  const color = colors.colord(value)
  const { r, g, b, a } = color.toRgb()
  return color.isValid() ? formatColor(argb(a * 255, r, g, b)) : undefined
}

export const DEFAULT_FONT_SIZE_VP = 16

/** CSS's px is the vp, and so is a bare number. */
const VP_PER_UNIT = new Map([
  ['', 1],
  ['px', 1],
  ['vp', 1],
  ['fp', 1],
  ['pt', 96 / 72],
  ['pc', 16],
  ['in', 96],
  ['cm', 96 / 2.54],
  ['mm', 96 / 25.4],
  ['rem', DEFAULT_FONT_SIZE_VP],
])

interface Quantity {
  readonly amount: number
  readonly unit: string
}

export function quantityOf(value: string): Quantity | undefined {
  const [, digits, unit = ''] = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+))([a-z]*|%)$/.exec(value.toLowerCase()) ?? []
  return Number.isFinite(Number(digits)) ? { amount: Number(digits), unit } : undefined
}

/** In vp. `emVp` is the font's size. A percentage gives undefined. */
export function cssLengthOf(value: string, emVp: number): number | undefined {
  const quantity = quantityOf(value)
  const scale = quantity?.unit === 'em' ? emVp : VP_PER_UNIT.get(quantity?.unit ?? '%')
  return quantity && scale !== undefined ? Number((quantity.amount * scale).toPrecision(12)) : undefined
}
