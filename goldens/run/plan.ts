/** Turns the scenes that were found, and the configuration, into one job for each golden. */
import { didYouMean, displayPath, UsageError } from '../../core/index.ts'
import type { FoundScene } from '../../engine/index.ts'
import { clashKey, goldenFile, goldenName, portablePath } from '../store/names.ts'
import type { Scenario } from './config.ts'
import { byCodeUnit, matcherOf, stemOf } from './discover.ts'
import type { Answer, CheckJob, SurveyJob } from './jobs.ts'
import { anchored } from './load-config.ts'
import { variantsOf } from './matrix.ts'
import type { Project } from './project.ts'

export type Surveys = ReadonlyMap<string, Answer<SurveyJob>>

export interface Plan {
  /** Sorted by name. */
  readonly jobs: readonly CheckJob[]
  /** A sentence for each scenario that fits none of the scenes. */
  readonly unused: readonly string[]
}

export function goldenOf({ request }: CheckJob): string {
  return goldenFile(request.goldens, request.name, request.kind)
}

function jobsOf(project: Project, file: string, scene: FoundScene, scenario: Partial<Scenario>): CheckJob[] {
  const { root, config, asked, goldens, results, options } = project
  const { kind = 'still', at, duration, fps, node, tolerance = config.tolerance } = scenario
  const masks = [...(config.masks ?? []), ...(scenario.masks ?? [])]
  const subject = { kind, duration, fps, node, ...(kind !== 'tree' && { tolerance, masks }) }
  const steps = [...(asked.steps ?? []), ...(scenario.steps ?? [])]
  const folders = stemOf(root, file)
  const last = [folders.pop(), scene.struct, scenario.name].filter(Boolean).join('.')
  return variantsOf(scenario.matrix ?? config.matrix ?? {}, anchored(scenario.options, root)).map((variant) => {
    const name = goldenName(...folders, last + variant.suffix)
    const request = { ...subject, name, goldens, results, root, source: file, update: asked.update }
    const { struct, previewOptions: preview } = scene
    return { job: 'check', file, struct, preview, options, overrides: variant.options, steps, at, request }
  })
}

function refuseClashes(jobs: readonly CheckJob[]): void {
  const owners = new Map<string, CheckJob>()
  for (const job of jobs) {
    const key = clashKey(goldenOf(job))
    const owner = owners.get(key)
    owners.set(key, job)
    if (!owner) continue
    const [golden, first, second] = [goldenOf(job), owner.file, job.file].map(displayPath)
    const problem =
      first === second
        ? `${first} would use the golden ${golden} twice. Give its previews, scenarios and matrix values distinct names`
        : `${first} and ${second} would share the golden ${golden}. Rename or exclude one`
    throw new UsageError(`${problem}; names that differ only in case count as the same.`)
  }
}

export function planJobs(project: Project, surveys: Surveys): Plan {
  const scenarios = (project.config.scenarios ?? []).map((scenario) => {
    return { scenario, fits: matcherOf([scenario.scene].flat()), used: false }
  })
  const jobs = [...surveys].flatMap(([file, survey]) => {
    const path = portablePath(project.root, file)
    const own = scenarios.filter(({ fits }) => fits(path))
    // What a broken file declares is unknown, so its scenarios are not at fault.
    if ('fault' in survey || survey.broken) for (const each of own) each.used = true
    if ('fault' in survey) {
      return jobsOf(project, file, { previewOptions: false }, { matrix: {} }).map((job) => ({ ...job, ...survey }))
    }
    const main = survey.scenes.find(({ struct }) => struct === undefined) ?? survey.scenes[0]
    return survey.scenes.flatMap((scene) => {
      const chosen = own.filter(({ scenario: { struct } }) => (struct ? struct === scene.struct : scene === main))
      for (const each of chosen) each.used = true
      const all = chosen.map(({ scenario }) => scenario)
      const plain = all.some(({ name }) => name === undefined) ? [] : [{}]
      return [...plain, ...all].flatMap((scenario) => jobsOf(project, file, scene, scenario))
    })
  })
  jobs.sort((a, b) => byCodeUnit(a.request.name, b.request.name))
  refuseClashes(jobs)
  const unused = scenarios.flatMap(({ scenario: { scene, struct }, used }, index) => {
    if (used) return []
    const paths = [...surveys.keys()].map((file) => portablePath(project.root, file))
    const hint = struct ? '' : didYouMean(String(scene), paths)
    return `scenarios[${index}] is for ${struct ? `the @Preview ${struct} in ` : ''}'${scene}', but no such scene was found.${hint}`
  })
  return { jobs, unused }
}
