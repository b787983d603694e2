import { expect, it } from 'vitest'
import { entry, openSource, rectOf, show } from '../../page/page.fixture.ts'

it('steps both ways, writes the index back and finishes', async () => {
  const ui = `Stepper({ index: $$this.at }) {
    StepperItem() { Text('one') }.nextLabel('on').id('first')
    StepperItem() { Text('two') }.prevLabel('off').nextLabel('done')
  }.onChange((from, to) => console.log([from, to, this.at].join(' '))).onFinish(() => console.log('finished'))`
  const page = await openSource(entry(ui, '@State at: number = 0'))
  expect(rectOf(page, 'first')).toEqual({ x: 0, y: 0, width: 360, height: 732 })
  for (const label of ['on', 'done', 'off']) await page.click(label)
  expect(page.logs).toEqual(['0 1 1', 'finished', '1 0 0'])
})

it.each([
  ['Skip', ['skip']],
  ['Disabled', []],
])('stays on an item whose status is %s', async (status, logs) => {
  const page = await show(`Stepper() { StepperItem().status(ItemState.${status}); StepperItem() }
    .onSkip(() => console.log('skip')).onNext(() => console.log('next'))`)
  await page.click('330,756')
  expect(page.logs).toEqual(logs)
})
