import { readdirSync, readFileSync } from 'node:fs'
import { join, sep } from 'node:path'
import { fileURLToPath } from 'node:url'
import { expect, onTestFinished, test } from 'vitest'
import { open } from '../../index.ts'
import '../vitest.ts'

const folder = fileURLToPath(new URL('.', import.meta.url))

/** A file deeper than `<area>/<name>.ets` is there for scenes to import. */
const scenes = readdirSync(folder, { recursive: true, encoding: 'utf8' })
  .filter((path) => path.endsWith('.ets') && path.split(sep).length === 2)
  .map((path) => path.slice(0, -'.ets'.length).replace(sep, '/'))
  .sort()

/** The steps of a first line such as `// steps: press #a; wait 100`. */
function stepsOf(source: string): string[] {
  const list = /^\/\/ steps:(.*)/.exec(source)?.[1] ?? ''
  return list
    .split(';')
    .map((step) => step.trim())
    .filter(Boolean)
}

for (const scene of scenes) {
  test(scene, async () => {
    const file = join(folder, `${scene}.ets`)
    const page = await open(file, { size: { width: 160, height: 120 }, density: 2, strict: true })
    onTestFinished(() => page.close())
    const steps = stepsOf(readFileSync(file, 'utf8'))
    for (const step of steps) await page.do(step)
    if (!steps.at(-1)?.startsWith('wait')) await page.settle()
    await expect(page).toMatchGolden(scene, { folder })
  })
}
