import { join } from 'node:path'
import { expect, test } from 'vitest'
import { resolveLimits, UsageError } from '../../core/index.ts'
import { surveyFile } from '../../engine/index.ts'
import { findSources } from './discover.ts'
import { planJobs } from './plan.ts'
import { openProject, type RunOptions } from './project.ts'
import { box, preview, projectWith } from './run.fixture.ts'
import { parseShard, shareOf } from './shard.ts'

const PAGE = box('#F00')
const SCENE = "import { Text } from 'arkshot'\nexport default () => Text('a')"

async function planIn(cwd: string, options: RunOptions = {}) {
  const project = await openProject({ cwd, ...options })
  const { files } = findSources(project.paths, project)
  const plan = planJobs(project, new Map(files.map((file) => [file, surveyFile(file, resolveLimits(undefined))])))
  return { ...plan, names: plan.jobs.map(({ request }) => request.name) }
}

const planOf = (config: object, files: Record<string, string> = { 'A.ets': PAGE }) =>
  planIn(projectWith({ ...files, 'arkshot.config.json': JSON.stringify(config) }))

test('finds pages, previews and scenes, and nothing that only looks like one', async () => {
  const decoys = ['node_modules/a', 'oh_modules/a', '.preview', 'entry/build', 'dist', 'arkshot-results']
  const folder = projectWith({
    'entry/src/main/ets/pages/Index.ets': PAGE + preview('Small'),
    'entry/src/main/ets/build/Step.ets': PAGE,
    'Both.ets': `@Preview ${PAGE}`,
    'Cards.ets': preview('B') + preview('A', "({ title: 'x' })"),
    'chart.ts': SCENE,
    'renamed.ts': "import { Text } from 'arkshot'\nconst s = () => Text('a')\nexport { s as default }",
    'Comment.ets': "// @Entry\n/*\n@Preview\n*/ @Component struct C { build() { Text('@Entry') } }",
    'comment.ts': "// import { Text } from 'arkshot'\nexport default 1",
    'part.ts': "import { Text } from 'arkshot'\n// export default\nexport const a = () => Text('a')",
    'types.ts': "import type { Page } from 'arkshot'\nexport default 1",
    'tool.ts': "import { open } from 'arkshot'\nexport default () => open('a')",
    'chart.test.ts': SCENE,
    ...Object.fromEntries(decoys.map((decoy) => [`${decoy}/Index.ets`, PAGE])),
  })
  const app = ['entry/build/Step', 'entry/pages/Index', 'entry/pages/Index.Small']
  expect((await planIn(folder)).names).toEqual(['Both', 'Cards.A', 'Cards.B', 'chart', ...app, 'renamed'])
  const paths = ['entry/src/main/ets/pages/Index.ets', './entry/src/', 'entry']
  expect((await planIn(folder, { paths })).names).toEqual(app)
})

test('a file with no sign of a scene is passed over, whatever its bytes', async () => {
  const video = Buffer.alloc(188 * 1000, Buffer.of(0x47, 0x40, 0x11, 0x10, 0, 0xff))
  const latin = Buffer.from('// café', 'latin1')
  const folder = projectWith({ 'A.ets': PAGE, 'rawfile/seg0.ts': video, 'hvigorfile.ts': latin, 'Part.ets': latin })
  expect((await planIn(folder)).names).toEqual(['A'])
})

test('a scene is found in UTF-16 and far into a file, and is refused by name in UTF-32', async () => {
  const utf16 = (text: string) => Buffer.from(text, 'utf16le')
  // Its @Entry lies across the 65,536th byte.
  const far = `${' '.repeat(2 ** 16 - 3)}${PAGE.trimStart()}`
  const folder = projectWith({ 'A.ets': utf16(PAGE), 'b.ts': utf16(SCENE).swap16(), 'C.ets': far })
  expect((await planIn(folder)).names).toEqual(['A', 'C', 'b'])
  const utf32 = Buffer.from([...PAGE].flatMap((letter) => [letter.charCodeAt(0), 0, 0, 0]))
  for (const bytes of [utf32, Buffer.from(utf32).swap32()]) {
    await expect(planIn(projectWith({ 'A.ets': bytes }))).rejects.toThrow('is in UTF-32')
  }
})

test('a page that cannot be parsed stays in the run', async () => {
  expect((await planOf({}, { 'A.ets': '@Entry\n@Component\nstrct A { build() {' })).names).toEqual(['A'])
})

test('the configuration is found from a folder below it, and names stay the same', async () => {
  const folder = projectWith({ 'pages/A.ets': PAGE, 'arkshot.config.json': '{ /* JSON5 */ }' })
  expect((await planIn(join(folder, 'pages'), { paths: ['A.ets'] })).names).toEqual(['pages/A'])
})

test('include and exclude take folders, globs and paths with brackets', async () => {
  const files = Object.fromEntries(['a/A', 'a/old/B', 'b/C', 'b/[id]', 'c/D'].map((path) => [`${path}.ets`, PAGE]))
  const { names } = await planOf({ include: ['./a/', 'b/*.ets'], exclude: ['**/old', 'b/[id].ets'] }, files)
  expect(names).toEqual(['a/A', 'b/C'])
  expect((await planOf({ exclude: ['!**/old/**'] }, files)).names).toEqual(['a/old/B'])
})

