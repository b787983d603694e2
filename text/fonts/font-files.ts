/** Finds the bytes of a HarmonyOS Sans file: in the user's folder if there is one, else in the package's archive. */
import { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { basename, join } from 'node:path'
import zlib from 'node:zlib'
import { cacheFolder, readInto, UsageError, writeFileAtomic } from '../../core/index.ts'
import { type ZipEntry, zipEntries } from './zip.ts'

/** Smaller files inflate as fast as they are read back and checked. */
const WORTH_CACHING_BYTES = 1 << 20
/** The archive's top folder. */
const ROOT = 'HarmonyOS Sans'

let archive: readonly ZipEntry[] | undefined

/** Gives the memory that a file is read into. It is called once. */
export type Allocate = (size: number) => Uint8Array

function filled(target: Uint8Array, data: Uint8Array): Uint8Array {
  target.set(data)
  return target
}

/** `path` is relative to the archive's top folder. `folder` is a copy of the archive unpacked, or its files side by side. */
export function readFontFile(
  path: string,
  folder: string | undefined,
  allocate: Allocate = (size) => Buffer.allocUnsafe(size),
): Uint8Array {
  if (folder === undefined) return readPackaged(path, allocate)
  const name = basename(path)
  const file = [name, path, join(ROOT, path)].map((place) => join(folder, place)).find((place) => existsSync(place))
  if (!file) throw new UsageError(`ARKSHOT_FONT_DIR is ${folder}, which has no ${name}.`)
  const data = readFileSync(file)
  if (!/^(\0.\0\0|OTTO|true|ttcf)/s.test(data.toString('latin1', 0, 4))) throw new UsageError(`${file} is not a font.`)
  return filled(allocate(data.length), data)
}

function readPackaged(path: string, allocate: Allocate): Uint8Array {
  archive ??= zipEntries(createRequire(import.meta.url).resolve('harmonyos-sans/HarmonyOS Sans.zip'))
  const entry = archive.find(({ name }) => name === `${ROOT}/${path}`)
  if (!entry) throw new Error(`The harmonyos-sans package has no ${path}.`)
  const target = allocate(entry.size)
  // Before Node.js 20.15 there is no fast checksum, and an unchecked copy is not to be trusted.
  if (entry.size < WORTH_CACHING_BYTES || !zlib.crc32) return filled(target, entry.read())
  const copy = join(cacheFolder(), 'fonts', basename(path))
  try {
    let crc = 0
    const size = readInto(target, copy, (piece) => {
      crc = zlib.crc32(piece, crc)
    })
    if (size === entry.size && crc === entry.crc) return target
  } catch {
    // It has not been unpacked yet.
  }
  const data = entry.read()
  try {
    writeFileAtomic(copy, data)
  } catch {
    // Without a cache, each process unpacks the font again.
  }
  return filled(target, data)
}
