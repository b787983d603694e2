/**
 * Runs the Hypium modules in a folder of OpenHarmony's compatibility suite, and prints the passes of each and the
 * failures by cause. Run `npm run build` first.
 *
 *     tsx scripts/conformance.ts <folder> [options of arkshot hypium]
 */
import { spawnSync } from 'node:child_process'
import { existsSync, readdirSync } from 'node:fs'
import { basename, join } from 'node:path'
import { fileURLToPath } from 'node:url'

interface Result {
  suite: string
  name: string
  status: 'passed' | 'failed' | 'skipped'
  message?: string
}

const CLI = fileURLToPath(new URL('../dist/cli.js', import.meta.url))
/** A development board with a 720 × 1280 screen. */
const SCREEN = ['--size', '480x853', '--density', '1.5']

/** The first that fits a failure's message is its cause. */
const CAUSES: readonly (readonly [RegExp, string])[] = [
  [/timed out/, 'Timed out'],
  [/no assertion had run/, 'Ran no assertion'],
  [/is unknown or not supported/, 'A test API that is missing'],
  [/Unexpected end of JSON input|Cannot read properties of null/, 'A component that was not found'],
  [/^Expected undefined /, 'A value that is missing, as a rule from $attrs'],
  [/^Expected '/, 'A text or an attribute that differs'],
  [/^Expected /, 'A number or a condition that differs, as a rule a rectangle'],
  [/^/, 'An error that was thrown'],
]

/** A module of the suite is a project with a `Test.json`. */
function modulesIn(folder: string): string[] {
  if (existsSync(join(folder, 'Test.json'))) return [folder]
  const below = readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isDirectory())
  return below.flatMap(({ name }) => modulesIn(join(folder, name))).sort()
}

function run(module: string, options: readonly string[]): Result[] {
  const args = [CLI, 'hypium', module, '--json', '--quiet', ...SCREEN, ...options]
  const { stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8', maxBuffer: 2 ** 28 })
  if (stdout) return JSON.parse(stdout).tests
  process.stderr.write(`${basename(module)} did not run:\n${stderr}`)
  process.exitCode = 1
  return []
}

function printRow(name: string, results: readonly Result[], sinceMs: number): void {
  const passed = results.filter(({ status }) => status === 'passed').length
  const share = results.length > 0 ? `${((100 * passed) / results.length).toFixed(1)}%` : 'did not run'
  console.log(
    `| ${name} | ${passed} | ${results.length} | ${share} | ${Math.round((performance.now() - sinceMs) / 1000)} s |`,
  )
}

const [folder, ...options] = process.argv.slice(2)
if (!folder || !existsSync(folder)) {
  console.error('Usage: tsx scripts/conformance.ts <folder of the suite> [options of arkshot hypium]')
  process.exit(2)
}

console.log('| Module | Passed | Tests | Share | Time |\n| --- | --: | --: | --: | --: |')
const startMs = performance.now()
const all = modulesIn(folder).flatMap((module) => {
  const sinceMs = performance.now()
  const results = run(module, options)
  printRow(basename(module), results, sinceMs)
  return results
})
printRow('All', all, startMs)

const failures = all.filter(({ status }) => status === 'failed')
for (const cause of CAUSES) {
  const own = failures.filter(({ message = '' }) => CAUSES.find(([pattern]) => pattern.test(message)) === cause)
  if (own.length > 0) console.log(`\n${cause[1]}: ${own.length}`)
  for (const { suite, name, message } of own) console.log(`- ${suite}#${name}: ${message}`)
}
