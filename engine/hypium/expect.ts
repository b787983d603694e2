import { fields } from '../../core/index.ts'
import type { World } from '../page/world.ts'
import { MATCHERS, type Matcher, type Outcome, PROMISE_MATCHERS, type Settled, shown } from './matchers.ts'
import { sessionOf } from './session.ts'

/** `expect(actual)`. `custom` holds the assertions that the tests have registered. */
export function expectation(world: World, custom: ReadonlyMap<string, Matcher>, actual: unknown): object {
  const session = sessionOf(world)
  let negated = false
  let note = ''

  const judge = (subject: () => string, [holds, wanted]: Outcome): void => {
    session.verdict.assertions++
    if (holds !== negated) return
    throw session.failure(`${note}Expected ${subject()} ${negated ? 'not ' : ''}${wanted}.`, 'AssertException')
  }

  const assertions: Record<string, unknown> = {
    not() {
      negated = true
      return self
    },
    message(text: unknown) {
      note = `${String(text)}: `
      return self
    },
  }
  for (const [name, match] of [...Object.entries(MATCHERS), ...custom]) {
    assertions[name] = (...args: unknown[]) => judge(() => shown(actual), match(actual, ...args))
  }
  for (const [name, match] of Object.entries(PROMISE_MATCHERS)) {
    assertions[name] = (...args: unknown[]) => {
      if (typeof fields(actual).then !== 'function')
        return world.Promise.resolve().then(() => judge(() => shown(actual), [false, 'to be a promise']))
      return stateOf(world, actual, name !== 'assertPromiseIsPending').then((settled) => {
        const subject = (): string =>
          `a ${settled.state} promise${settled.state === 'pending' ? '' : ` (${shown(settled.value)})`}`
        judge(subject, match(settled, ...args))
      })
    }
  }
  const self = session.strict('expect(…)', assertions)
  return self
}

function stateOf(world: World, promise: unknown, wait: boolean): Promise<Settled> {
  const pending = {}
  return world.Promise.race(wait ? [promise] : [promise, pending]).then(
    (value): Settled => (value === pending ? { state: 'pending' } : { state: 'resolved', value }),
    (value): Settled => ({ state: 'rejected', value }),
  )
}
