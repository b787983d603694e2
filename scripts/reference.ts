/** Renders the examples in ArkUI's reference pages, and writes sheets with each beside its screenshot. */
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { readArguments } from './outside/arguments.ts'
import { examplesIn, modulesIn } from './outside/examples.ts'
import { type Outcome, outcomeOf } from './outside/outcome.ts'
import { rankCauses, share } from './outside/ranking.ts'
import { VERDICT_COLORS, writeSheets } from './outside/sheets.ts'

/** Many examples give sizes in px, which match the screenshots only at the density of a phone. */
const DENSITY = 3

const { folder, out, filter } = readArguments('reference', "arkui-x/docs' en/application-dev/reference/arkui-ts")
mkdirSync(join(out, 'examples'), { recursive: true })
const examples: (Outcome & { name: string; screenshot: string | undefined })[] = []
for (const page of readdirSync(folder).sort()) {
  if (!page.endsWith('.md')) continue
  const markdown = readFileSync(join(folder, page), 'utf8')
  for (const [name, source] of modulesIn(markdown)) writeFileSync(join(out, 'examples', name), source)
  for (const [index, { source, figure }] of examplesIn(markdown).entries()) {
    const name = `${basename(page, '.md').replace(/^ts-/, '')}-${index + 1}`
    if (!filter.test(name)) continue
    const file = join(out, 'examples', `${name}.ets`)
    writeFileSync(file, source)
    const screenshot = figure && existsSync(join(folder, figure)) ? join(folder, figure) : undefined
    examples.push({ name, screenshot, ...(await outcomeOf(file, { density: DENSITY })) })
  }
}

/** An example that fails before it can warn counts as supported, and so against the figure. */
const isSupported = ({ diagnostics }: Outcome): boolean =>
  !diagnostics.some(({ code }) => code === 'unsupported-component' || code === 'unsupported-attribute')
const supported = examples.filter(isSupported)
const failed = supported.filter(({ verdict }) => verdict === 'failed')
const errorOf = ({ diagnostics }: Outcome): string =>
  diagnostics.find(({ severity }) => severity === 'error')?.message.split('\n')[0] ?? ''
const report = [
  ...['Causes, by examples:', ...rankCauses(examples), ''],
  ...['Supported, and failed:', ...failed.map((each) => `${each.name}: ${errorOf(each)}`), ''],
  `use only supported components and attributes: ${share(supported.length, examples.length)}`,
  `of those, render with no error: ${share(supported.length - failed.length, supported.length)}`,
  `of those, with no warning either: ${share(supported.filter((each) => each.diagnostics.length === 0).length, supported.length)}`,
]
console.log(report.join('\n'))
const results = examples.map(({ png: _png, ...result }) => ({ ...result, supported: isSupported(result) }))
writeFileSync(join(out, 'reference.json'), JSON.stringify(results, null, 1))

const tiles = supported.flatMap(({ name, verdict, png, screenshot }) =>
  screenshot ? [{ caption: name, color: VERDICT_COLORS[verdict], pictures: [png, readFileSync(screenshot)] }] : [],
)
await writeSheets(join(out, 'sheet'), tiles, { columns: 5, rows: 3, width: 198, height: 429 })
console.log(`The examples, reference.json and the sheets, with arkshot's picture on the left, are in ${out}`)
