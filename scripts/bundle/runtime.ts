/** The root of dist/runtime.cjs, which holds all of arkshot. A part is evaluated when an entry first asks for it. */
// biome-ignore-all lint/style/noRestrictedImports: the bundle has every way into the package.

export { keepCode } from '../../core/index.ts'

export const parts = {
  index: () => import('../../index.ts'),
  cli: () => import('../../cli/main.ts'),
  vitest: () => import('../../goldens/vitest.ts'),
  'vitest-reporter': () => import('../../goldens/vitest-reporter.ts'),
  worker: () => import('../../goldens/run/worker.ts'),
}
