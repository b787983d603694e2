import { expect, test } from 'vitest'
import { entry, openSource, textsOf } from '../page/page.fixture.ts'

const IMPORT = "import sensor from '@ohos.sensor'"

const run = (code: string) => openSource(`${IMPORT}\n${entry('Row()', `async aboutToAppear() {\n${code}\n}`)}`)

test.each([
  ['await (await sensor.open()).read(); console.log(1)', '1'],
  ['sensor.open().then(() => 2).catch(() => 0).then(console.log)', '2'],
  ["await import('@ohos.sensor'); console.log(3)", '3'],
  ['const rows = sensor.query(); while (rows.goToNextRow()) {} console.log(rows.rowCount)', '0'],
  ['const rows = sensor.query(); while (!rows.isAfterLast()) {} console.log([...rows].length)', '0'],
  [
    'class A extends sensor.Base { n = 1; m() { super.m(); return this.n++ } } const a = new A(); new A().m(); console.log(a.m())',
    '1',
  ],
  ['class A extends sensor.Base { static one?: A } console.log(A.one)', 'undefined'],
  ['@sensor.Entity() class A { @sensor.Column() n: number = 4 } console.log(new A().n)', '4'],
])('%s goes on', async (code, log) => {
  expect((await run(code)).logs).toEqual([log])
})

test('each function warns once, wherever it is called', async () => {
  const page = await run('sensor.on()\nsensor.on().more()\nsensor.off()')
  expect(page.warnings.map(({ message }) => message.split(' ')[0])).toEqual(['@ohos.sensor.on', '@ohos.sensor.off'])
})

test('a loop that waits for a real answer is an error', async () => {
  const source = `${IMPORT}\n${entry('Row()', 'aboutToAppear() { while (sensor.poll()) {} }')}`
  await expect(openSource(source)).rejects.toThrow(/keeps calling @ohos.sensor.poll/)
})

test("a dialog's content is not built with its controller", async () => {
  const dialog = "@CustomDialog struct Ask { @Link n: number\n build() { Text('dialog') } }"
  const members = '@State n: number = 1\ncontroller = new CustomDialogController({ builder: Ask({ n: $n }) })'
  expect(textsOf(await openSource(`${dialog}\n${entry("Text('page')", members)}`))).toEqual(['page'])
})

test('an inert list has no items', async () => {
  const ui = "Column() { ForEach(this.all, () => { Text('item') }); Text('end') }"
  expect(textsOf(await openSource(`${IMPORT}\n${entry(ui, '@State all: object[] = sensor.list()')}`))).toEqual(['end'])
})
