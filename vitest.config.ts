import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    // skia-canvas is a native addon that is not safe in vitest's `threads` pool.
    pool: 'forks',
    // Loading the ArkTS parser once per test file would take most of the run.
    isolate: false,
    testTimeout: 60_000,
    exclude: ['**/node_modules/**', 'dist/**', '**/*.browser.test.ts'],
  },
})
