import { expect, onTestFinished, test, vi } from 'vitest'
import { entry, openSource, textsOf } from './page.fixture.ts'

test("a page opens, waits and closes under a test's fake timers", async () => {
  vi.useFakeTimers()
  onTestFinished(() => void vi.useRealTimers())
  const members = "@State text: string = 'early'; aboutToAppear() { setTimeout(() => { this.text = 'late' }, 10) }"
  const page = await openSource(entry('Text(this.text)', members))
  await page.wait(10)
  expect(textsOf(page)).toEqual(['late'])
  await page.close()
})
