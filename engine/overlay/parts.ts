/** Describes the built-in components that an overlay or a compound component is made of. */
import type { Builder } from '../attributes/builder.ts'
import type { Element } from '../tree/element.ts'

/** What a page passed as an options object. */
export type Options = Readonly<Record<string, unknown>>

export interface Part {
  readonly name: string
  /** By name, as a page would write them; `$create` is the constructor's argument. A function is asked on every run. */
  readonly attributes: Options | (() => Options)
  readonly children: readonly Child[]
}

/** What is false or undefined is left out. */
export type Child = Part | Builder | false | undefined

export function part(name: string, attributes: Part['attributes'], ...children: Child[]): Part {
  return { name, attributes, children }
}

/** Parts as the content of a component's slot. */
export function builderOf(make: (parent: Element) => readonly Child[]): Builder {
  return { $mount: (parent) => parent.world.overlays.mount(parent, make(parent)) }
}

/** Calls what a page gave as a callback, if it is one. */
export function notify(callback: unknown, ...args: unknown[]): void {
  if (typeof callback === 'function') callback(...args)
}
