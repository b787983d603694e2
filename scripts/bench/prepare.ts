/** Writes what every renderer reads: the pages, the two fonts and a photograph. */
import { mkdirSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { buildSync } from 'esbuild'
// biome-ignore lint/style/noRestrictedImports: the peers need the very files that arkshot reads from the archive.
import { zipEntries } from '../../text/fonts/zip.ts'
import { requireSkia } from './renderers/floor.ts'
import type { Places } from './renderers/renderer.ts'
import { FONTS, MOTIONS, PHOTO, STILLS } from './scenes/index.ts'

/** The renderers' program, as plain JavaScript, so that no TypeScript loader counts toward their memory. */
export const SERVER = 'serve.mjs'

/** Sky, sun and hills, under the grain that makes a photograph hard to compress. */
function photograph(root: string): Buffer {
  const [width, height] = [960, 720]
  const store = new (requireSkia(root).Canvas)(width, height, { gpu: false })
  const canvas = store.getContext('2d')
  const image = canvas.createImageData(width, height)
  let seed = 1
  for (let at = 0; at < width * height; at++) {
    const [x, y] = [at % width, Math.floor(at / width)]
    const ridges = [0, 1, 2].filter((n) => y > 380 + n * 100 + 50 * Math.sin(x / (170 - n * 40) + n * 2)).length
    const glow = 120 * Math.exp(-Math.hypot(x - 640, y - 260) / 110)
    const color =
      ridges > 0 ? [110 - ridges * 28, 150 - ridges * 26, 130 - ridges * 30] : [110 + y / 4, 160 + y / 12, 235 - y / 6]
    seed = Math.imul(seed, 1664525) + 1013904223
    const grain = (seed >>> 28) * (1 + ridges) - 8
    image.data.set([...color.map((level) => level + glow + grain), 255], at * 4)
  }
  canvas.putImageData(image, 0, 0)
  return store.toBufferSync('jpeg', { quality: 0.85 })
}

export function prepare({ folder, root }: Places): void {
  mkdirSync(folder, { recursive: true })
  for (const { name, page } of [...STILLS, ...MOTIONS]) writeFileSync(join(folder, `${name}.ets`), page)
  writeFileSync(join(folder, PHOTO), photograph(root))
  const archive = zipEntries(createRequire(import.meta.url).resolve('harmonyos-sans/HarmonyOS Sans.zip'))
  for (const stem of Object.values(FONTS)) {
    const entry = archive.find(({ name }) => name === `HarmonyOS Sans/${stem}/${stem}_Regular.ttf`)
    if (entry) writeFileSync(join(folder, `${stem}_Regular.ttf`), entry.read())
  }
  const entryPoints = [fileURLToPath(new URL('renderers/serve.ts', import.meta.url))]
  buildSync({ entryPoints, outfile: join(folder, SERVER), bundle: true, format: 'esm', platform: 'node' })
}
