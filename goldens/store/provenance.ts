/** What a golden says of how it was made. It explains a mismatch, and never causes one. */
import { basename } from 'node:path'
import type { Inspector } from '../../engine/index.ts'
import manifest from '../../package.json' with { type: 'json' }
import { shortHash } from './names.ts'

export const FORMAT = 1

export type Writer = 'cli' | 'vitest'

export interface Provenance {
  readonly format: number
  readonly writer: string
  /** Names and values are printable ASCII, with no space or comma. */
  readonly versions: Readonly<Record<string, string>>
}

/** The packages that decide pixels are pinned, so the manifest says which versions are installed. */
export function currentProvenance({ settings }: Inspector, writer: Writer): Provenance {
  const { dependencies, version } = manifest
  const noto = Object.entries(dependencies).flatMap(([name, pinned]) => (name.startsWith('@fontsource') ? pinned : []))
  const added = settings.fonts.map(({ path, data }) => [
    `font:${encodeURIComponent(basename(path))}`,
    shortHash(data, 8),
  ])
  const versions = {
    arkshot: version,
    'skia-canvas': dependencies['skia-canvas'],
    harfbuzzjs: dependencies.harfbuzzjs,
    'harmonyos-sans': dependencies['harmonyos-sans'],
    'twemoji-colr-font': dependencies['twemoji-colr-font'],
    noto: [...new Set(noto)].sort().join('+'),
    platform: `${process.platform}-${process.arch}`,
    ...Object.fromEntries(added),
  }
  return { format: FORMAT, writer, versions }
}

/** Such a golden may hold what this version cannot read or write, so it is never replaced. */
export function isLater(provenance: Provenance | undefined): provenance is Provenance {
  return provenance !== undefined && provenance.format > FORMAT
}

export function versionNotes(then: Provenance | undefined, now: Provenance): string[] {
  if (!then) return []
  const notes = Object.keys({ ...then.versions, ...now.versions })
    .filter((name) => then.versions[name] !== now.versions[name])
    .map((name) => {
      const [before = 'none', after = 'none'] = [then.versions[name], now.versions[name]]
      return `The golden was written with ${name} ${before}; this run has ${after}.`
    })
  if (then.format === now.format) return notes
  return [`The golden is in format ${then.format}; this version of arkshot writes format ${now.format}.`, ...notes]
}
