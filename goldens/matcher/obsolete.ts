import { dirname } from 'node:path'
import type { TestModule, Vitest } from 'vitest/node'
import { findObsolete } from '../store/ownership.ts'
import { type Claim, defaultFolder } from './run-context.ts'

/** A test that failed or was skipped may not have come to its goldens. */
function ranThrough(module: TestModule): boolean {
  const tests = [...module.children.allTests()]
  return module.ok() && tests.every((test) => test.result().state === 'passed' || test.options.mode === 'todo')
}

async function isComplete(vitest: Vitest, modules: readonly TestModule[]): Promise<boolean> {
  const { shard, project } = vitest.config
  if (shard || project.length > 0 || vitest.getGlobalTestNamePattern()) return false
  const ran = new Set(modules.map(({ moduleId }) => moduleId))
  return (await vitest.globTestSpecifications()).every(({ moduleId }) => ran.has(moduleId))
}

/** The matcher's goldens that no test used, as absolute paths. None after a filtered or sharded run. */
export async function obsoleteAfter(
  vitest: Vitest,
  modules: readonly TestModule[],
  claims: readonly Claim[],
  results: string,
): Promise<string[]> {
  if (!(await isComplete(vitest, modules))) return []
  const unfinished = modules.filter((module) => !ranThrough(module)).map(({ moduleId }) => defaultFolder(moduleId))
  // A test file that is gone leaves its folder beside those of the others.
  const defaults = modules.map(({ moduleId }) => dirname(defaultFolder(moduleId)))
  // Any test may use a folder that one has named, so those are searched only when all ran.
  const named = claims.filter(({ folder, testFile }) => folder !== defaultFolder(testFile)).map(({ folder }) => folder)
  const spared = unfinished.length > 0 ? [...unfinished, ...named] : []
  const folders = [...new Set([...defaults, ...named])].filter((folder) => !spared.includes(folder))
  const used = [...claims.map(({ golden }) => golden), ...spared, results]
  return [...new Set(folders.flatMap((folder) => findObsolete(folder, used, 'vitest')))].sort()
}
