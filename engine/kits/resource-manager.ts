import { extname } from 'node:path'
import { fields, parseColor } from '../../core/index.ts'
import type { World } from '../page/world.ts'
import { namesIn, type Reference, ResourceError, type ResourceType, resourcesOf } from '../project/resources/index.ts'
import { businessError, promiseOrCallback } from './define.ts'
import { withMissingMembers } from './inert.ts'

const INVALID_ID = 9001001
const NO_MATCH_FOR_ID = 9001002
const INVALID_NAME = 9001003
const INVALID_PATH = 9001005
const CYCLE = 9001006

/** The values of `ScreenDensity`, in dots per inch. */
const SCREEN_DENSITIES: readonly unknown[] = [120, 160, 240, 320, 480, 640]
const DPI_AT_DENSITY_1 = 160

type Method = (key: unknown, ...args: unknown[]) => unknown

/** A kind of resource, and the names of the methods that give it. */
interface Getter {
  /** The types that it accepts. */
  readonly types: readonly ResourceType[]
  readonly byId: readonly string[]
  readonly byName: readonly string[]
  readonly read: (reference: Reference, args: readonly unknown[]) => unknown
}

/** The methods that are synchronous although their names do not say so. */
const ALWAYS_SYNC = /^get(Number|Boolean)/

function gettersOf(world: World): Getter[] {
  const resources = resourcesOf(world)
  const value: Getter['read'] = (reference, args) => resources.value(reference, args)
  const fileOf = (reference: Reference, [dpi]: readonly unknown[]): string => {
    if (!dpi) return String(resources.value(reference))
    if (!SCREEN_DENSITIES.includes(dpi))
      throw businessError(401, 'Parameter error. The density is not a ScreenDensity.')
    return resources.mediaAt(reference, Number(dpi) / DPI_AT_DENSITY_1)
  }
  const both = (...names: string[]): string[] => names.flatMap((name) => [name, `${name}Sync`])
  const plurals = (ending: string): string[] => [
    ...both(`getPluralString${ending}`),
    `getIntPluralString${ending}Sync`,
    `getDoublePluralString${ending}Sync`,
  ]
  return [
    { types: ['string'], byId: [...both('getString'), 'getStringValue'], byName: both('getStringByName'), read: value },
    {
      types: ['strarray'],
      byId: [...both('getStringArrayValue'), 'getStringArray'],
      byName: both('getStringArrayByName'),
      read: value,
    },
    { types: ['plural'], byId: [...plurals('Value'), 'getPluralString'], byName: plurals('ByName'), read: value },
    { types: ['boolean'], byId: ['getBoolean'], byName: ['getBooleanByName'], read: value },
    {
      types: ['color'],
      byId: both('getColor'),
      byName: both('getColorByName'),
      read: (reference) => parseColor(resources.value(reference)),
    },
    {
      types: ['integer', 'float'],
      byId: ['getNumber'],
      byName: ['getNumberByName'],
      read(reference) {
        const written = String(resources.value(reference))
        return Number.parseFloat(written) * (/[vf]p\s*$/.test(written) ? world.units.vp : 1)
      },
    },
    {
      types: ['media', 'profile'],
      byId: [...both('getMediaContent'), 'getMedia'],
      byName: both('getMediaByName'),
      read: (reference, args) => new world.Uint8Array(resources.files.read(fileOf(reference, args))),
    },
    {
      types: ['media'],
      byId: [...both('getMediaContentBase64'), 'getMediaBase64'],
      byName: both('getMediaBase64ByName'),
      read(reference, args) {
        const file = fileOf(reference, args)
        return `data:image/${extname(file).slice(1)};base64,${Buffer.from(resources.files.read(file)).toString('base64')}`
      },
    },
  ]
}

/** `context.resourceManager`. Ask through `world.once`. */
export function resourceManagerOf(world: World): object {
  const resources = resourcesOf(world)
  const manager: Record<string, unknown> = {}

  /** A page may catch what is thrown, so only what is arkshot's own lack or refusal warns as well. */
  const define = (names: readonly string[], code: number, method: Method): void => {
    const call: Method = (...args) => {
      try {
        return method(...args)
      } catch (error) {
        if (!(error instanceof ResourceError)) throw error
        if (error.code !== 'missing-resource') world.reporter.warn(error.code, error.message)
        throw businessError(error.code === 'resource-cycle' ? CYCLE : code, error.message)
      }
    }
    for (const name of names) {
      manager[name] = name.endsWith('Sync') || ALWAYS_SYNC.test(name) ? call : promiseOrCallback(world, call)
    }
  }

  for (const { types, byId, byName, read } of gettersOf(world)) {
    define(byId, INVALID_ID, (key, ...args) => {
      const { reference, args: own } = resources.read(typeof key === 'number' ? { id: key } : fields(key))
      if (types.includes(reference.type)) return read(reference, args.length > 0 ? args : own)
      throw businessError(NO_MATCH_FOR_ID, `The resource '${reference.name}' is not of the type ${types.join(' or ')}.`)
    })
    define(byName, INVALID_NAME, (name, ...args) => {
      const references = types.map((type): Reference => ({ scope: 'app', type, name: String(name) }))
      return read(references.find((each) => resources.has(each)) ?? (references[0] as Reference), args)
    })
  }
  define(['getRawFileContent', 'getRawFileContentSync', 'getRawFile'], INVALID_PATH, (path) => {
    return new world.Uint8Array(resources.content(resources.rawFile(path)))
  })
  define(['getRawFileList', 'getRawFileListSync'], INVALID_PATH, (path) => {
    const names = resources.files.placesOf(String(path), resources.files.rawFolders).flatMap(namesIn)
    if (names.length > 0) return [...new Set(names)]
    throw new ResourceError('missing-resource', `There are no raw files in '${String(path)}'.`)
  })
  define(['getConfiguration', 'getConfigurationSync'], INVALID_ID, () => {
    const { locale, dark, size, density } = world.options
    const direction = size.width > size.height ? 1 : 0
    return {
      locale: locale.replaceAll('-', '_'),
      colorMode: dark ? 0 : 1,
      direction,
      deviceType: 0,
      screenDensity: density * DPI_AT_DENSITY_1,
    }
  })
  return withMissingMembers(world, 'resourceManager', manager)
}
