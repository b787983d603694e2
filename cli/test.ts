import { join } from 'node:path'
import type { Command } from 'commander'
import { displayPath } from '../core/index.ts'
import { type Checked, explainFailure, type RunListener, type RunOptions, type RunSummary } from '../goldens/index.ts'
import { parseNumber, type SceneFlags, STEPS_HELP, sceneOptionsOf, withSceneOptions } from './scene-options.ts'

interface Flags extends SceneFlags, Omit<RunOptions, 'shard'> {
  shard?: string
  watch?: boolean
}

/** The command has said all there is to say, and ends with status 1. */
export class TestsFailed extends Error {}

const EXAMPLES = `
Examples:
  arkshot test --update  # write a golden for every page, preview and scene
  arkshot test           # compare them
  arkshot test entry/src/main/ets/pages --watch
  arkshot test --shard 2/4 --results results-2`

const CLEAR_LINE = '\r\x1b[K'

/** Results go to standard output, and the pages' warnings and console to standard error. */
function printerFor({ prune }: Flags): Required<RunListener> & { onSummary(summary: RunSummary): void } {
  const { stdout, stderr } = process
  const terminal = stderr.isTTY && process.env.TERM !== 'dumb'
  const print = (stream: NodeJS.WriteStream, ...lines: string[]): void => {
    if (lines.length === 0) return
    if (terminal) stderr.write(CLEAR_LINE)
    stream.write(`${lines.join('\n')}\n`)
  }
  const indent = (text: string): string => text.replace(/^(?=.)/gm, '  ')
  return {
    onProgress(done, total) {
      if (terminal) stderr.write(`${CLEAR_LINE}${done} of ${total}`)
    },
    onResult({ outcome, log }: Checked) {
      const { name, kind, status } = outcome
      const title = kind === 'still' ? name : `${name} (${kind})`
      if (log.length > 0) print(stderr, `${title}:`, ...log.map(indent))
      if (status === 'failed') print(stdout, `FAILED ${title}`, indent(explainFailure(outcome)), '')
      else if (status !== 'passed') print(stdout, `${status} ${title}`)
    },
    onSummary({ counts: { passed, failed, written, updated }, obsolete, unread, results, approvable }) {
      print(stderr, ...unread.map((sentence) => `warning: ${sentence}`))
      print(stdout, ...(obsolete ?? []).map((file) => `${prune ? 'removed' : 'obsolete'} ${displayPath(file)}`))
      if (!prune && obsolete?.length) print(stdout, 'No scene has those goldens. --prune removes them.')
      if (prune && !obsolete)
        print(
          stderr,
          'Nothing was pruned: that takes a run of the whole project, with no filter, shard or unreadable folder.',
        )
      if (failed > 0) print(stdout, `See ${displayPath(join(results, 'report.html'))}.`)
      if (approvable)
        print(stdout, `To accept what changed, run \`arkshot approve ${displayPath(results)}\`, or add --update.`)
      if (written + updated > 0) print(stdout, `${written} written, ${updated} updated`)
      print(stdout, `${passed + written + updated} passed, ${failed} failed`)
    },
  }
}

async function test(paths: string[], flags: Flags): Promise<void> {
  const { parseShard, runGoldens, watchGoldens } = await import('../goldens/index.ts')
  const { config, goldens, results, update, prune, filter, workers, timeout } = flags
  const shard = flags.shard === undefined ? undefined : parseShard(flags.shard)
  const scene = { options: sceneOptionsOf(flags), steps: flags.do }
  const options = { paths, config, goldens, results, update, prune, filter, shard, workers, timeout, ...scene }
  const printer = printerFor(flags)
  if (flags.watch) {
    const waiting = 'Waiting for a file to be saved. Ctrl-C ends it.\n'
    return watchGoldens(options, {
      ...printer,
      onSummary(summary) {
        printer.onSummary(summary)
        process.stderr.write(waiting)
      },
      onFault: ({ message }) => process.stderr.write(`error: ${message}\n${waiting}`),
    })
  }
  const summary = await runGoldens(options, printer)
  printer.onSummary(summary)
  if (summary.counts.failed > 0) throw new TestsFailed()
}

export function addTest(program: Command): void {
  const command = program
    .command('test')
    .description('compare each @Entry page, @Preview component and TypeScript scene with its golden')
    .argument('[paths...]', 'files and folders to search (default: the whole project)')
    .option('-u, --update', 'write the goldens that are missing or have changed')
    .option('--prune', 'remove obsolete goldens, after a complete run')
    .option('--watch', 'keep running, and check what each saved file affects')
    .option('--filter <text>', 'only the goldens whose names contain this')
    .option('--shard <I/N>', 'only part I of N, counted from 1')
    .option('--goldens <dir>', 'where the goldens are (default: goldens)')
    .option('--results <dir>', 'where to leave the results and the report (default: arkshot-results)')
    .option('--config <file>', 'the configuration (default: the nearest arkshot.config.*, if any)')
    .option('--workers <N>', 'how many processes render at once (default: one for each core)', parseNumber)
    .option('--timeout <ms>', 'the real time that a golden may take (default: 15000; an animation, 60000)', parseNumber)
  withSceneOptions(command).addHelpText('after', `${STEPS_HELP}\n${EXAMPLES}`).action(test)
}
