import { formatLocation, type SourceLocation } from '../../core/index.ts'
import type { World } from '../page/world.ts'
import { Suite } from './suite.ts'

/** What has been noted while a test, or a hook of a whole suite, runs. */
export class Verdict {
  assertions = 0
  /** The first, since later ones tend to follow from it. */
  failure: string | undefined
  skipReason: string | undefined

  fail(message: string): void {
    this.failure ??= message
  }
}

/** The state of one app's test run, shared by the framework, the driver and the runner. Ask through `sessionOf`. */
export class Session {
  readonly root: Suite = new Suite()
  /** The suite whose `describe` is running. */
  declaring: Suite = this.root
  /** Whether the app itself has handed its tests to `Hypium.hypiumTest`. */
  handedOver = false
  verdict: Verdict = new Verdict()
  /** Set by whoever has launched the app. */
  startAbility: ((want: unknown) => Promise<void>) | undefined
  /** An ability that is starting. Time stands still until it has. */
  starting: Promise<void> | undefined
  private readonly world: World

  constructor(world: World) {
    this.world = world
  }

  /** Fails the running test, even if it catches the error that this returns for it to throw. */
  failure(message: string, name = 'Error'): Error {
    const error = Object.assign(new Error(message), { name })
    this.verdict.fail(located(message, this.world.reporter.caller()))
    return error
  }

  /** `target`, on which calling a method that it lacks fails the test. */
  strict<T extends object>(what: string, target: T): T {
    return new Proxy(target, {
      get: (known, key, receiver) => {
        if (key in known || typeof key === 'symbol' || key === 'then' || key === 'toJSON')
          return Reflect.get(known, key, receiver)
        return this.unsupported(`${what}.${key}`)
      },
    })
  }

  /** A function or class that fails the test that uses it. */
  unsupported(name: string): object {
    const refuse = (): never => {
      throw this.failure(`${name} is unknown or not supported.`)
    }
    return new Proxy(class {}.bind(null), {
      apply: refuse,
      construct: refuse,
      get: (_target, key) =>
        typeof key === 'symbol' || key === 'then' ? undefined : this.unsupported(`${name}.${key}`),
    })
  }
}

export function located(message: string, location: SourceLocation | undefined): string {
  return location ? `${message} (${formatLocation(location)})` : message
}

const newSession = (world: World): Session => new Session(world)

export function sessionOf(world: World): Session {
  return world.once(newSession)
}
