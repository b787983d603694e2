/** The strings that a context's `font` and `filter` take. */
import type { RunStyle } from '../../../text/index.ts'
import { fontWeight, NORMAL_WEIGHT } from '../../attributes/font.ts'
import type { World } from '../../page/world.ts'
import { isUsable } from '../drawing/numbers.ts'

export const DEFAULT_FONT: RunStyle = { families: [], weight: NORMAL_WEIGHT, italic: false, size: 14 }

/**
 * Words in any order; unknown ones are passed over. A size is in `px`, which means physical pixels, or `vp`. The size
 * and family stay as they were unless they are given, while the weight and style go back to normal.
 */
export function parseFont(world: World, text: string, before: RunStyle): RunStyle {
  const font = { ...before, weight: NORMAL_WEIGHT, italic: false }
  for (const word of text.split(' ')) {
    const size = Number.parseFloat(word) * (word.includes('vp') ? world.units.vp : 1)
    if (/^(bold|bolder|lighter|[1-9]00)$/.test(word)) font.weight = fontWeight(word, world.parsing) ?? NORMAL_WEIGHT
    else if (word === 'italic' || word === 'oblique') font.italic = true
    else if (/^(sans-serif|serif|monospace)$/.test(word) || world.fonts.has(word)) font.families = [word]
    else if (/px|vp/.test(word) && isUsable(size) && size >= 0) font.size = size
  }
  return font
}

export interface Filter {
  /** The filters of colour, in CSS. */
  readonly filter: string
  /** The standard deviation, in px. */
  readonly blur: number
}

const DEGREES = new Map([
  ['deg', 1],
  ['', 1],
  ['grad', 0.9],
  ['rad', 180 / Math.PI],
  ['turn', 360],
])
const AMOUNTS = new Set(['brightness', 'contrast', 'grayscale', 'invert', 'opacity', 'saturate', 'sepia'])
const PX_PER_REM = 15

/** Undefined if the text names no filter. A filter with a bad value is left out. */
export function parseFilter(world: World, text: string): Filter | undefined {
  const calls = [...text.matchAll(/([a-z-]{1,16})\(\s*(-?[\d.]{0,32})([a-z%]{0,4})\s*\)/g)]
  if (calls.length === 0 && text.trim() !== 'none') return undefined
  const parts: string[] = []
  let blur = 0
  for (const [, name = '', digits, unit = ''] of calls) {
    const value = digits ? Number(digits) : Number(AMOUNTS.has(name))
    if (!isUsable(value)) continue
    if (name === 'hue-rotate') parts.push(`${name}(${((value * (DEGREES.get(unit) ?? 0)) % 360).toFixed(3)}deg)`)
    else if (value < 0) continue
    else if (name === 'blur') blur = value * (unit === 'vp' ? world.units.vp : unit === 'rem' ? PX_PER_REM : 1)
    else if (AMOUNTS.has(name)) parts.push(`${name}(${(unit === '%' ? value : value * 100).toFixed(3)}%)`)
  }
  return { filter: parts.join(' '), blur }
}
