import { join } from 'node:path'
import { expect, test } from 'vitest'
import { folderWith } from '../../core/folder.fixture.ts'
import { entry } from '../../engine/page/page.fixture.ts'
import { examplesIn, modulesIn } from './examples.ts'
import { outcomeOf } from './outcome.ts'

const calling = (module: string, call: string): string =>
  `import api from '${module}'\n${entry("Text('Hello')", `aboutToAppear() { api.${call}() }`)}`

test.each([
  ['text', entry("Text('Hello')"), 'clean'],
  ['a call to a service', calling('@ohos.net.http', 'createHttp'), 'clean'],
  ['a missing UI API', calling('@ohos.arkui.dragController', 'executeDrag'), 'drawn with warnings'],
  ['text beside a placeholder', entry("Column() { Text('Hello'); Video({}).height(99) }"), 'drawn with warnings'],
  ['only a flat box', entry("Row().width(99).height(99).margin(9).backgroundColor('#F00')"), 'blank'],
  ['only placeholders', entry("Column() { Video({}).height(99); Image('https://a.b/c').width(99) }"), 'blank'],
  ['an exception', entry('Text(undefined.a)'), 'failed'],
])('a page with %s', async (_, source, verdict) => {
  expect((await outcomeOf(join(folderWith({ 'A.ets': source }), 'A.ets'))).verdict).toBe(verdict)
})

test('an example has the figure that follows it, and the files that its page names', () => {
  const block = (code: string): string => `\`\`\`ts\n${code}\n\`\`\`\n`
  const page = `${block('// Data.ets\nlet a')}${block('@Entry 1')}${block('@Entry 2')}![b](figures/b.png)`
  expect(examplesIn(page)).toEqual([
    { source: '@Entry 1\n', figure: undefined },
    { source: '@Entry 2\n', figure: 'figures/b.png' },
  ])
  expect(modulesIn(page)).toEqual([['Data.ets', '// Data.ets\nlet a\n']])
})
