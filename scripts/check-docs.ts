/**
 * `npm run check:docs`: runs the fenced blocks of README.md and docs/, and the examples in each `--help`, against dist/.
 * It also checks their types, the links, and the scripts that the pages name. See docs/architecture.md for the rules.
 */

import { existsSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync } from 'node:fs'
import { availableParallelism, tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import manifest from '../package.json' with { type: 'json' }
import { type Block, blocksOf, brokenLinks } from './docs/markdown.ts'
import { planOf } from './docs/plan.ts'
import { Sample } from './docs/sample.ts'

const root = fileURLToPath(new URL('..', import.meta.url))
const read = (name: string): string => readFileSync(join(root, name), 'utf8')
const pages = ['README.md', ...readdirSync(join(root, 'docs')).map((name) => `docs/${name}`)].filter((name) =>
  name.endsWith('.md'),
)
const runByCi = new Set(read('.ci/run').match(/^npm [^#\n]*[^#\s]/gm))
const TSC = '--noEmit --strict --skipLibCheck --target es2022 --module nodenext --types node'

function fail(place: string, message: string): void {
  console.error(`${place}: ${message}`)
  process.exitCode = 1
}

function checkReferences(page: string): void {
  const text = read(page)
  for (const link of brokenLinks(join(root, page))) fail(page, `The link ${link} leads nowhere.`)
  for (const [, name = ''] of text.matchAll(/\bnpm run (\w[\w:-]*)/g)) {
    if (!Object.hasOwn(manifest.scripts, name)) fail(page, `There is no npm script '${name}'.`)
  }
  for (const [path] of text.matchAll(/\bscripts\/[\w/-]+(\.\w+)?/g)) {
    if (!existsSync(join(root, path))) fail(page, `There is no ${path}.`)
  }
}

async function helpExamples(sample: Sample): Promise<Block[]> {
  const help = (command: string): Promise<string> => sample.run(`${command} --help`, sample.scratch)
  const names = (await help('arkshot')).matchAll(/^ {2}(\w+) \[options\]/gm)
  const commands = ['arkshot', ...[...names].map(([, name]) => `arkshot ${name}`)]
  return Promise.all(
    commands.map(async (command) => {
      const [, code] = (await help(command)).split('\nExamples:\n')
      if (!code) fail(command, 'Its help has no examples.')
      return { place: `${command} --help`, language: 'sh', code: code ?? '' }
    }),
  )
}

/** Gives the TypeScript files that it wrote. */
async function runBlock(block: Block, sample: Sample): Promise<string[]> {
  const { files, commands } = planOf(block)
  const folder = sample.copy(files)
  let cwd = folder
  for (const command of commands.filter((command) => !runByCi.has(command))) {
    await sample.run(command, command.startsWith('npm ') ? root : cwd)
    if (command.startsWith('cd ')) cwd = join(cwd, command.slice('cd '.length))
  }
  return Object.keys(files).flatMap((name) => (name.endsWith('.ts') ? [join(folder, name)] : []))
}

async function check(sample: Sample): Promise<void> {
  await sample.prepare()
  const blocks = [...pages.flatMap((page) => blocksOf(page, read(page))), ...(await helpExamples(sample))]
  const marked = blocks.filter(({ notRun }) => notRun)
  const queue = blocks.filter(({ notRun }) => !notRun).values()
  const places = new Map<string, string>()
  const work = async (): Promise<void> => {
    for (const block of queue) {
      try {
        for (const file of await runBlock(block, sample)) places.set(file, block.place)
      } catch (error) {
        fail(block.place, (error as Error).message)
      }
    }
  }
  await Promise.all(Array.from({ length: availableParallelism() }, work))

  const files = [...places.keys()].map((file) => file.slice(sample.scratch.length + 1))
  await sample.run(`node node_modules/typescript/bin/tsc ${TSC} ${files.join(' ')}`, sample.scratch).catch((error) => {
    const placeOf = (file: string): string => `${places.get(join(sample.scratch, file))} `
    fail('Types', error.message.replace(/^.*/, '').replace(/^example-\d+\/[^(]+/gm, placeOf))
  })

  for (const { place, notRun } of marked) console.log(`${place}: not run: ${notRun}`)
  console.log(
    `${blocks.length - marked.length} blocks run, ${marked.length} marked as not run, in ${pages.length} pages`,
  )
}

for (const page of pages) checkReferences(page)
const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'arkshot-docs-')))
try {
  await check(new Sample(root, scratch))
} finally {
  rmSync(scratch, { recursive: true, force: true })
}
