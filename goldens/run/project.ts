/** Joins the command line, the configuration and the defaults. */
import { existsSync, realpathSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { basename, dirname, join, resolve } from 'node:path'
import { parseStep, resolveSettings } from '../../engine/index.ts'
import { DEFAULT_RESULTS_FOLDER } from '../store/results.ts'
import { checkTimeout, checkWorkers } from './check-config.ts'
import type { ConfigOptions } from './config.ts'
import type { Scope } from './discover.ts'
import { anchored, type LoadedConfig, loadConfig, overlaid } from './load-config.ts'
import type { Shard } from './shard.ts'

/** What `arkshot test` is asked to do. */
export interface RunOptions {
  /** Where the paths below start; the working folder by default. */
  readonly cwd?: string | undefined
  /** Files and folders. With none, the whole project. */
  readonly paths?: readonly string[] | undefined
  readonly config?: string | undefined
  readonly goldens?: string | undefined
  readonly results?: string | undefined
  readonly update?: boolean | undefined
  readonly prune?: boolean | undefined
  /** Only the goldens whose names contain it, in any case. */
  readonly filter?: string | undefined
  readonly shard?: Shard | undefined
  readonly workers?: number | undefined
  readonly timeout?: number | undefined
  readonly options?: ConfigOptions | undefined
  /** Done on every page, before a scenario's own. */
  readonly steps?: readonly string[] | undefined
}

/** All paths are absolute. */
export interface Project extends LoadedConfig, Scope {
  readonly asked: RunOptions
  readonly paths: readonly string[]
  readonly goldens: string
  readonly options: ConfigOptions
  readonly workers: number
  readonly timeoutMs: number | undefined
}

/** The real path of a folder that may not exist yet, so that it compares with the root's. */
function real(path: string): string {
  return existsSync(path) || dirname(path) === path ? realpathSync(path) : join(real(dirname(path)), basename(path))
}

/** Throws a UsageError for whatever would make every page fail. */
export async function openProject(asked: RunOptions): Promise<Project> {
  const { cwd = process.cwd(), paths = [] } = asked
  if (asked.workers !== undefined) checkWorkers(asked.workers, '--workers')
  if (asked.timeout !== undefined) checkTimeout(asked.timeout, '--timeout')
  for (const step of asked.steps ?? []) parseStep(step)
  const loaded = await loadConfig(cwd, asked.config)
  const { config, root } = loaded
  const options = overlaid(anchored(config.options, root), anchored(asked.options, cwd))
  resolveSettings(options)
  const folder = (key: 'goldens' | 'results', byDefault: string): string =>
    real(asked[key] === undefined ? resolve(root, config[key] ?? byDefault) : resolve(cwd, asked[key]))
  return {
    ...loaded,
    asked,
    paths: paths.length > 0 ? paths.map((path) => resolve(cwd, path)) : [root],
    include: config.include,
    exclude: config.exclude,
    goldens: folder('goldens', 'goldens'),
    results: folder('results', DEFAULT_RESULTS_FOLDER),
    options,
    workers: asked.workers ?? config.workers ?? availableParallelism(),
    timeoutMs: asked.timeout ?? config.timeout,
  }
}
