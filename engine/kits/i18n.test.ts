import { expect, test } from 'vitest'
import { ability, loading, MAIN, projectWith, showing } from '../app/app.fixture.ts'
import { entry, openScene, openSource, textsOf } from '../page/page.fixture.ts'

const IMPORT = "import { i18n } from '@kit.LocalizationKit'\n"
const strings = (value: string): string => JSON.stringify({ string: [{ name: 'hello', value }] })

test.each([
  "i18n.System.setAppPreferredLanguage('zh-Hans')",
  "this.context.getApplicationContext().setLanguage('zh-CN')",
])('%s at start-up picks the resources, and leaves the system its language', async (call) => {
  const early = "this.context.resourceManager.getStringByNameSync('hello')"
  const page = await openScene(
    projectWith({
      [`${MAIN}/ets/EntryAbility.ets`]: IMPORT + ability(`onCreate() { ${early}; ${call} }\n${loading('pages/Index')}`),
      [`${MAIN}/ets/pages/Index.ets`]:
        IMPORT + entry("Column() { Text($r('app.string.hello')); Text(i18n.System.getSystemLanguage()) }"),
      [`${MAIN}/resources/base/element/string.json`]: strings('Hello'),
      [`${MAIN}/resources/zh_CN/element/string.json`]: strings('你好'),
    }),
  )
  expect([textsOf(page), page.warnings]).toEqual([['你好', 'en-US'], []])
})

test('a page that is built keeps its language, and says so', async () => {
  const page = await openSource(IMPORT + entry("Text('go').onClick(() => i18n.System.setAppPreferredLanguage('fr'))"))
  await page.click('go')
  expect(page.warnings).toMatchObject([{ code: 'unsupported-api' }])
})

test("the system's language is the locale option", async () => {
  const asked =
    "[i18n.System.getSystemLanguage(), i18n.System.getSystemRegion(), i18n.System.getSystemLocale(), i18n.isRTL('ar')]"
  const page = await openSource(showing(asked, IMPORT), { locale: 'zh-CN' })
  expect(textsOf(page)).toEqual(['zh-Hans,CN,zh-Hans-CN,true'])
})
