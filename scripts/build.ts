/** Builds dist/: the runtime, its loader, a thin module for each entry, and the type declarations. */

import { createHash } from 'node:crypto'
import { chmodSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { type BuildOptions, build } from 'esbuild'
// biome-ignore lint/style/noRestrictedImports: the report's script is bundled in the same way when run from the sources.
import { bundleViewer } from '../goldens/report/viewer-assets.ts'
import manifest from '../package.json' with { type: 'json' }
import { onFirstUse } from './bundle/first-use.ts'
import { licencesOf } from './bundle/licences.ts'
import { writeTypes } from './declarations.ts'

const root = fileURLToPath(new URL('..', import.meta.url))
const dist = join(root, 'dist')

const common = {
  absWorkingDir: root,
  bundle: true,
  write: false,
  metafile: true,
  platform: 'node',
  target: 'node20',
  // Any other package is bundled. Finding and compiling a small one at each start costs more than running it.
  external: Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }),
  plugins: [onFirstUse(['child_process', 'crypto'])],
  logLevel: 'warning',
} satisfies BuildOptions

/** The files of all bundles. */
const inputs = new Set<string>()

/** A script for `load.ts`, which gives it `importMeta` and `importModule` in place of what only a module has. */
async function bundleScript(options: BuildOptions): Promise<string> {
  const { outputFiles, metafile } = await build({
    ...common,
    format: 'cjs',
    banner: { js: "'use strict';" },
    // Without comments it is ASCII, which V8 keeps in half the memory and need not decode.
    minifyWhitespace: true,
    lineLimit: 120,
    legalComments: 'none',
    ...options,
    define: { 'import.meta': 'importMeta', ...options.define },
  })
  for (const input of Object.keys(metafile?.inputs ?? {})) inputs.add(input)
  return (outputFiles?.[0]?.text ?? '').replace(/\bawait\s+import\(/g, 'await importModule(')
}

function bundleRuntime(buildId: string): Promise<string> {
  const constants = { ARKSHOT_BUILD: buildId, ARKSHOT_VIEWER: JSON.stringify(bundleViewer()) }
  const define = Object.fromEntries(Object.entries(constants).map(([name, text]) => [name, JSON.stringify(text)]))
  return bundleScript({ entryPoints: ['scripts/bundle/runtime.ts'], define })
}

/** Its JavaScript only, which finds the addon's functions by the names of its classes. */
function bundleSkia(): Promise<string> {
  return bundleScript({
    stdin: { contents: "module.exports = require('skia-canvas')", resolveDir: root },
    external: ['@skia-canvas/*', 'follow-redirects', 'https-proxy-agent', 'sharp'],
    keepNames: true,
  })
}

/** Its JavaScript only. That awaits at the top, so the script exports a promise. */
function bundleHarfBuzz(): Promise<string> {
  return bundleScript({
    stdin: { contents: "import * as all from 'harfbuzzjs'; loaded = { ...all }", resolveDir: root },
    external: [],
    format: 'esm',
    supported: { 'dynamic-import': false },
    banner: { js: "'use strict'; module.exports = (async (loaded) => {" },
    footer: { js: 'return loaded })()' },
  })
}

async function publicNames(): Promise<string[]> {
  const { metafile } = await build({ ...common, entryPoints: ['index.ts'], format: 'esm', logLevel: 'error' })
  return Object.values(metafile.outputs).flatMap(({ exports }) => exports)
}

// It changes whenever the bundled code or a dependency's version does.
const buildId = createHash('sha256')
  .update(readFileSync(join(root, 'package.json')))
  .update(await bundleRuntime(''))
  .digest('hex')
  .slice(0, 16)
// Importing the loader would have Node.js start a lexer, to search it for the names that it exports.
const esEntry = (body: string): string => `import { createRequire } from 'node:module'
const { load } = createRequire(import.meta.url)('./load.cjs')
${body}
`
const files = {
  'runtime.cjs': await bundleRuntime(buildId),
  'skia-canvas.cjs': await bundleSkia(),
  'harfbuzz.cjs': await bundleHarfBuzz(),
  'THIRD-PARTY-LICENSES': licencesOf(root, [...inputs]),
  'load.cjs': await bundleScript({
    entryPoints: ['scripts/bundle/load.ts'],
    define: { ARKSHOT_BUILD: JSON.stringify(buildId) },
    minifyWhitespace: false,
  }),
  'index.js': esEntry(`export const { ${(await publicNames()).join(', ')} } = await load('index')`),
  'vitest.js': `import * as vitest from 'vitest'\n${esEntry("await load('vitest', { vitest })")}`,
  'vitest-reporter.js': esEntry("export default (await load('vitest-reporter')).default"),
  'cli.js': `#!/usr/bin/env node\n${esEntry("await load('cli')")}`,
  'worker.js': esEntry("await load('worker')"),
}
rmSync(dist, { recursive: true, force: true })
mkdirSync(dist)
for (const [name, text] of Object.entries(files)) writeFileSync(join(dist, name), text)
chmodSync(join(dist, 'cli.js'), 0o755)
writeTypes(join(dist, 'types'))
