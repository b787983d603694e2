import { folderWith } from '../../core/folder.fixture.ts'
import { entry } from '../page/page.fixture.ts'

export const MAIN = 'entry/src/main'

/** An entry ability with these members. */
export function ability(members: string): string {
  return `import { UIAbility } from '@kit.AbilityKit'
import { window } from '@kit.ArkUI'
export default class EntryAbility extends UIAbility {\n${members}\n}`
}

export const loading = (url: string): string => `onWindowStageCreate(stage) { stage.loadContent('${url}') }`

/** A page that shows the value of an expression. */
export const showing = (expression: string, top = ''): string => `${top}\n${entry(`Text(String(${expression}))`)}`

export const moduleJson = (name: string, type: string, more: object = {}): string =>
  JSON.stringify({ module: { name, type, ...more } })

/** A project with an entry module, whose pages are `Index` and `Other`. `files` are added, or replace its own. */
export function projectWith(files: Record<string, string> = {}): string {
  return folderWith({
    'AppScope/app.json5': "{ app: { bundleName: 'org.sample.notes', versionName: '2.1' } }",
    [`${MAIN}/module.json5`]: moduleJson('entry', 'entry', {
      srcEntry: `${MAIN}/ets/Stage.ets` in files ? './ets/Stage.ets' : undefined,
      pages: '$profile:main_pages',
      abilities: [{ name: 'EntryAbility', srcEntry: './ets/EntryAbility.ets' }],
    }),
    [`${MAIN}/resources/base/profile/main_pages.json`]: '{ "src": ["pages/Index", "pages/Other"] }',
    [`${MAIN}/ets/EntryAbility.ets`]: ability(loading('pages/Index')),
    [`${MAIN}/ets/pages/Index.ets`]: showing("'index'"),
    [`${MAIN}/ets/pages/Other.ets`]: showing("'other'"),
    ...files,
  })
}