test('a matrix gives every combination, and the defaults keep the plain name', async () => {
  const { names, jobs } = await planOf({ matrix: { locale: ['en-US', 'zh-CN'], dark: [false, true] } })
  expect(names).toEqual(['A', 'A@dark', 'A@dark-zh-CN', 'A@zh-CN'])
  expect(jobs[2]?.overrides).toEqual({ dark: true, locale: 'zh-CN' })
  const matrix = { fontScale: [1.5], density: [2], size: [{ width: 800, height: 600 }] }
  expect((await planOf({ matrix })).names).toEqual(['A@800x600-2x-font1.5'])
})

test('a named scenario adds a golden, and one without a name replaces the plain one', async () => {
  const scenarios = [
    { scene: 'A.ets', steps: ['wait 5'], matrix: {}, masks: ['#b'] },
    { scene: '*.ets', name: 'night', options: { dark: true } },
    { scene: 'A.ets', struct: 'P', name: 'layout', kind: 'tree', matrix: {} },
    { scene: 'a.et', name: 'lost' },
  ]
  const config = { matrix: { dark: [false, true] }, masks: ['#a'], scenarios }
  const { names, jobs, unused } = await planOf(config, { 'A.ets': preview('P') + PAGE })
  expect(names).toEqual(['A', 'A.P', 'A.P.layout', 'A.P@dark', 'A.night'])
  expect(jobs[0]).toMatchObject({ steps: ['wait 5'], request: { masks: ['#a', '#b'] } })
  expect(unused).toEqual([expect.stringMatching(/^scenarios\[3\].*Did you mean 'A.ets'/)])
})

test('two scenes cannot share a golden, whatever its case', async () => {
  await expect(planOf({}, { 'Home.ets': PAGE, 'home.ts': SCENE })).rejects.toThrow('would share the golden')
  await expect(planOf({ matrix: { dark: [true, true] } })).rejects.toThrow('twice')
})

test.each([
  [{ matrx: {} }, "There is no setting 'matrx'. Did you mean 'matrix'?"],
  [{ matrix: { dark: true } }, 'matrix.dark must be a list of one or more, not true'],
  [{ matrix: { size: ['360x780'] } }, "matrix.size[0] must be an object with width, height, not '360x780'"],
  [{ options: { locale: 'not a tag' } }, "options.locale: The locale 'not a tag'"],
  [{ scenarios: [{ name: 'a' }] }, 'scenarios[0].scene must be text'],
  [{ scenarios: [{ scene: 'A.ets', steps: ['clik a'] }] }, "scenarios[0].steps[0]: There is no step 'clik'"],
  [{ scenarios: [{ scene: 'A.ets', kind: 'animaton' }] }, "Did you mean 'animation'?"],
  [{ scenarios: [{ scene: 'A.ets', fps: 10 }] }, "need kind: 'animation'"],
  [{ tolerance: { levels: 0.1 } }, 'tolerance.levels must be a whole number from 0 to 255'],
  [{ masks: ['clock'] }, "masks[0] must be an id such as '#clock'"],
  [{ format: 2 }, 'format must be 1'],
  [[], 'The configuration must be an object'],
])('the configuration %j is refused', async (config, words) => {
  const error = await planOf(config).catch((thrown) => thrown)
  expect(error).toBeInstanceOf(UsageError)
  expect(error.message).toContain(words)
  expect(error.message).toContain('arkshot.config.json')
})

test.each([
  ['mjs', 'export default { matrix: { dark: [await true] } }'],
  [
    'ts',
    `import { type Config, defineConfig } from 'arkshot'
     import path from 'node:path'
     import { dark } from './axes'
     const config: Config = { matrix: path.basename(import.meta.url) === 'arkshot.config.ts' ? { dark } : {} }
     export default defineConfig(config)`,
  ],
])('a .%s configuration loads', async (extension, source) => {
  const files = { 'A.ets': PAGE, 'axes.ts': 'export const dark: boolean[] = [true]' }
  expect((await planIn(projectWith({ ...files, [`arkshot.config.${extension}`]: source }))).names).toEqual(['A@dark'])
})

test.each([
  ['export const a = 1', 'needs a default export'],
  ["throw new Error('no')", 'Error: no'],
  ['export default {', 'arkshot.config.ts:1:'],
])('a configuration of %j is a wrong call', async (source, words) => {
  const error = await planIn(projectWith({ 'arkshot.config.ts': source })).catch((thrown) => thrown)
  expect(error).toBeInstanceOf(UsageError)
  expect(error.message).toContain(words)
})

test('shards take each item once, and differ in size by one at most', () => {
  const shares = ['1/3', '2/3', '3/3'].map((text) => shareOf([...'abcdefg'], parseShard(text)).join(''))
  expect(shares).toEqual(['adg', 'be', 'cf'])
  for (const text of ['0/2', '3/2', '1', '1/0', 'a/b', '1/2/3']) expect(() => parseShard(text)).toThrow(UsageError)
})
