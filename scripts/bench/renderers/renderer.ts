import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { FONTS, type Motion, type Still } from '../scenes/index.ts'

export interface Places {
  /** It holds the pages, the fonts and the photograph. */
  readonly folder: string
  /** The repository, in which dist/ is built and scripts/peers is installed. */
  readonly root: string
}

/** It keeps what a server would keep between requests: fonts, decoded images, a browser. Never a finished picture. */
export interface Renderer {
  png(scene: Still): Promise<Uint8Array>
  gif?(scene: Motion): Promise<Uint8Array>
  close?(): Promise<void>
}

/** The peers are not installed when types are checked, so each renderer states the little that it uses of one. */
export function requirePeer<T>({ root }: Places, name: string): T {
  return createRequire(join(root, 'scripts/peers/package.json'))(name)
}

export function fontFiles({ folder }: Places): { name: string; file: string }[] {
  return Object.entries(FONTS).map(([name, stem]) => ({ name, file: join(folder, `${stem}_Regular.ttf`) }))
}

export function readFonts(places: Places): { name: string; data: Buffer }[] {
  return fontFiles(places).map(({ name, file }) => ({ name, data: readFileSync(file) }))
}
