import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { pngOf } from '../../engine/images/image.fixture.ts'
import { entry } from '../../engine/page/page.fixture.ts'
import { checkConfig } from './check-config.ts'
import { bundledRunner, filesIn, projectWith } from './run.fixture.ts'

const { runIn } = await bundledRunner()

test("a configuration stands in for the rest of the app, with paths from the configuration's folder", async () => {
  const options = {
    strict: true,
    fullHeight: true,
    storage: { user: 'Ada' },
    params: { order: 7 },
    mocks: { '@ohos.batteryInfo': { batterySOC: 15 }, 'pages/data': 'fake.ts' },
    urls: { 'https://example.com/a.png': 'a.png' },
  }
  const folder = projectWith({
    'arkshot.config.json': JSON.stringify({ options, scenarios: [{ scene: 'pages/A.ets', kind: 'tree' }] }),
    'a.png': pngOf(1, 1, 0xffff0000),
    'fake.ts': "export const kind = 'fake'",
    'pages/data.ts': "export const kind = 'real'",
    'pages/A.ets': `import router from '@ohos.router'
      import battery from '@ohos.batteryInfo'
      import { kind } from './data'
      ${entry(`Scroll() { Column() {
        Text([AppStorage.get('user'), router.getParams().order, battery.batterySOC, kind].join('-'))
        Image('https://example.com/a.png').width(4)
      } }`)}`,
  })
  const { outcomes } = await runIn(join(folder, 'pages'), { update: true })
  const [golden = ''] = filesIn(join(folder, 'goldens'))
  expect(outcomes).toHaveLength(1)
  expect(readFileSync(join(folder, 'goldens', golden), 'utf8')).toContain('Ada-7-15-fake')
})

test('a mock with functions is refused, since it cannot reach the process that renders', () => {
  expect(() => checkConfig({ options: { mocks: { a: { get() {} } } } })).toThrow("options.mocks['a'] must be data")
})
