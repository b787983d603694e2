/** For tests that start processes: one loads a bundle several times as fast as it loads the TypeScript sources. */
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { buildSync } from 'esbuild'
import { afterAll } from 'vitest'
import { bundleViewer } from './report/viewer-assets.ts'

const ROOT = fileURLToPath(new URL('..', import.meta.url))
/** Under node_modules the dependencies are found, and vitest leaves a file to Node.js. */
const HOME = join(ROOT, 'node_modules/.cache/arkshot')

/**
 * Bundles source files, named from the project's root, so that they share one engine and have its worker beside them.
 * Gives each one's path by its key. Call it at the top of a test file, after whose tests the bundle is removed.
 */
export function bundled<Key extends string>(sources: Record<Key, string>): Record<Key, string> {
  mkdirSync(HOME, { recursive: true })
  const outdir = mkdtempSync(join(HOME, 'bundle-'))
  afterAll(() => rmSync(outdir, { recursive: true }))
  buildSync({
    absWorkingDir: ROOT,
    entryPoints: { ...sources, worker: 'goldens/run/worker.ts' },
    outdir,
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    packages: 'external',
    define: { ARKSHOT_VIEWER: JSON.stringify(JSON.stringify(bundleViewer())) },
  })
  writeFileSync(join(outdir, 'package.json'), '{ "type": "module" }')
  return Object.fromEntries(Object.keys(sources).map((key) => [key, join(outdir, `${key}.js`)])) as Record<Key, string>
}
