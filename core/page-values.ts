/** Tells apart the kinds of value that a page may pass. */

export type Fields = Readonly<Record<string, unknown>>

/** What `$r(…)` and `$rawfile(…)` give. */
export interface Resource {
  readonly id: number
  readonly type: number
  readonly params: readonly unknown[]
  readonly bundleName: string
  readonly moduleName: string
}

const NO_FIELDS: Fields = Object.freeze({})

export function isObject(raw: unknown): raw is Fields {
  return typeof raw === 'object' && raw !== null
}

/** The fields of an options object; none if it is not one. */
export function fields(raw: unknown): Fields {
  return isObject(raw) ? raw : NO_FIELDS
}

export function isResource(raw: unknown): raw is Resource {
  return isObject(raw) && typeof raw.id === 'number' && 'moduleName' in raw
}
