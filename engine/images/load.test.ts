import { statSync, utimesSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { folderWith } from '../../core/folder.fixture.ts'
import { colorAt, entry, openScene } from '../page/page.fixture.ts'
import { pngOf } from './image.fixture.ts'

const IDENTITY = '[1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0]'
const BARS = [
  'Row().backgroundColor(OWN)',
  'Row().backgroundColor(IMPORTED)',
  "Row().backgroundColor($r('app.color.tint'))",
  "Image($r('app.media.photo'))",
  `Image($r('app.media.photo')).colorFilter(${IDENTITY})`,
  "Image($r('app.media.icon'))",
]

/** A project in which every bar has the colour `rgb`, each from another kind of file. */
function filesIn(rgb: string): Record<string, string | Uint8Array> {
  const ui = `Column() { ${BARS.map((bar) => `${bar}.width(10).height(10)`).join('\n')} }`
  return {
    'ets/Index.ets': `import { IMPORTED } from './tint'\nconst OWN = '#${rgb}'\n${entry(ui)}`,
    'ets/tint.ets': `export const IMPORTED = '#${rgb}'`,
    'resources/base/element/color.json': JSON.stringify({ color: [{ name: 'tint', value: `#${rgb}` }] }),
    'resources/base/media/photo.png': pngOf(1, 1, Number.parseInt(`FF${rgb}`, 16)),
    'resources/base/media/icon.svg': `<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><rect width="9" height="9" fill="#${rgb}"/></svg>`,
  }
}

test('files that are edited between two opens show as they now are, even if their times stay', async () => {
  const folder = folderWith(filesIn('000000'))
  for (const rgb of ['FF0000', '0000FF', 'FF0000']) {
    for (const [name, content] of Object.entries(filesIn(rgb))) {
      const file = join(folder, name)
      const { atime, mtime } = statSync(file)
      writeFileSync(file, content)
      utimesSync(file, atime, mtime)
    }
    const page = await openScene(join(folder, 'ets/Index.ets'))
    for (const [at, bar] of BARS.entries()) expect(await colorAt(page, 5, at * 10 + 5), bar).toBe(`#FF${rgb}`)
  }
})
