import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { folderWith } from '../../core/folder.fixture.ts'
import { grouped, LIMITS } from '../../core/index.ts'
import { entry, openSource, show, textsOf } from './page.fixture.ts'
import { resolveSettings } from './settings.ts'

test('refuses limits that make no sense', () => {
  expect(() => resolveSettings({ limits: { node: 5 } as never })).toThrow("no limit 'node'. Did you mean 'nodes'?")
  for (const nodes of [0, 1.5, Number.NaN]) expect(() => resolveSettings({ limits: { nodes } })).toThrow('whole number')
})

test('the manual gives every default', () => {
  const manual = readFileSync(new URL('../../docs/limits.md', import.meta.url), 'utf8')
  for (const [name, { byDefault }] of Object.entries(LIMITS)) {
    expect(manual).toMatch(new RegExp(`\`${name}\` +\\| +${grouped(byDefault)} `))
  }
})

test('a picture keeps to its pixels and to the longest side', () => {
  const sized = (width: number, height: number, pixels: number) => () =>
    resolveSettings({ size: { width, height }, density: 1, limits: { pixels } })
  expect(sized(100, 20, 2000)).not.toThrow()
  expect(sized(100, 20, 1999)).toThrow(
    "100 × 20 px. That is 2,000 pixels, over the limit 'pixels' of 1,999 pixels in a picture. To raise it, pass --limit pixels=2000 or the option limits: { pixels: 2000 }.",
  )
  expect(sized(1, 1e8, 1e9)).toThrow('A side can be at most 1,000,000 px')
})

test('counts the components that exist, not those that have', async () => {
  const ui =
    'Column() { ForEach(this.items, (item) => { Text(item) }) }.onClick(() => { this.items = [this.items[0] + 1, this.items[0] + 2] })'
  const source = entry(ui, "@State items: string[] = ['a', 'b']")
  const page = await openSource(source, { limits: { nodes: 3 } })
  await page.do('click a', 'click a1')
  expect(textsOf(page)).toEqual(['a11', 'a12'])
  await expect(openSource(source, { limits: { nodes: 2 } })).rejects.toThrow(/Index.ets:4:44: .*limit 'nodes' of 2 /)
})

test('names a component or a builder that contains itself', async () => {
  const source = `@Component struct Self { build() { Column() { Self() } } }\n${entry('Self()')}`
  await expect(openSource(source)).rejects.toThrow(/Index.ets:1:\d+: .*contain itself.*--limit depth=1200/)
  await expect(openSource(source, { limits: { depth: 1e6 } })).rejects.toThrow(
    /Index.ets:1:.*more than the stack holds/,
  )
  const builder = entry('Column() { this.again() }', '@Builder again() { this.again() }')
  await expect(openSource(builder)).rejects.toThrow(/Index.ets:2:.*calls itself without end/)
})

test('names a field whose @Watch keeps changing it', async () => {
  const members = "@State @Watch('more') n: number = 0; more() { this.n++ } aboutToAppear() { this.n++ }"
  await expect(openSource(entry('Text()', members))).rejects.toThrow(/Index.ets:2:.*@Watch of 'n'.*\[update-loop\]/)
})

test('refuses too many frames before it records them', async () => {
  const folder = folderWith()
  const page = await show('Text()', { size: { width: 8, height: 8 }, limits: { frames: 10 } })
  const file = join(folder, 'a.gif')
  await expect(page.record(file, { duration: 220 })).rejects.toThrow('--limit frames=11 ')
  await expect(page.record(file, { steps: ['wait 1000'] })).rejects.toThrow('--limit frames=50 ')
  await expect(page.drag({ x: 1, y: 1 }, { x: 1, y: 1 }, 1000)).rejects.toThrow('--limit frames=100 ')
  expect([page.time, readdirSync(folder)]).toEqual([0, []])
  await page.record(file, { duration: 200 })
})

test.each(['setInterval(() => {}, 0)', 'const go = () => { setTimeout(go); setTimeout(go) }; go()'])(
  'stops a wait in which timers never end: %s',
  async (code) => {
    const page = await openSource(entry('Text()', `aboutToAppear() { ${code} }`), { limits: { frames: 200 } })
    await page.wait(3)
    await expect(page.wait(1e12)).rejects.toThrow(/Index.ets:2:\d+: error: Timers ran 200 times.*--limit frames=400/)
  },
)
