import { readdirSync, readFileSync } from 'node:fs'
import { join, sep } from 'node:path'
import { fileURLToPath } from 'node:url'
import { defineConfig, type Scenario } from 'arkshot'

const folder = fileURLToPath(new URL('.', import.meta.url))

/** A first line such as `// steps: press #a; wait 100` gives a scene steps. After a last `wait` it does not settle. */
function scenarioOf(path: string): Scenario[] {
  const list = /^\/\/ steps:(.*)/.exec(readFileSync(join(folder, path), 'utf8'))?.[1] ?? ''
  const steps = list.split(';').flatMap((step) => step.trim() || [])
  if (steps.length === 0) return []
  return [{ scene: path.replace(sep, '/'), steps, at: steps.at(-1)?.startsWith('wait') ? 0 : undefined }]
}

export default defineConfig({
  // A file deeper than `<area>/<name>.ets` is there for scenes to import.
  include: ['*/*.ets'],
  goldens: '.',
  results: '../../arkshot-results/suite',
  options: { size: { width: 160, height: 120 }, density: 2, strict: true },
  timeout: 50_000,
  scenarios: readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.ets') && path.split(sep).length === 2)
    .flatMap(scenarioOf),
})
