import { createHash } from 'node:crypto'
import type { Resource } from '../../../core/index.ts'

/** The `type` of a `Resource`. */
const TYPE_CODES = {
  color: 10001,
  float: 10002,
  string: 10003,
  plural: 10004,
  boolean: 10005,
  intarray: 10006,
  integer: 10007,
  pattern: 10008,
  strarray: 10009,
  media: 20000,
  profile: 20000,
  rawfile: 30000,
  symbol: 40000,
} as const

export type ResourceType = keyof typeof TYPE_CODES

/** What a `Resource` names. */
export interface Reference {
  /** `app`, `sys`, or the name of a shared module in square brackets. */
  readonly scope: string
  readonly type: ResourceType
  /** For a raw file, its path. */
  readonly name: string
}

/** As on the device, an app's ids start at 0x01000000 and stay below the system's. */
const FIRST_ID = 0x01000000
const ID_COUNT = 0x06000000

const RESOURCE_TYPES = Object.keys(TYPE_CODES) as readonly ResourceType[]

/** Reads a name such as `app.media.icon`. */
export function parseReference(text: unknown): Reference | undefined {
  const [, scope, type, name] = (typeof text === 'string' && /^(app|sys|\[.+\])\.(\w+)\.(.+)$/.exec(text)) || []
  const known = RESOURCE_TYPES.find((each) => each === type)
  return scope && known && name ? { scope, type: known, name } : undefined
}

export function formatReference({ scope, type, name }: Reference): string {
  return `${scope}.${type}.${name}`
}

/** Gives each reference of a page an id, and finds it again. An id is a hash of the name, so it is the same on every run. */
export class References {
  private readonly ids = new Map<string, number>()
  private readonly byId = new Map<number, Reference>()

  /** The `id` and `type` of a `Resource`. */
  identify(reference: Reference): Pick<Resource, 'id' | 'type'> {
    const key = formatReference(reference)
    let id = this.ids.get(key)
    if (id === undefined) {
      id = FIRST_ID + (createHash('sha1').update(key).digest().readUInt32BE() % ID_COUNT)
      while (this.byId.has(id)) id++
      this.ids.set(key, id)
      this.byId.set(id, reference)
    }
    return { id, type: TYPE_CODES[reference.type] }
  }

  /** What a `Resource` names, and its arguments. One that the page wrote out may have only an id, or only a name. */
  read(resource: Partial<Resource>): { reference: Reference | undefined; args: readonly unknown[] } {
    const params = Array.isArray(resource.params) ? [...resource.params] : []
    const [first, ...rest] = params
    if (resource.type === TYPE_CODES.rawfile && typeof first === 'string') {
      return { reference: { scope: 'app', type: 'rawfile', name: first }, args: [] }
    }
    const named = parseReference(first)
    return named ? { reference: named, args: rest } : { reference: this.byId.get(resource.id ?? -1), args: params }
  }
}
