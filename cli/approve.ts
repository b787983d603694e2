import type { Command } from 'commander'
import { displayPath } from '../core/index.ts'
import { approveResults } from '../goldens/index.ts'
import { TestsFailed } from './test.ts'

const EXAMPLES = `
Run it in the project's root. The exit status is 1 when a failure could not be approved.

Examples:
  arkshot approve arkshot-results
  arkshot approve ~/Downloads/arkshot-results entry/pages/Index '*/parts/*'`

export function addApprove(program: Command): void {
  program
    .command('approve')
    .description("make goldens of what a run's failures drew, without rendering again")
    .argument('<folder>', 'a results folder')
    .argument('[names...]', "goldens' names, paths or folders, with * and ? as wildcards (default: every failure)")
    .option('--goldens <dir>', 'put the goldens in this folder (default: where the run had them)')
    .addHelpText('after', EXAMPLES)
    .action((folder: string, patterns: string[], { goldens }: { goldens?: string }) => {
      const counts = { approved: 0, unchanged: 0, refused: 0 }
      for (const approval of approveResults(folder, { patterns, goldens })) {
        counts[approval.status]++
        if (approval.status === 'refused') process.stderr.write(`Cannot approve ${approval.golden}: ${approval.why}.\n`)
        else process.stdout.write(`${approval.status} ${displayPath(approval.file)}\n`)
      }
      const sums = Object.entries(counts).flatMap(([status, count]) => (count > 0 ? [`${count} ${status}`] : []))
      process.stdout.write(`${sums.join(', ') || 'Nothing failed, so there is nothing to approve.'}\n`)
      if (counts.refused > 0) throw new TestsFailed()
    })
}
