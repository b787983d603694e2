import { Command, CommanderError } from 'commander'
import { PageError, startJob, UsageError } from '../core/index.ts'
import manifest from '../package.json' with { type: 'json' }
import { addApprove } from './approve.ts'
import { withHint } from './hints.ts'
import { addHypium } from './hypium.ts'
import { addRender } from './render.ts'
import { addReport } from './report.ts'
import { addTest, TestsFailed } from './test.ts'
import { addTree } from './tree.ts'

const DONE = 0
const FAILED = 1
const WRONG_CALL = 2

const EXAMPLES = `
Examples:
  arkshot render entry/src/main/ets/pages/Index.ets  # writes Index.png
  arkshot render entry --do 'click Play' --density 1 -o play.gif
  arkshot test --update
  arkshot render --help                              # its options and steps`

/** Runs a command line, without the program's name, and gives the exit status. */
export async function run(args: readonly string[]): Promise<number> {
  const program = new Command('arkshot')
    .description('Run ArkUI pages on plain Node.js: an .ets file becomes a PNG, a GIF or a golden test.')
    .version(manifest.version)
    .addHelpText('after', EXAMPLES)
    .exitOverride()
  // Commands take this over as they are added.
  program.configureOutput({ outputError: (message, write) => write(withHint(message, args, program)) })
  addRender(program)
  addTree(program)
  addTest(program)
  addHypium(program)
  addReport(program)
  addApprove(program)
  try {
    await program.parseAsync(args, { from: 'user' })
    // Some commands open no page in this process.
    startJob()()
    return DONE
  } catch (error) {
    return report(error)
  }
}

function report(error: unknown): number {
  // Commander has printed its own message.
  if (error instanceof CommanderError) return error.exitCode === 0 ? DONE : WRONG_CALL
  if (error instanceof TestsFailed) return FAILED
  if (error instanceof PageError) process.stderr.write(`${error.message}\n`)
  else if (error instanceof UsageError || (error instanceof Error && 'syscall' in error)) {
    process.stderr.write(`error: ${error.message}\n`)
  } else throw error
  return error instanceof UsageError ? WRONG_CALL : FAILED
}
