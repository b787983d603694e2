/** Finds a module's tests, and what the suite says about running them. */
import { existsSync, realpathSync } from 'node:fs'
import { join } from 'node:path'
import { fields, UsageError } from '../../core/index.ts'
import type { Project } from '../project/project.ts'
import { findFile } from '../project/resolve.ts'

const SOURCE_SETS = ['ohosTest', 'main']
const LISTS = ['ets/test/List.test', 'ets/MainAbility/test/List.test', 'ets/TestAbility/test/List.test']

export interface TestList {
  /** `List.test.ets` */
  readonly file: string
  /** The module's folder. */
  readonly folder: string
  /** Its `src/ohosTest` or `src/main`. */
  readonly sources: string
}

export function realFolder(folder: string): string {
  if (!existsSync(folder)) throw new UsageError(`There is no folder '${folder}'.`)
  return realpathSync(folder)
}

/** In a project's folder, the entry module comes first. */
export function findTestList(project: Project, written: string): TestList {
  const others = project.start === project.root ? project.modules : []
  for (const folder of [project.home?.folder ?? project.start, ...others.map((module) => module.folder)]) {
    for (const sources of SOURCE_SETS.map((name) => join(folder, 'src', name))) {
      const file = LISTS.map((path) => findFile(join(sources, path))).find(Boolean)
      if (file) return { file, folder, sources }
    }
  }
  throw new UsageError(`'${written}' has no ets/test/List.test.ets under src/ohosTest or src/main.`)
}

/** The timeout that `Test.json` has the device's test runner pass to Hypium, in ms. */
export function configuredTimeout(project: Project, { folder }: TestList): number | undefined {
  return [folder, project.root ?? folder]
    .map((each) => Number(fields(project.read(join(each, 'Test.json')).driver)['testcase-timeout']))
    .find((ms) => ms > 0)
}
