/** Builds dist/: the bundles and their type declarations. */

import { spawnSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { chmodSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { type BuildOptions, build } from 'esbuild'
// biome-ignore lint/style/noRestrictedImports: the report's script is bundled in the same way when run from the sources.
import { bundleViewer } from '../goldens/report/viewer-assets.ts'
import { isolateDeclarations } from './declarations.ts'

const root = fileURLToPath(new URL('..', import.meta.url))
const dist = join(root, 'dist')

const bundles = {
  absWorkingDir: root,
  entryPoints: {
    index: 'index.ts',
    cli: 'cli/main.ts',
    vitest: 'goldens/vitest.ts',
    'vitest-reporter': 'goldens/vitest-reporter.ts',
    worker: 'goldens/run/worker.ts',
  },
  outdir: dist,
  bundle: true,
  // The entries share chunks, so that a process has one runtime however it came in.
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  packages: 'external',
  logLevel: 'warning',
} satisfies BuildOptions

/** Changes whenever the bundled code or a dependency's version does. */
async function hashSources(): Promise<string> {
  const { outputFiles } = await build({ ...bundles, write: false, logLevel: 'error' })
  const hash = createHash('sha256').update(readFileSync(join(root, 'package.json')))
  for (const { contents } of outputFiles) hash.update(contents)
  return hash.digest('hex').slice(0, 16)
}

function makeExecutable(file: string): void {
  writeFileSync(file, readFileSync(file, 'utf8').replace(/^(#!.*\n)?/, '#!/usr/bin/env node\n'))
  chmodSync(file, 0o755)
}

function emitDeclarations(): void {
  // By path, because ohos-typescript also has a `tsc` bin.
  const tsc = join(root, 'node_modules/typescript/bin/tsc')
  const { status } = spawnSync(process.execPath, [tsc, '-p', 'tsconfig.build.json'], { cwd: root, stdio: 'inherit' })
  if (status !== 0) process.exit(1)
}

rmSync(dist, { recursive: true, force: true })
const constants = { ARKSHOT_BUILD: await hashSources(), ARKSHOT_VIEWER: JSON.stringify(bundleViewer()) }
const define = Object.fromEntries(Object.entries(constants).map(([name, text]) => [name, JSON.stringify(text)]))
await build({ ...bundles, define })
makeExecutable(join(dist, 'cli.js'))
emitDeclarations()
isolateDeclarations(join(dist, 'types'), ['index.d.ts', 'goldens/vitest.d.ts', 'goldens/vitest-reporter.d.ts'])
