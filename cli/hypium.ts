import type { Command } from 'commander'
import { runHypium, type TestResult } from '../engine/index.ts'
import { parseNumber, type SceneFlags, sceneOptionsOf, withSceneOptions } from './scene-options.ts'
import { TestsFailed } from './test.ts'

interface Flags extends SceneFlags {
  json?: boolean
  filter?: string
  timeout?: number
  quiet?: boolean
}

const EXAMPLES = `
Examples:
  arkshot hypium entry
  arkshot hypium entry --filter 'Player|Queue' --quiet
  arkshot hypium . --json --size 480x853 --density 1.5`

const MARKS = { passed: 'pass', failed: 'FAIL', skipped: 'skip' }

function printResult({ suite, name, status, message }: TestResult): void {
  process.stdout.write(`${MARKS[status]}  ${suite}#${name}\n${message ? `      ${message}\n` : ''}`)
}

export function addHypium(program: Command): void {
  const command = program
    .command('hypium')
    .description("run a module's Hypium tests, on the virtual clock")
    .argument('<module>', "the module's folder, or its project's")
    .option('--json', 'print JSON')
    .option('--filter <pattern>', "run only the tests whose 'suite#name' matches a regular expression")
    .option(
      '--timeout <ms>',
      "the limit of a test or a hook in virtual time (default: Test.json's, or 15000)",
      parseNumber,
    )
    .option('--quiet', "drop the app's console")
  withSceneOptions(command)
    .addHelpText('after', EXAMPLES)
    .action(async (folder: string, flags: Flags) => {
      const report = await runHypium({
        folder,
        options: { ...sceneOptionsOf(flags), ...(flags.quiet && { onConsole() {} }) },
        steps: flags.do ?? [],
        filter: flags.filter,
        timeoutMs: flags.timeout,
        onResult: flags.json ? undefined : printResult,
      })
      const summary = `\n${report.passed} passed, ${report.failed} failed, ${report.skipped} skipped`
      process.stdout.write(`${flags.json ? JSON.stringify(report, null, 2) : summary}\n`)
      if (report.failed > 0) throw new TestsFailed()
    })
}
