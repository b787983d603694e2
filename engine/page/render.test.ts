import { expect, test } from 'vitest'
import { withStill } from './render.ts'

test('a negative --at is refused by its name, before the page is loaded', async () => {
  const job = { scene: 'missing.ets', options: {}, steps: [], at: -5 }
  await expect(withStill(job, () => {})).rejects.toThrow('--at takes milliseconds, 0 or more, not -5.')
})
