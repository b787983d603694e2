import type { Content } from './content.ts'
import type { Entry } from './entry.ts'
import type { StyledHost } from './host.ts'

interface Internals {
  host: StyledHost | undefined
  /** Of a value. */
  entry: Entry | undefined
  /** Of a styled string. */
  content: Content | undefined
}

let read: (object: object) => Internals | undefined

/**
 * The base of styled strings and their values, which keeps their state where pages cannot see it. A private field, since
 * collecting garbage from a WeakMap of many thousand values costs more than building them.
 */
export abstract class ModelObject {
  readonly #internals: Internals = { host: undefined, entry: undefined, content: undefined }

  static {
    read = (object) => (#internals in object ? object.#internals : undefined)
  }
}

/** Undefined for anything but a styled string or a value. */
export function internalsOf(object: ModelObject): Internals
export function internalsOf(object: unknown): Internals | undefined
export function internalsOf(object: unknown): Internals | undefined {
  return typeof object === 'object' && object !== null ? read(object) : undefined
}
