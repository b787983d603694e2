import type { Command } from 'commander'
import { displayPath } from '../core/index.ts'
import { DEFAULT_RESULTS_FOLDER, mergeResults } from '../goldens/index.ts'
import { TestsFailed } from './test.ts'

const EXAMPLES = `
The exit status is 1 when a golden failed or a shard is missing.

Examples:
  arkshot report shards/* -o arkshot-results`

export function addReport(program: Command): void {
  program
    .command('report')
    .description("merge shards' results folders into one, with one report")
    .argument('<folders...>', 'results folders')
    .option('-o, --output <dir>', 'the merged folder', DEFAULT_RESULTS_FOLDER)
    .addHelpText('after', EXAMPLES)
    .action((folders: string[], { output }: { output: string }) => {
      const { counts, report, warnings, complete } = mergeResults(folders, output)
      for (const warning of warnings) process.stderr.write(`warning: ${warning}\n`)
      const sums = Object.entries(counts).flatMap(([status, count]) => (count > 0 ? [`${count} ${status}`] : []))
      process.stdout.write(`${sums.join(', ') || 'No cases'}\n${report ? `Report: ${displayPath(report)}\n` : ''}`)
      if (counts.failed > 0 || !complete) throw new TestsFailed()
    })
}
