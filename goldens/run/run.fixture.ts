import { readdirSync, statSync } from 'node:fs'
import { join, sep } from 'node:path'
import { pathToFileURL } from 'node:url'
import { folderWith } from '../../core/folder.fixture.ts'
import { entry } from '../../engine/page/page.fixture.ts'
import { bundled } from '../bundle.fixture.ts'
import type * as Goldens from '../index.ts'
import type { Outcome } from '../outcome.ts'
import type { RunOptions } from './project.ts'

export const SMALL = { size: { width: 20, height: 10 }, density: 1 }

export const box = (color: string, members = ''): string =>
  entry(`Row().id('a').width(10).height(10).backgroundColor('${color}')`, members)

export const preview = (name: string, args = ''): string =>
  `@Preview${args} @Component struct ${name} { build() { Row().width(8).height(8).backgroundColor('#00F') } }\n`

/** A project's folder. Its package.json ends the search for a configuration. */
export const projectWith = (files: Record<string, string | Uint8Array>): string =>
  folderWith({ 'package.json': '{}', ...files })

/** Call it at the top of a test file. What it gives comes from a bundle, so that the workers start quickly. */
export async function bundledRunner() {
  const { goldens } = bundled({ goldens: 'goldens/index.ts' })
  const { runGoldens, watchGoldens }: typeof Goldens = await import(pathToFileURL(goldens).href)
  async function runIn(cwd: string, options: RunOptions = {}) {
    const outcomes: Outcome[] = []
    const summary = await runGoldens(
      { cwd, options: SMALL, workers: 1, ...options },
      { onResult: ({ outcome }) => outcomes.push(outcome) },
    )
    return { ...summary, outcomes, lines: outcomes.map(({ name, status, reason }) => `${name} ${reason ?? status}`) }
  }
  return { runIn, watchGoldens }
}

export function filesIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => statSync(join(folder, path)).isFile())
    .map((path) => path.replaceAll(sep, '/'))
    .sort()
}
