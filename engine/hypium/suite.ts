/** The tests that a module declares, as a tree. */

/** A test or a hook. One that declares a parameter is given `done`, and ends when it calls that. */
export type Body = (done: () => void) => unknown

export interface Test {
  readonly name: string
  readonly body: Body
  readonly skipped: boolean
  readonly timeoutMs: number | undefined
}

export const HOOK_NAMES = ['beforeAll', 'afterAll', 'beforeEach', 'afterEach', 'beforeEachIt', 'afterEachIt'] as const
type HookName = (typeof HOOK_NAMES)[number] | 'beforeItSpecified' | 'afterItSpecified'

export interface Hook {
  readonly name: HookName
  readonly body: Body
  /** The names of the tests that it is for; all by default. */
  readonly only?: readonly unknown[]
}

export class Suite {
  readonly parent: Suite | undefined
  /** The names from the outermost suite down, joined by dots as Hypium does. */
  readonly name: string
  readonly skipped: boolean
  readonly tests: Test[] = []
  readonly suites: Suite[] = []
  readonly hooks: Hook[] = []

  constructor(parent?: Suite, name = '', skipped = false) {
    this.parent = parent
    this.name = parent?.name ? `${parent.name}.${name}` : name
    this.skipped = skipped || (parent?.skipped ?? false)
    parent?.suites.push(this)
  }

  hooksNamed(name: HookName, test?: Test): Hook[] {
    return this.hooks.filter((hook) => hook.name === name && (hook.only?.includes(test?.name) ?? true))
  }

  /** Of the hooks around a test, only `beforeEachIt` and `afterEachIt` reach into nested suites. */
  before(test: Test): Hook[] {
    const inherited = this.lineage().flatMap((suite) => suite.hooksNamed('beforeEachIt'))
    return [...this.hooksNamed('beforeItSpecified', test), ...inherited, ...this.hooksNamed('beforeEach')]
  }

  after(test: Test): Hook[] {
    const inherited = this.lineage()
      .reverse()
      .flatMap((suite) => suite.hooksNamed('afterEachIt'))
    return [...this.hooksNamed('afterItSpecified', test), ...this.hooksNamed('afterEach'), ...inherited]
  }

  /** Outermost first. */
  private lineage(): Suite[] {
    return [...(this.parent?.lineage() ?? []), this]
  }
}
