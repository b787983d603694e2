/** Runs the tests that have been collected, one after another in one app, moving virtual time as they wait. */
import { fields, nextTurn, PageError } from '../../core/index.ts'
import { Timeline } from '../page/timeline.ts'
import type { World } from '../page/world.ts'
import { located, type Session, sessionOf, Verdict } from './session.ts'
import type { Body, Hook, Suite, Test } from './suite.ts'

export interface TestResult {
  suite: string
  name: string
  status: 'passed' | 'failed' | 'skipped'
  message?: string
}

interface RunPlan {
  /** For each test and each hook, in virtual time. */
  readonly timeoutMs: number
  /** Tests that it refuses are left out of the results. */
  selects(suite: string, name: string): boolean
  onResult(result: TestResult): void
}

/** Each stop takes seconds. After so many, the fault is likely the app's, and the remaining tests fail at once. */
const MAX_STOPS = 3

export class Runner {
  private readonly world: World
  private readonly session: Session
  private readonly timeline: Timeline
  private readonly plan: RunPlan
  private stops = 0

  constructor(world: World, plan: RunPlan) {
    this.world = world
    this.session = sessionOf(world)
    this.timeline = new Timeline(world)
    this.plan = plan
  }

  /** As in Hypium, a suite's own tests come before its nested suites. `broken` is the failure of an outer `beforeAll`. */
  async run(suite: Suite = this.session.root, broken?: string): Promise<void> {
    const live = broken === undefined && this.hasWork(suite)
    const failure = live ? await this.runSuiteHooks(suite.hooksNamed('beforeAll')) : broken
    for (const test of this.selected(suite)) {
      const report = (status: TestResult['status'], message?: string): void =>
        this.plan.onResult({ suite: suite.name, name: test.name, status, ...(message && { message }) })
      if (test.skipped || suite.skipped) report('skipped')
      else if (failure !== undefined) report('failed', failure)
      else report(...(await this.runTest(suite, test)))
    }
    for (const inner of suite.suites) await this.run(inner, failure)
    const message = live ? await this.runSuiteHooks(suite.hooksNamed('afterAll')) : undefined
    if (message) this.plan.onResult({ suite: suite.name, name: '(afterAll)', status: 'failed', message })
  }

  private selected(suite: Suite): Test[] {
    return suite.tests.filter((test) => this.plan.selects(suite.name, test.name))
  }

  private hasWork(suite: Suite): boolean {
    if (suite.skipped) return false
    return this.selected(suite).some((test) => !test.skipped) || suite.suites.some((inner) => this.hasWork(inner))
  }

  private async runSuiteHooks(hooks: readonly Hook[]): Promise<string | undefined> {
    this.session.verdict = new Verdict()
    await this.runHooks(hooks)
    return this.session.verdict.failure
  }

  private async runTest(suite: Suite, test: Test): Promise<[TestResult['status'], (string | undefined)?]> {
    const verdict = new Verdict()
    this.session.verdict = verdict
    const ready = await this.runHooks(suite.before(test))
    verdict.assertions = 0
    if (ready) await this.runBody(test.body, 'The test', test.timeoutMs)
    await this.runHooks(suite.after(test))
    if (verdict.failure !== undefined) return ['failed', verdict.failure]
    if (verdict.skipReason !== undefined) return ['skipped', verdict.skipReason]
    return verdict.assertions > 0 ? ['passed'] : ['failed', 'The test ended, and no assertion had run.']
  }

  private async runHooks(hooks: readonly Hook[]): Promise<boolean> {
    for (const { name, body } of hooks) if (!(await this.runBody(body, name))) return false
    return true
  }

  /** Whether it came to its end, neither throwing nor running out of time. */
  private async runBody(body: Body, what: string, timeoutMs: number = this.plan.timeoutMs): Promise<boolean> {
    const { world } = this
    const { verdict } = this.session
    const deadlineMs = world.clock.nowMs + timeoutMs
    if (world.watchdog.stopped && ++this.stops < MAX_STOPS) world.watchdog.release()
    world.watchdog.startStep()
    let completed: boolean | undefined
    const done = (): void => {
      completed ??= true
    }
    new world.Promise((resolve) => resolve(body(done))).then(
      () => body.length === 0 && done(),
      (thrown: unknown) => {
        completed ??= false
        if (fields(thrown).name === 'SkipError') verdict.skipReason = String(fields(thrown).message)
        else verdict.fail(this.describe(thrown))
      },
    )
    for (await this.rest(); completed === undefined; await this.rest()) {
      if (world.watchdog.stopped) return false
      const timer = world.clock.advance(deadlineMs)
      if (!timer) {
        verdict.fail(`${what} timed out after ${timeoutMs} ms of virtual time.`)
        return false
      }
      this.guarded(() => world.watchdog.startTimer())
      this.guarded(() => world.update())
      this.guarded(timer.run)
    }
    return completed && !world.watchdog.stopped
  }

  private async rest(): Promise<void> {
    const { session } = this
    try {
      await this.timeline.rest()
      while (session.starting) {
        const { starting } = session
        session.starting = undefined
        await starting
        await this.timeline.rest()
      }
      this.world.reporter.checkStrict()
    } catch (thrown) {
      this.session.verdict.fail(this.describe(thrown))
      await nextTurn()
    }
  }

  /** An error that would end the app on a device fails the running test, and the run goes on. */
  private guarded(action: () => void): void {
    try {
      action()
    } catch (thrown) {
      this.session.verdict.fail(this.describe(thrown))
    }
  }

  private describe(thrown: unknown): string {
    const error = this.world.reporter.explain(thrown)
    const [first] = error instanceof PageError ? error.diagnostics : []
    return first ? located(first.message, first.location) : error.message
  }
}
