import { expect, test } from 'vitest'
import { entry, nodeOf, openSource, type TestPage } from '../../page/page.fixture.ts'

const STATE = 't: TextTimerController = new TextTimerController(); c: TextClockController = new TextClockController()'

function timePage(readout: string, action = ''): Promise<TestPage> {
  const ui = `Column() { ${readout}.id('r'); Row().id('go').width(50).height(50).onClick(() => { ${action} }) }`
  return openSource(entry(ui, STATE))
}

const textOf = (page: TestPage) => nodeOf(page, 'r').text

test('a timer counts up from its start', async () => {
  const page = await timePage("TextTimer({ controller: this.t }).format('mm:ss')", 'this.t.start()')
  await page.do('wait 5000', 'click #go', 'wait 61500')
  expect(textOf(page)).toBe('01:01')
})

test('a countdown reports each unit and stops at zero', async () => {
  const timer = `TextTimer({ isCountDown: true, count: 2000, controller: this.t }).format('ss')
    .onTimer((utc, elapsed) => console.log('' + elapsed))`
  const page = await timePage(timer, 'this.t.start()')
  expect(textOf(page)).toBe('02')
  await page.do('click #go', 'wait 5000')
  expect([textOf(page), page.logs]).toEqual(['00', ['1', '2']])
})

// Every page loads on Wednesday 2025-01-01 at 08:00 UTC.
test.each([
  ['TextClock()', 'AM 08:00:02'],
  ["TextClock({ timeZoneOffset: -8 }).format('yyyy/M/dd E HH:mm')", '2025/1/01 Wed 16:00'],
])('%s shows %s', async (clock, text) => {
  const page = await timePage(clock)
  await page.wait(2000)
  expect(textOf(page)).toBe(text)
})

test('a stopped clock keeps its time', async () => {
  const page = await timePage("TextClock({ controller: this.c }).format('HH:mm')", 'this.c.stop()')
  await page.do('click #go', 'wait 120000')
  expect(textOf(page)).toBe('08:00')
})
