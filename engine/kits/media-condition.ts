/** ArkUI's media conditions, such as `(320vp <= width < 600vp) and (dark-mode: true)`. */
import { parseLength } from '../../core/index.ts'
import type { World } from '../page/world.ts'

const DOTS_PER_INCH_AT_1 = 160
const RANGE = /^(?:(.+?)([<>]=?))?([a-z-]+)(?:([<>]=?)(.+))?$/

/** Sizes are in px, and the resolution is in px per vp. */
function featuresOf({ options }: World): ReadonlyMap<string, number | string> {
  const { width, height } = options.sizePx
  return new Map<string, number | string>([
    ['width', width],
    ['height', height],
    ['device-width', width],
    ['device-height', height],
    ['aspect-ratio', width / height],
    ['resolution', options.density],
    ['orientation', width > height ? 'landscape' : 'portrait'],
    ['device-type', 'phone'],
    ['round-screen', 'false'],
    ['dark-mode', String(options.dark)],
  ])
}

function amountOf(text: string, world: World): number {
  const [top = '', bottom] = text.split('/')
  if (bottom) return Number(top) / Number(bottom)
  if (text.endsWith('dpi')) return Number.parseFloat(text) / DOTS_PER_INCH_AT_1
  if (text.endsWith('dpcm')) return (Number.parseFloat(text) * 2.54) / DOTS_PER_INCH_AT_1
  return parseLength(text.replace('dppx', ''), world.units, 'px')?.px ?? Number.NaN
}

const compare = (a: number, sign: string, b: number): boolean =>
  (sign.endsWith('=') && a === b) || (sign[0] === '<' ? a < b : a > b)

function holds(test: string, world: World): boolean {
  const features = featuresOf(world)
  const [key = '', wanted] = test.split(':')
  if (wanted === undefined) {
    const [, low, lowSign, name = '', highSign, high] = RANGE.exec(test) ?? []
    const value = Number(features.get(name))
    const above = !low || !lowSign || compare(amountOf(low, world), lowSign, value)
    return !Number.isNaN(value) && above && (!high || !highSign || compare(value, highSign, amountOf(high, world)))
  }
  const value = features.get(key.replace(/^(min|max)-/, ''))
  if (typeof value !== 'number') return value === wanted || (key === 'device-type' && wanted === 'default')
  const amount = amountOf(wanted, world)
  return key.startsWith('min-') ? value >= amount : key.startsWith('max-') ? value <= amount : value === amount
}

/** A condition that cannot be read does not match. */
export function matchesMedia(condition: string, world: World): boolean {
  return condition
    .toLowerCase()
    .split(/,|\bor\b/)
    .some((query) => {
      const tests = [...query.matchAll(/\(([^()]*)\)/g)].map(([, test = '']) => test.replace(/\s/g, ''))
      const all = (tests.length > 0 || /\bscreen\b/.test(query)) && tests.every((test) => holds(test, world))
      return /^\s*not\b/.test(query) ? !all : all
    })
}
