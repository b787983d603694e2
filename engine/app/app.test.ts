import { join } from 'node:path'
import { expect, test } from 'vitest'
import { folderWith } from '../../core/folder.fixture.ts'
import { colorAt, entry, openScene, rectOf, textsOf } from '../page/page.fixture.ts'
import { ability, loading, MAIN, projectWith, showing } from './app.fixture.ts'

const ABILITY = `${MAIN}/ets/EntryAbility.ets`
const INDEX = `${MAIN}/ets/pages/Index.ets`

test.each(['', 'entry', MAIN])("the folder '%s' shows the page that the ability loads", async (folder) => {
  const page = await openScene(join(projectWith({ [ABILITY]: ability(loading('pages/Other')) }), folder))
  expect([textsOf(page), page.warnings]).toEqual([['other'], []])
})

test('the life cycle runs in order, and the callback of loadContent comes before the page', async () => {
  const logged = (...names: string[]) => names.map((name) => `${name}() { console.log('${name}') }`).join('\n')
  const page = await openScene(
    projectWith({
      [`${MAIN}/ets/Stage.ets`]: `import { AbilityStage } from '@kit.AbilityKit'
        export default class extends AbilityStage { onCreate() { super.onCreate(); console.log('stage') } }`,
      [ABILITY]: ability(`${logged('onCreate', 'onForeground', 'onBackground', 'onDestroy')}
        onWindowStageCreate(stage) { stage.loadContent('pages/Index', (error) => console.log('loaded', error.code)) }`),
      [INDEX]: `console.log('file')\n${entry('Row()', logged('aboutToAppear', 'onPageShow', 'onPageHide'))}`,
    }),
  )
  await page.close()
  expect(page.logs.join()).toBe(
    'stage,onCreate,loaded 0,onForeground,file,aboutToAppear,onPageShow,onPageHide,onBackground,onDestroy',
  )
})

test.each([
  "stage.loadContent('pages/Other', storage)",
  "stage.loadContent('pages/Other', storage, () => {})",
  "(await stage.getMainWindow()).loadContent('pages/Other', storage)",
])("a page that is asked for takes the place of the ability's, with its storage: %s", async (call) => {
  const project = projectWith({
    [ABILITY]: ability(`onCreate() { AppStorage.setOrCreate('user', 'Ada') }
      async onWindowStageCreate(stage) { const storage = new LocalStorage({ n: 7 }); ${call} }`),
    [INDEX]: `@Entry({ useSharedStorage: true }) @Component struct Index {
      @StorageProp('user') user: string = ''
      @LocalStorageProp('n') n: number = 0
      build() { Text(this.user + this.n) } }`,
  })
  expect(textsOf(await openScene(join(project, INDEX)))).toEqual(['Ada7'])
})

test('loadContentByName shows a named route', async () => {
  const project = projectWith({
    [ABILITY]: `import './Named'\n${ability("onWindowStageCreate(stage) { stage.loadContentByName('named') }")}`,
    [`${MAIN}/ets/Named.ets`]: "@Entry({ routeName: 'named' }) @Component struct Named { build() { Text('named') } }",
  })
  expect(textsOf(await openScene(project))).toEqual(['named'])
})

test.each([
  [ability("onCreate() { throw new Error('no database') }"), 'no database'],
  [ability(''), 'no content'],
  [ability(loading('pages/Lost')), "no page 'pages/Lost'"],
  ["import './gone'", "Cannot find the module './gone'"],
])('an ability that fails warns, and the first page is shown: %#', async (source, words) => {
  const page = await openScene(projectWith({ [ABILITY]: source }))
  expect(textsOf(page)).toEqual(['index'])
  expect(page.warnings).toMatchObject([{ code: 'ability-failed', message: expect.stringContaining(words) }])
})

test("content that comes late replaces a folder's first page, but not one that was asked for", async () => {
  const late = "onWindowStageCreate(stage) { setTimeout(() => stage.loadContent('pages/Other'), 50) }"
  const project = projectWith({ [ABILITY]: ability(late) })
  const pages = [await openScene(project), await openScene(join(project, INDEX))]
  for (const page of pages) await page.wait(50)
  expect(pages.map(textsOf)).toEqual([['other'], ['index']])
})

