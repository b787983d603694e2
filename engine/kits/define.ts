/** How a part of the system's API is declared. Everything in it is made for one page, on first use. */
import type { World } from '../page/world.ts'

export { businessError } from '../../core/index.ts'

export type PerPage<T = unknown> = (world: World) => T

export interface SystemModule {
  /** Its own names, such as `@ohos.promptAction`. */
  readonly specifiers: readonly string[]
  /** The `@kit.*` that exports it too. */
  readonly kit: string
  /** The name of its default export in the kit. Without one, the kit exports each of its members. */
  readonly name?: string
  /** A member that it lacks is inert, and warns when it is called. */
  readonly members: PerPage<object>
}

export interface Kit {
  readonly modules?: readonly SystemModule[]
  /** Names that a page uses without importing them. */
  readonly globals?: Readonly<Record<string, PerPage>>
  /** Members of the `UIContext`. */
  readonly uiContext?: Readonly<Record<string, PerPage>>
}

/** A system call in both its forms: it returns a promise, unless its last argument is an `(error, result)` callback. */
export function promiseOrCallback<Args extends unknown[]>(
  world: Pick<World, 'Promise'>,
  call: (...args: Args) => unknown,
): (...args: unknown[]) => Promise<unknown> | undefined {
  return (...args) => {
    const callback = typeof args.at(-1) === 'function' ? (args.pop() as (...outcome: unknown[]) => unknown) : undefined
    const promise = new world.Promise((resolve) => resolve(call(...(args as Args))))
    if (!callback) return promise
    promise.then((result) => callback(null, result), callback)
    return undefined
  }
}
