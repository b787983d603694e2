/** The families that come with the package. Nothing is read until a member is loaded. */
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { BoundedCache } from '../../core/index.ts'
import { Face, type FaceOptions, type FontTables, tablesOf, type VerticalMetrics } from './face.ts'
import type { Family, FamilyMember } from './family.ts'
import { fontFileKey, openFontFile } from './font-files.ts'
import { unpackFont } from './woff.ts'

/** Every HarmonyOS Sans on the device has these. The packaged italic and condensed files have a deeper descent. */
const DEVICE_METRICS: VerticalMetrics = { ascent: 0.928, descent: 0.244 }

/**
 * The device's font is variable. Light has the stems of its weight 245, so it is listed under 200 to serve 200 and 300.
 */
const WEIGHTS = { Thin: 100, Light: 200, Regular: 400, Medium: 500, Bold: 700, Black: 900 }

/** The blocks in which the fonts have characters that HarmonyOS Sans does not. */
const CHINESE = /[\u02c7-\u02d9\u2000-\u27bf\u2e80-\u9fff\ue700-\ue8ff\uf900-\ufaff\ufe10-\ufe6f\uff00-\uffef]/
const ARABIC = /[\u0600-\u06ff\u0750-\u077f\u0870-\u08ff\ufb50-\ufdff\ufe70-\ufefc]/
const MATHEMATICAL = /[\u2000-\u2bff\u{1d400}-\u{1d7ff}]/u
const EMOJI = /[\p{Emoji}\p{Emoji_Component}]/u
const TRADITIONAL = /^(zh|yue)-(Hant|TW|HK|MO)\b/i

const EUROPEAN = ['latin', 'latin-ext', 'vietnamese', 'greek', 'greek-ext', 'cyrillic', 'cyrillic-ext']

const require = createRequire(import.meta.url)
const files = new BoundedCache<string, FontTables>(96)
const faces = new BoundedCache<string, Face>(192)
const lists = new BoundedCache<string, BundledFamilies>(4)

export interface BundledFamilies {
  /** A family that is split into several files is here once for each, under the same names. */
  readonly all: readonly Family[]
  /** Tried in order, after the families that a style names. The order is the device's. */
  readonly fallbacks: readonly Family[]
}

/** `folder` holds the user's own copy of HarmonyOS Sans. */
export function bundledFamilies(folder: string | undefined, locale: string): BundledFamilies {
  const traditional = TRADITIONAL.test(locale)
  return lists.get(`${traditional} ${folder}`, () => listFamilies(folder, traditional))
}

function listFamilies(folder: string | undefined, traditional: boolean): BundledFamilies {
  function members(stem: string, italic: boolean, metrics?: VerticalMetrics): Family['members'] {
    const suffix = italic ? '_Italic' : ''
    return Object.entries(WEIGHTS).map(([name, weight]): FamilyMember => {
      const path = `${stem}${suffix}/${stem}_${name}${suffix}.ttf`
      return {
        weight,
        italic,
        load: () => faceOf(fontFileKey(path, folder), () => openFontFile(path, folder), { metrics }),
      }
    }) as [FamilyMember, ...FamilyMember[]]
  }
  const latin = (stem: string, names: string[]): Family => ({
    names,
    members: [...members(stem, false, DEVICE_METRICS), ...members(stem, true, DEVICE_METRICS)],
  })
  const upright = (name: string, blocks: RegExp, metrics?: VerticalMetrics): Family => ({
    names: [name],
    members: members(name.replaceAll(' ', '_'), false, metrics),
    mayHave: (char) => blocks.test(char),
  })
  const sans = latin('HarmonyOS_Sans', ['HarmonyOS Sans', 'HarmonyOS-Sans', 'HarmonyOS-Sans-Regular', 'sans-serif'])
  const condensed = latin('HarmonyOS_Sans_Condensed', ['HarmonyOS Sans Condensed', 'HarmonyOS-Sans-Condensed'])
  const chinese = ['SC', 'TC'].map((form) => upright(`HarmonyOS Sans ${form}`, CHINESE, DEVICE_METRICS))
  const fallbacks = [
    sans,
    twemoji(),
    ...noto(['Noto Sans'], EUROPEAN, { italics: true }),
    upright('HarmonyOS Sans Naskh Arabic UI', ARABIC),
    ...noto(['Noto Sans Hebrew'], ['hebrew']),
    ...noto(['Noto Sans Thai'], ['thai']),
    ...noto(['Noto Sans Devanagari'], ['devanagari']),
    ...(traditional ? chinese.toReversed() : chinese),
    ...noto(['Noto Sans Symbols'], ['symbols']),
    ...noto(['Noto Sans Symbols 2'], ['symbols', 'math', 'braille'], { fixed: true }),
    // Its one file has much more than the package lists.
    ...noto(['Noto Sans Math'], ['latin'], { fixed: true }).map((family) => ({
      ...family,
      mayHave: (char: string) => MATHEMATICAL.test(char),
    })),
  ]
  const onlyByName = [
    condensed,
    upright('HarmonyOS Sans Naskh Arabic', ARABIC),
    ...noto(['Noto Serif', 'serif'], EUROPEAN, { italics: true }),
    ...noto(['Noto Sans Mono', 'monospace'], EUROPEAN),
  ]
  return { all: [...fallbacks, ...onlyByName], fallbacks }
}

function faceOf(file: string, read: () => FontTables, options: FaceOptions): Face {
  return faces.get(`${file} ${options.weight}`, () => new Face(files.get(file, read), options))
}

function webFace(specifier: string, options: FaceOptions): Face {
  return faceOf(specifier, () => tablesOf(unpackFont(readFileSync(require.resolve(specifier)))[0] as Buffer), options)
}

/** It has the metrics of the text around it, so that an emoji makes no line taller. */
function twemoji(): Family {
  const load = (): Face => webFace('twemoji-colr-font/twemoji.woff2', { metrics: DEVICE_METRICS })
  return {
    names: ['Twemoji', 'HMOS Color Emoji', 'HMOS Color Emoji Flags'],
    members: [{ weight: 400, italic: false, load }],
    color: true,
    mayHave: (char) => EMOJI.test(char),
  }
}

/** A Fontsource package has a file for each subset, and lists the characters of each. A `fixed` font has one weight. */
function noto(names: [string, ...string[]], subsets: string[], { italics = false, fixed = false } = {}): Family[] {
  const id = names[0].toLowerCase().replaceAll(' ', '-')
  const root = `@fontsource${fixed ? '' : '-variable'}/${id}`
  return subsets.map((subset): Family => {
    const member = (italic: boolean): FamilyMember => {
      const file = `${root}/files/${id}-${subset}-${fixed ? 400 : 'wght'}-${italic ? 'italic' : 'normal'}.woff2`
      return { weight: 100, maxWeight: 900, italic, load: (weight) => webFace(file, fixed ? {} : { weight }) }
    }
    let listed: RegExp | undefined
    return {
      names,
      members: italics ? [member(false), member(true)] : [member(false)],
      mayHave(char) {
        listed ??= patternOf(require(`${root}/unicode.json`)[subset])
        return listed.test(char)
      },
    }
  })
}

/** `ranges` is a CSS `unicode-range`, such as `U+0301,U+0400-045F`. */
function patternOf(ranges: string): RegExp {
  return new RegExp(`[${ranges.replace(/,?(?:U\+)?([\da-f]+)/gi, '\\u{$1}')}]`, 'u')
}
