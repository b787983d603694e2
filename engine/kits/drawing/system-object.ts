import type { World } from '../../page/world.ts'
import { missingApi } from '../inert.ts'

/**
 * An object that a page draws with. A member that it lacks warns when it is called. The proxy that does so is the last
 * link of the prototype chain, so the members that it has, which are called thousands of times a frame, cost nothing more.
 */
export class SystemObject {
  readonly #world: World
  readonly #name: string

  constructor(world: World, name: string) {
    this.#world = world
    this.#name = name
  }

  get world(): World {
    return this.#world
  }

  protected unsupported(what: string): void {
    this.#world.parsing.unsupported(what)
  }

  static {
    const fallback = new Proxy(
      {},
      {
        get: (target, key, receiver: object) =>
          key in target || key === 'then' || typeof key === 'symbol' || !(#world in receiver)
            ? Reflect.get(target, key, receiver)
            : Reflect.get(missingApi(receiver.#world, receiver.#name), key),
      },
    )
    Object.setPrototypeOf(SystemObject.prototype, fallback)
  }
}

/** The class as a page sees it: without its first parameter. */
export function classFor(world: World, Class: new (world: World, ...args: never[]) => object): object {
  return Object.defineProperty(Class.bind(null, world), 'prototype', { value: Class.prototype })
}