test('the ability and its pages have one context', async () => {
  const project = projectWith({
    [ABILITY]: ability(`onCreate() { this.context.eventHub.on('ask', (reply) => reply(this.context.filesDir)) }
      ${loading('pages/Index')}`),
    [INDEX]: showing(
      '[heard, getContext().config.colorMode, getContext().getApplicationContext().applicationInfo.name]',
      "let heard; getContext().eventHub.emit('ask', (text) => { heard = text })",
    ),
  })
  expect(textsOf(await openScene(project, { dark: true }))).toEqual([
    '/data/storage/el2/base/haps/entry/files,0,org.sample.notes',
  ])
})

test('the window has the size in px, nothing to avoid, and a background', async () => {
  const members = `async onWindowStageCreate(stage) {
    await stage.loadContent('pages/Index')
    const main = await window.getLastWindow(this.context)
    await main.setWindowLayoutFullScreen(true)
    await main.setWindowSystemBarEnable([])
    main.setWindowBackgroundColor('#00FF00')
    const { windowRect, isLayoutFullScreen } = main.getWindowProperties()
    const bar = main.getWindowAvoidArea(window.AvoidAreaType.TYPE_SYSTEM).topRect
    console.log(windowRect.width, isLayoutFullScreen, bar.height, main.getUIContext().vp2px(5)) }`
  const page = await openScene(projectWith({ [ABILITY]: ability(members) }), { density: 2 })
  expect([page.logs, await colorAt(page, 500, 500), page.warnings]).toEqual([['720 true 0 10'], '#FF00FF00', []])
})

test.each([
  ['"designWidth": 1440', 25],
  ['"autoDesignWidth": true', 100],
])('%s sets the lpx', async (setting, width) => {
  const project = projectWith({
    [`${MAIN}/resources/base/profile/main_pages.json`]: `{ "src": ["pages/Index"], "window": { ${setting} } }`,
    [INDEX]: entry("Row().width('100lpx').id('row')"),
  })
  expect(rectOf(await openScene(project), 'row').width).toBe(width)
})

test('what a page asks of the window as it appears is there before its first layout', async () => {
  const members =
    'side = 0\nasync aboutToAppear() { this.side = (await window.getLastWindow(getContext())).getGlobalRect().width }'
  const ui = 'Canvas(new CanvasRenderingContext2D()).onReady(() => console.log(this.side))'
  const page = await openScene(projectWith({ [INDEX]: `import { window } from '@kit.ArkUI'\n${entry(ui, members)}` }))
  expect(page.logs).toEqual(['360'])
})

test('AppStorage starts with a copy of the given values', async () => {
  const storage = { names: ['Ada'] }
  const project = projectWith({
    [ABILITY]: ability(`onCreate() { AppStorage.get('names').push('Lin') } ${loading('pages/Index')}`),
    [INDEX]: showing("[AppStorage.get('names') instanceof Array, AppStorage.get('names')]"),
  })
  expect([textsOf(await openScene(project, { storage })), storage]).toEqual([['true,Ada,Lin'], { names: ['Ada'] }])
})

test('a project in the FA model runs app.ets and shows its first page', async () => {
  const config = { module: { js: [{ name: 'default', pages: ['pages/start'] }] } }
  const project = folderWith({
    [`${MAIN}/config.json`]: JSON.stringify(config),
    [`${MAIN}/ets/default/app.ets`]: "export default { onCreate() { AppStorage.SetOrCreate('n', 3) } }",
    [`${MAIN}/ets/default/pages/start.ets`]: showing("AppStorage.Get('n')"),
  })
  expect(textsOf(await openScene(join(project, 'entry')))).toEqual(['3'])
})

test('a folder that is no project is a wrong call', async () => {
  await expect(openScene(folderWith())).rejects.toMatchObject({ name: 'UsageError' })
})
