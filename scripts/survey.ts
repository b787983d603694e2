/** Renders every `@Entry` page under a folder, ranks what keeps pages from being clean, and writes contact sheets. */
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { basename, join, relative } from 'node:path'
import { readArguments } from './outside/arguments.ts'
import { type Outcome, outcomeOf, VERDICTS, type Verdict } from './outside/outcome.ts'
import { rankCauses, share } from './outside/ranking.ts'
import { isAboutService } from './outside/services.ts'
import { VERDICT_COLORS, writeSheets } from './outside/sheets.ts'

const SKIPPED = /^(\..*|oh_modules|node_modules|build)$/
const MODULE_AND_BELOW = /[^\\/]+[\\/]src[\\/].*/

function filesUnder(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !SKIPPED.test(name))
    .flatMap((each) => (each.isDirectory() ? filesUnder(join(folder, each.name)) : [join(folder, each.name)]))
    .sort()
}

const { folder, out, filter } = readArguments('survey', 'a folder of projects')
const pages: (Outcome & { name: string })[] = []
for (const file of filesUnder(folder)) {
  const name = relative(folder, file)
  if (!file.endsWith('.ets') || !filter.test(name) || !/^\s*@Entry\b/m.test(readFileSync(file, 'utf8'))) continue
  pages.push({ name, ...(await outcomeOf(file)) })
}

const namesOf = (wanted: Verdict): string[] => pages.filter(({ verdict }) => verdict === wanted).map(({ name }) => name)
const causes = (services: boolean): string[] =>
  rankCauses(
    pages.map(({ name, diagnostics }) => ({
      name,
      diagnostics: diagnostics.filter((each) => isAboutService(each) === services),
    })),
  )
const silent = pages.filter(({ verdict, diagnostics }) => verdict === 'clean' && diagnostics.length === 0)
const report = [
  ...['Causes, by pages:', ...causes(false), ''],
  ...['System services, which leave a page clean:', ...causes(true), ''],
  ...['Blank:', ...namesOf('blank'), '', 'Failed:', ...namesOf('failed'), ''],
  ...VERDICTS.map((verdict) => `${verdict}: ${share(namesOf(verdict).length, pages.length)}`),
  `draw their content: ${share(namesOf('clean').length + namesOf('drawn with warnings').length, pages.length)}`,
  `clean, with no warning about a service either: ${share(silent.length, pages.length)}`,
]
console.log(report.join('\n'))
const results = pages.map(({ png: _png, ...result }) => result)
writeFileSync(join(out, 'survey.json'), JSON.stringify(results, null, 1))

const tiles = pages.map(({ name, verdict, png }) => ({
  caption: `${basename(name, '.ets')}\n${basename(name.replace(MODULE_AND_BELOW, ''))}`,
  color: VERDICT_COLORS[verdict],
  pictures: [png],
}))
await writeSheets(join(out, 'sheet'), tiles, { columns: 16, rows: 4, width: 120, height: 260 })
console.log(`The sheets and survey.json are in ${out}`)
if (namesOf('failed').length > 0) process.exitCode = 1
