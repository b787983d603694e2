/** `@ohos/hypium`. It only collects the tests: `runner.ts` runs them. */
import type { World } from '../page/world.ts'
import { expectation } from './expect.ts'
import type { Matcher } from './matchers.ts'
import { sessionOf } from './session.ts'
import { type Body, HOOK_NAMES, Suite } from './suite.ts'

type CustomAssertion = (actual: unknown, expected: unknown) => { pass: unknown; message?: string }

/** One bit for each name, from `firstBit` up. */
function flags(firstBit: number, names: string): Record<string, number> {
  return Object.fromEntries(names.split(' ').map((name, index) => [name, 1 << (firstBit + index)]))
}

const TEST_TYPES =
  'FUNCTION PERFORMANCE POWER RELIABILITY SECURITY GLOBAL COMPATIBILITY USER STANDARD SAFETY RESILIENCE'
const UNSUPPORTED = [
  'MockKit',
  'when',
  'ArgumentMatchers',
  'MockSetup',
  'Core',
  'DataDriver',
  'ExpectExtend',
  'OhReport',
]

export function framework(world: World): object {
  const session = sessionOf(world)
  const custom = new Map<string, Matcher>()
  const shared = new Map<unknown, unknown>()

  const suite = (skipped: boolean) => (name: unknown, declare: () => unknown) => {
    const outer = session.declaring
    session.declaring = new Suite(outer, String(name), skipped)
    try {
      declare()
    } catch (thrown) {
      // The other suites still run; this one is reported as a test that fails.
      test(false)('(describe)', 0, () => world.Promise.reject(thrown))
    } finally {
      session.declaring = outer
    }
  }
  const test = (skipped: boolean) => (name: unknown, _flags: unknown, body: Body, timeout?: unknown) => {
    const timeoutMs = typeof timeout === 'number' && timeout > 0 && Number.isFinite(timeout) ? timeout : undefined
    session.declaring.tests.push({ name: String(name), body, skipped, timeoutMs })
  }
  const specified = (name: 'beforeItSpecified' | 'afterItSpecified') => (names: unknown, body: Body) => {
    session.declaring.hooks.push({ name, body, only: [names].flat() })
  }

  return {
    ...Object.fromEntries(UNSUPPORTED.map((name) => [name, session.unsupported(name)])),
    ...Object.fromEntries(
      HOOK_NAMES.map((name) => [name, (body: Body) => void session.declaring.hooks.push({ name, body })]),
    ),
    beforeItSpecified: specified('beforeItSpecified'),
    afterItSpecified: specified('afterItSpecified'),
    describe: suite(false),
    xdescribe: suite(true),
    it: test(false),
    xit: test(true),
    expect: (actual: unknown) => expectation(world, custom, actual),
    DEFAULT: 0,
    TestType: flags(0, TEST_TYPES),
    Size: flags(16, 'SMALLTEST MEDIUMTEST LARGETEST'),
    Level: flags(24, 'LEVEL0 LEVEL1 LEVEL2 LEVEL3 LEVEL4'),
    SkipError: class extends Error {
      override name = 'SkipError'
    },
    SysTestKit: session.strict('SysTestKit', { actionStart() {}, actionEnd() {} }),
    Hypium: session.strict('Hypium', {
      hypiumTest(_delegator: unknown, _arguments: unknown, declare: () => unknown) {
        // A page that hands the tests over may be built again when a test returns to it.
        if (session.handedOver) return
        session.handedOver = true
        declare()
      },
      setTimeConfig() {},
      set: (key: unknown, value: unknown) => void shared.set(key, value),
      get: (key: unknown) => shared.get(key),
      registerAssert(assertion: CustomAssertion) {
        custom.set(assertion.name, (actual, expected) => {
          const { pass, message } = assertion(actual, expected)
          return [Boolean(pass), `to pass ${assertion.name}${message ? `: ${message}` : ''}`]
        })
      },
      unregisterAssert(assertion: CustomAssertion | string) {
        if (assertion === 'all') custom.clear()
        else custom.delete(typeof assertion === 'string' ? assertion : assertion.name)
      },
    }),
  }
}
