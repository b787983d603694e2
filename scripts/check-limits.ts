/**
 * Takes the built command line over each limit, under a cap on memory and time, and then interrupts each kind of output.
 *
 *     npm run check:limits [-- PATTERN]
 *
 * With a pattern, only the checks whose names match it run. It needs Linux, GNU time, ffmpeg and user namespaces.
 */
import assert from 'node:assert/strict'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { runCapped } from './limits/capped.ts'
import { CASES, type Case } from './limits/cases.ts'
import { TRIALS } from './limits/losses.ts'

const MAX_PEAK_MB = 2200
const wanted = new RegExp(process.argv[2] ?? '')

/** `attempt` is given an empty project, and may give figures to print. */
async function check(name: string, attempt: (folder: string) => Promise<unknown>): Promise<void> {
  if (!wanted.test(name)) return
  const folder = mkdtempSync(join(tmpdir(), 'arkshot-limits-'))
  try {
    writeFileSync(join(folder, 'package.json'), '{}')
    console.log(`ok    ${name.padEnd(36)}${(await attempt(folder)) ?? ''}`.trimEnd())
  } catch (error) {
    console.log(`FAIL  ${name}\n${(error as Error).message.slice(0, 1500)}`)
    process.exitCode = 1
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}

async function measure({ files, args, status, says }: Case, folder: string): Promise<string> {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), content)
  }
  const run = await runCapped(folder, args)
  const figures = `${run.seconds.toFixed(1).padStart(5)} s ${String(run.peakMb).padStart(5)} MB`
  const sound = run.status === status && says.test(run.output) && run.peakMb <= MAX_PEAK_MB
  assert.ok(sound, `Status ${run.status} after ${figures}:\n${run.output}`)
  return figures
}

for (const each of CASES) await check(each.name, (folder) => measure(each, folder))
for (const [name, trial] of TRIALS) await check(name, trial)
