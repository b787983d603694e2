import { defineConfig } from 'vitest/config'

/** The tests that need a browser, which `npm test` leaves out. */
export default defineConfig({
  test: { include: ['goldens/report/*.browser.test.ts'], pool: 'forks', testTimeout: 60_000 },
})
