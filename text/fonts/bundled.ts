/** The families that come with the package. */
import { BoundedCache } from '../../core/index.ts'
import { Face, type VerticalMetrics } from './face.ts'
import type { Family, FamilyMember } from './family.ts'
import { readFontFile } from './font-files.ts'

/** Every HarmonyOS Sans on the device has these. The packaged italic and condensed files have a deeper descent. */
const DEVICE_METRICS: VerticalMetrics = { ascent: 0.928, descent: 0.244 }

/**
 * The device's font is variable. Light has the stems of its weight 245, so it is listed under 200 to serve 200 and 300.
 */
const WEIGHTS = { Thin: 100, Light: 200, Regular: 400, Medium: 500, Bold: 700, Black: 900 }

const faces = new BoundedCache<string, Face>(96)

export interface BundledFamilies {
  readonly all: readonly Family[]
  /** Tried in order, after the families that a style names. */
  readonly fallbacks: readonly Family[]
}

/** Nothing is read until a member is loaded. `folder` holds the user's own copy of the files. */
export function bundledFamilies(folder: string | undefined): BundledFamilies {
  function members(stem: string, italic: boolean): Family['members'] {
    const suffix = italic ? '_Italic' : ''
    return Object.entries(WEIGHTS).map(([name, weight]): FamilyMember => {
      const path = `${stem}${suffix}/${stem}_${name}${suffix}.ttf`
      const load = (): Face =>
        faces.get(`${folder}/${path}`, () => new Face(readFontFile(path, folder), DEVICE_METRICS))
      return { weight, italic, load }
    }) as [FamilyMember, ...FamilyMember[]]
  }
  const withItalics = (stem: string): Family['members'] => [...members(stem, false), ...members(stem, true)]

  const sans: Family = {
    names: ['HarmonyOS Sans', 'HarmonyOS-Sans', 'sans-serif'],
    members: withItalics('HarmonyOS_Sans'),
  }
  const condensed: Family = {
    names: ['HarmonyOS Sans Condensed', 'HarmonyOS-Sans-Condensed'],
    members: withItalics('HarmonyOS_Sans_Condensed'),
  }
  const chinese: Family = { names: ['HarmonyOS Sans SC'], members: members('HarmonyOS_Sans_SC', false) }
  return { all: [sans, condensed, chinese], fallbacks: [sans, chinese] }
}
