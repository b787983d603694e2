import { displayPath, fields, pageError, UsageError } from '../../core/index.ts'
import { Abilities } from '../app/ability.ts'
import { App } from '../app/app.ts'
import { OpenPage } from '../page/page.ts'
import { positive, resolveSettings, type SceneOptions } from '../page/settings.ts'
import { World } from '../page/world.ts'
import { Project } from '../project/project.ts'
import { framework } from './framework.ts'
import { configuredTimeout, findTestList, realFolder, type TestList } from './locate.ts'
import { Runner, type TestResult } from './runner.ts'
import { sessionOf } from './session.ts'

/** What DevEco Studio passes to Hypium, whose own default of 5 s a UI test soon uses up. */
const DEFAULT_TIMEOUT_MS = 15_000
const SPECIFIERS = ['@ohos/hypium', '@ohos/hypium/index', 'hypium', 'hypium/index', 'deccjsunit/index']

export interface HypiumJob {
  /** A module's folder, or a project's. */
  readonly folder: string
  readonly options?: SceneOptions
  /** Done once the app has started, before the first test. */
  readonly steps?: readonly string[]
  /** A regular expression that `suite#name` has to match. */
  readonly filter?: string | undefined
  readonly timeoutMs?: number | undefined
  readonly onResult?: ((result: TestResult) => void) | undefined
}

interface HypiumReport {
  passed: number
  failed: number
  skipped: number
  tests: TestResult[]
}

/** Starts a module's app and runs its Hypium tests in it. It throws only if they cannot be started. */
export async function runHypium(job: HypiumJob): Promise<HypiumReport> {
  const pattern = patternOf(job.filter)
  const world = new World(resolveSettings(job.options ?? {}))
  const project = new Project(world, realFolder(job.folder))
  const list = findTestList(project, job.folder)
  const timeoutMs = positive('The timeout', job.timeoutMs ?? configuredTimeout(project, list) ?? DEFAULT_TIMEOUT_MS)
  const report: HypiumReport = { passed: 0, failed: 0, skipped: 0, tests: [] }
  const page = new OpenPage(world)
  try {
    await launch(page, project, list)
    await page.do(...(job.steps ?? []))
    await new Runner(world, {
      timeoutMs,
      selects: (suite, name) => pattern.test(`${suite}#${name}`),
      onResult(result) {
        report[result.status]++
        report.tests.push(result)
        job.onResult?.(result)
      },
    }).run()
  } finally {
    await page.close()
  }
  if (report.tests.length > 0) return report
  if (job.filter !== undefined) throw new UsageError(`No test matches '${job.filter}'.`)
  throw pageError('no-tests', `${displayPath(list.file)} declares no tests.`)
}

function patternOf(filter = ''): RegExp {
  try {
    return new RegExp(filter)
  } catch {
    throw new UsageError(`The filter '${filter}' is not a regular expression.`)
  }
}

/**
 * Test sources with pages of their own start as the app, as on the device, and the module's ability when a test asks.
 * Otherwise the module itself starts. If the app does not hand its tests to Hypium, the list is asked for them.
 */
async function launch(page: OpenPage, project: Project, list: TestList): Promise<void> {
  const { world } = page
  const session = sessionOf(world)
  const hasPages = project.moduleAround(list.sources)?.pages.length
  const app = await page.act(() => new App(page, hasPages ? list.sources : list.folder))
  const hypium = { ...framework(world), __esModule: true }
  for (const specifier of SPECIFIERS) app.loader.provide(specifier, hypium)

  const { module } = app.project
  const started = new Set([module?.ability?.name])
  session.startAbility = async (want) => {
    const name = String(fields(want).abilityName)
    const isIt = (known: string | undefined): boolean => known?.split('.').at(-1) === name.split('.').at(-1)
    if ([...started].some(isIt)) return
    const owner = app.project.modules.find(({ ability }) => isIt(ability?.name))
    if (!owner) throw session.failure(`The ability '${name}' cannot be started: it is no module's entry ability.`)
    started.add(name)
    session.starting = new Abilities(world, app.loader).start(owner)
    await session.starting
  }

  if (module?.pages.length) await page.act(() => app.start())
  if (session.handedOver) return
  session.handedOver = true
  await page.act(() => {
    const declare = app.loader.load(list.file).exports.default
    if (typeof declare === 'function') declare()
  })
}
