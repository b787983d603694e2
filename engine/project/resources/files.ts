import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { isAbsolute, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { didYouMean, displayPath } from '../../../core/index.ts'
import type { World } from '../../page/world.ts'
import { accessOf } from '../access.ts'
import { isFile } from '../resolve.ts'
import { ResourceError } from './error.ts'
import { type Folders, findFolders } from './folders.ts'

/** A name or a path in a library, as in `[lib].logo.png`. */
export const IN_LIBRARY = /^\[(.+?)\]\.(.*)$/
const CLIMBS_TO_RESOURCES = /^(?:\.\.?\/)+(resources\/.+)$/
const RAW_FILE_URL = /^resource:\/\/+rawfile\//i

/** Finds and reads the files that one page names by their paths. Its methods throw a `ResourceError`. */
export class Files {
  private readonly world: World

  constructor(world: World) {
    this.world = world
  }

  /** Every file that a page names is read here. `file` is absolute, or a `data:` URL. */
  read(file: string): Uint8Array {
    if (file.startsWith('data:')) return decodeDataUrl(file)
    accessOf(this.world).check(file, displayPath(file))
    this.world.options.onRead?.(file)
    try {
      return readFileSync(file)
    } catch (error) {
      const reason = (error as NodeJS.ErrnoException).code
      throw new ResourceError('unreadable-file', `The file '${displayPath(file)}' cannot be read (${reason}).`)
    }
  }

  /** The `rawfile` folders, some of which may not exist. */
  get rawFolders(): string[] {
    return this.folders.resources.map((folder) => join(folder, 'rawfile'))
  }

  /** The places that `path` leads to from each of `bases`, less those outside the project. */
  placesOf(path: string, bases: readonly string[]): string[] {
    const places = bases.map((base) => join(base, path))
    const access = accessOf(this.world)
    const inside = places.filter((place) => access.allows(place))
    if (inside.length === places.length || inside.some((place) => existsSync(place))) return inside
    const outside = places.filter((place) => !inside.includes(place))
    access.check(outside.find((place) => existsSync(place)) ?? outside[0] ?? path, path)
    return inside
  }

  /** The file that a path or a URL stands for, or the `data:` URL that it is. */
  addressOfPath(path: string): string {
    if (path.startsWith('data:')) return path
    if (RAW_FILE_URL.test(path)) return this.rawFilePath(path.replace(RAW_FILE_URL, ''))
    if (/^https?:/i.test(path)) {
      const mapped = this.world.options.urls.get(path)
      if (mapped) return mapped
      const message = `'${path}' is on the network, and is never fetched. Give it a file with --url or 'urls'.`
      throw new ResourceError('network-file', message)
    }
    const onMachine = fileOnMachine(path)
    if (onMachine && !isAbsolute(path)) return onMachine
    if (/^[a-z]+:\/\//i.test(path)) throw new ResourceError('missing-file', `'${path}' exists only on a device.`)
    const find = (each: string): string | undefined => this.placesOf(each, this.folders.bases).find(isFile)
    // A package has nothing above its module, so on the device a path that climbs to `resources` always gets there.
    const [, packed] = CLIMBS_TO_RESOURCES.exec(path) ?? []
    const file = (packed && find(packed)) || find(path) || onMachine
    if (file) return file
    throw new ResourceError('missing-file', `There is no file '${path}' in the project.`)
  }

  rawFilePath(written: string): string {
    const [, name = '', path = written] = IN_LIBRARY.exec(written) ?? []
    const library = this.folders.libraries.get(name)
    const own = library ? [join(library.sources, 'resources', 'rawfile')] : []
    const file = this.placesOf(path, [...own, ...this.rawFolders]).find(isFile)
    if (file) return file
    const known = this.rawFolders.flatMap((folder) => pathsUnder(folder))
    throw new ResourceError('missing-resource', `There is no raw file '${path}'.${didYouMean(path, known)}`)
  }

  private get folders(): Folders {
    return this.world.once(findFolders)
  }
}

/** It follows no link, since one may lead out of the project, or round in a circle. */
function pathsUnder(folder: string, prefix = ''): string[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
      .flatMap((entry) =>
        entry.isDirectory() ? pathsUnder(join(folder, entry.name), `${prefix}${entry.name}/`) : prefix + entry.name,
      )
      .sort()
  } catch {
    return []
  }
}

/** The file that an absolute path or a `file://` URL names, if this machine has it. */
function fileOnMachine(written: string): string | undefined {
  try {
    // A URL with a host names an app's file on a device, and on Windows a share on the network.
    const path = /^file:\/\/\//i.test(written) ? fileURLToPath(written) : written
    return isAbsolute(path) && !/^[\\/]{2}/.test(path) && isFile(path) ? path : undefined
  } catch {
    return undefined
  }
}

function decodeDataUrl(url: string): Uint8Array {
  const comma = url.indexOf(',')
  const body = url.slice(comma + 1)
  if (/;\s*base64\s*$/i.test(url.slice(0, comma))) return Buffer.from(body, 'base64')
  const bytewise = Buffer.from(body).toString('latin1')
  return Buffer.from(
    bytewise.replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16))),
    'latin1',
  )
}
