/** Which of `base`, `dark`, `zh_CN-xxldpi` and the like suit a device, and in what order. */

export interface Device {
  /** A BCP 47 tag. */
  readonly locale: string
  readonly dark: boolean
  /** Pixels per vp. */
  readonly density: number
  readonly size: { readonly width: number; readonly height: number }
}

const DENSITIES = new Map(Object.entries({ sdpi: 0.75, mdpi: 1, ldpi: 1.5, xldpi: 2, xxldpi: 3, xxxldpi: 4 }))
const DEVICE_TYPES = ['phone', 'tablet', 'car', 'tv', 'wearable', '2in1', 'pc']
const LOCALE = /^([a-z]{2,3})(?:_([A-Z][a-z]{3}))?(?:_([A-Z]{2}|\d{3}))?$/

/** The language and the script must agree. The device's own region beats none, which beats another. */
function localeScore(qualifier: string, locale: string): number | undefined {
  if (!LOCALE.test(qualifier)) return undefined
  const offered = new Intl.Locale(qualifier.replaceAll('_', '-'))
  const wanted = new Intl.Locale(locale).maximize()
  const { language, script } = offered.maximize()
  if (language !== wanted.language || script !== wanted.script) return undefined
  return (offered.region === wanted.region ? 6 : offered.region ? 2 : 4) + (offered.script ? 1 : 0)
}

/** Any density will do: the nearest that is at least the device's, or else the highest. */
function densityScore(offered: number, wanted: number): number {
  return offered >= wanted ? 100 - offered : offered
}

/** One number for each kind of qualifier, the weightiest first; undefined if the folder is for another device. */
function scoresOf(folder: string, device: Device): number[] | undefined {
  const scores = { locale: 0, orientation: 0, type: 0, colorMode: 0, density: 0 }
  for (const qualifier of folder === 'base' ? [] : folder.split('-')) {
    const density = DENSITIES.get(qualifier)
    if (density) scores.density = densityScore(density, device.density)
    else if (qualifier === (device.dark ? 'dark' : 'light')) scores.colorMode = 1
    else if (qualifier === (device.size.width > device.size.height ? 'horizontal' : 'vertical')) scores.orientation = 1
    else if (qualifier === 'phone') scores.type = 1
    else {
      const score = DEVICE_TYPES.includes(qualifier) ? undefined : localeScore(qualifier, device.locale)
      if (score === undefined) return undefined
      scores.locale = score
    }
  }
  return Object.values(scores)
}

/** The folders that suit the device, the best first. */
export function rankFolders(folders: Iterable<string>, device: Device): string[] {
  return [...new Set(folders)]
    .sort()
    .flatMap((folder) => {
      const scores = scoresOf(folder, device)
      return scores ? [{ folder, scores }] : []
    })
    .sort((a, b) => b.scores.map((score, at) => score - (a.scores[at] ?? 0)).find(Boolean) ?? 0)
    .map(({ folder }) => folder)
}
