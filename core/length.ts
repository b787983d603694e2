import { clamp } from './geometry.ts'

/**
 * A length with its unit already converted: `px + fraction × base`, where layout supplies the base.
 * One form covers fixed lengths, percentages, `calc()`, and every stage of an animation between them.
 */
export interface Length {
  readonly px: number
  /** 0.5 is 50%. */
  readonly fraction: number
}

export type Unit = 'px' | 'vp' | 'fp' | 'lpx'

/** Pixels per unit on one page. */
export type Units = Readonly<Record<Unit, number>>

/** The width of the screen in lpx, unless a project sets another. */
const DESIGN_WIDTH_LPX = 720

/** Pages write `Number.MAX_VALUE` for "no limit". Lengths stop here, so that their sums and products stay finite. */
const MAX_PX = 2 ** 30
const MAX_FRACTION = 2 ** 16

export const ZERO_LENGTH: Length = { px: 0, fraction: 0 }

export function unitsFor(density: number, fontScale: number, screenWidthPx: number): Units {
  return { px: 1, vp: density, fp: density * fontScale, lpx: screenWidthPx / DESIGN_WIDTH_LPX }
}

export function pixels(px: number): Length {
  return { px, fraction: 0 }
}

/** `base` may be infinite; a length with no percentage ignores it. */
export function resolveLength(length: Length, base: number): number {
  return length.fraction === 0 ? length.px : length.px + length.fraction * base
}

const NUMBER = String.raw`(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?`
const SIMPLE = new RegExp(String.raw`^\s*([+-]?${NUMBER})\s*(px|vp|fp|lpx|%)?`, 'i')
const CALC_TOKEN = new RegExp(String.raw`${NUMBER}(?:px|vp|fp|lpx|%)?|calc|\S`, 'gi')

/**
 * Reads a number or a string such as `'12vp'`, `'50%'` or `'calc(100% - 8vp)'`. Like the device, it takes the leading
 * number of a string with an unknown tail. Anything else, `'auto'` too, gives undefined.
 */
export function parseLength(raw: unknown, units: Units, defaultUnit: Unit = 'vp'): Length | undefined {
  let length: Length | undefined
  if (typeof raw === 'number') length = pixels(raw * units[defaultUnit])
  else if (typeof raw === 'string') {
    length = raw.includes('calc') ? parseCalc(raw, units) : parseSimple(raw, units, defaultUnit)
  }
  if (!length || !Number.isFinite(length.px) || !Number.isFinite(length.fraction)) return undefined
  if (Math.abs(length.px) <= MAX_PX && Math.abs(length.fraction) <= MAX_FRACTION) return length
  return { px: clamp(length.px, -MAX_PX, MAX_PX), fraction: clamp(length.fraction, -MAX_FRACTION, MAX_FRACTION) }
}

function parseSimple(text: string, units: Units, defaultUnit: Unit): Length | undefined {
  const match = SIMPLE.exec(text)
  if (!match) return undefined
  const value = Number(match[1])
  const unit = (match[2]?.toLowerCase() ?? defaultUnit) as Unit | '%'
  return unit === '%' ? { px: 0, fraction: value / 100 } : pixels(value * units[unit])
}

/** An operand of `calc()`. A bare number is a factor, kept in `px`. A syntax error is NaN. */
interface Term extends Length {
  readonly bare: boolean
}

const INVALID: Term = { px: Number.NaN, fraction: Number.NaN, bare: false }
const MAX_CALC_TOKENS = 500

function parseCalc(text: string, units: Units): Length | undefined {
  const tokens: string[] = text.match(CALC_TOKEN) ?? []
  if (tokens.length > MAX_CALC_TOKENS) return undefined
  let at = 0
  const take = (token: string): boolean => tokens[at] === token && ++at > 0
  const scaled = (term: Term, by: number): Term => ({ ...term, px: term.px * by, fraction: term.fraction * by })

  function operand(): Term {
    if (take('-')) return scaled(operand(), -1)
    take('calc')
    if (take('(')) {
      const inner = sum()
      return take(')') ? inner : INVALID
    }
    const token = tokens[at++] ?? ''
    const length = parseSimple(token, units, 'px')
    return length ? { ...length, bare: /[\d.]$/.test(token) } : INVALID
  }

  function product(): Term {
    let left = operand()
    for (;;) {
      if (take('*')) {
        const right = operand()
        left = right.bare ? scaled(left, right.px) : left.bare ? scaled(right, left.px) : INVALID
      } else if (take('/')) {
        const right = operand()
        left = right.bare ? scaled(left, 1 / right.px) : INVALID
      } else return left
    }
  }

  function sum(): Term {
    let left = product()
    while (tokens[at] === '+' || tokens[at] === '-') {
      const sign = tokens[at++] === '+' ? 1 : -1
      const right = scaled(product(), sign)
      left =
        left.bare === right.bare
          ? { ...left, px: left.px + right.px, fraction: left.fraction + right.fraction }
          : INVALID
    }
    return left
  }

  const { px, fraction, bare } = sum()
  return at === tokens.length && !bare ? { px, fraction } : undefined
}
