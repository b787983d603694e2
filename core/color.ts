import { clamp } from './geometry.ts'

/** An sRGB colour as an unsigned 0xAARRGGBB, not premultiplied. */
export type Argb = number

export const TRANSPARENT: Argb = 0x00000000
export const BLACK: Argb = 0xff000000
export const WHITE: Argb = 0xffffffff

/** The only names that ArkUI knows. `green` and `gray` differ from CSS and from the `Color` enum. */
const NAMED = new Map<string, Argb>([
  ['black', BLACK],
  ['white', WHITE],
  ['red', 0xffff0000],
  ['green', 0xff00ff00],
  ['blue', 0xff0000ff],
  ['gray', 0xffc0c0c0],
])

export const alphaOf = (color: Argb): number => color >>> 24
export const redOf = (color: Argb): number => (color >>> 16) & 0xff
export const greenOf = (color: Argb): number => (color >>> 8) & 0xff
export const blueOf = (color: Argb): number => color & 0xff

/** Channels are rounded and clamped to 0..255. */
export function argb(alpha: number, red: number, green: number, blue: number): Argb {
  const byte = (channel: number): number => clamp(Math.round(channel), 0, 255)
  return ((byte(alpha) << 24) | (byte(red) << 16) | (byte(green) << 8) | byte(blue)) >>> 0
}

/** Replaces the alpha; `opacity` is 0..1. */
export function withOpacity(color: Argb, opacity: number): Argb {
  return argb(opacity * 255, redOf(color), greenOf(color), blueOf(color))
}

/** The colour of `top` painted over `bottom`. */
export function over(top: Argb, bottom: Argb): Argb {
  const topShare = alphaOf(top) / 255
  const bottomShare = (alphaOf(bottom) / 255) * (1 - topShare)
  const alpha = topShare + bottomShare
  if (alpha === 0) return TRANSPARENT
  const mix = (of: (color: Argb) => number): number => (of(top) * topShare + of(bottom) * bottomShare) / alpha
  return argb(alpha * 255, mix(redOf), mix(greenOf), mix(blueOf))
}

/** Reads a colour as ArkUI does: alpha comes first in hex, and a number whose alpha byte is zero is opaque. */
export function parseColor(raw: unknown): Argb | undefined {
  if (typeof raw === 'number') return Number.isFinite(raw) ? opaqueUnlessAlpha(raw >>> 0) : undefined
  if (typeof raw !== 'string') return undefined
  const text = raw.replaceAll(' ', '').toLowerCase()
  if (text.startsWith('#')) return parseHex(text.slice(1))
  if (/^(0x[\da-f]{1,8}|\d{1,10})$/.test(text)) return opaqueUnlessAlpha(Number(text) >>> 0)
  const match = /^rgb\((\d{1,3}),(\d{1,3}),(\d{1,3})\)$|^rgba\((\d{1,3}),(\d{1,3}),(\d{1,3}),(\d*\.?\d+)\)$/.exec(text)
  if (!match) return NAMED.get(text)
  const [red = 0, green = 0, blue = 0, opacity = 1] = match.slice(1).filter(Boolean).map(Number)
  // The device truncates the alpha, so 0.5 is 0x7F.
  return argb(Math.floor(opacity * 255), red, green, blue)
}

function opaqueUnlessAlpha(color: Argb): Argb {
  return alphaOf(color) === 0 ? (color | BLACK) >>> 0 : color
}

function parseHex(digits: string): Argb | undefined {
  if (!/^([\da-f]{3,4}|[\da-f]{6,8})$/.test(digits)) return undefined
  const full = digits.length <= 4 ? digits.replace(/./g, '$&$&') : digits
  return Number.parseInt(full.length < 8 ? `ff${full.slice(-6)}` : full, 16)
}

const hex8 = (value: number): string => (value >>> 0).toString(16).padStart(8, '0')

/** `#AARRGGBB` in upper case, as ArkUI reports colours. */
export function formatColor(color: Argb): string {
  return `#${hex8(color).toUpperCase()}`
}

/** `#rrggbbaa`, for the canvas and for HTML. */
export function cssColor(color: Argb): string {
  return `#${hex8((color << 8) | alphaOf(color))}`
}
