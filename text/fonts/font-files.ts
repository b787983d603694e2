/** Finds the bytes of a HarmonyOS Sans file: in the user's folder if there is one, else in the package's archive. */
import { existsSync, readFileSync, statSync } from 'node:fs'
import { createRequire } from 'node:module'
import { basename, join } from 'node:path'
import zlib from 'node:zlib'
import { UsageError } from '../../core/index.ts'
import { type FontTables, tablesOf } from './face.ts'
import { largeFont } from './large-font.ts'
import { type ZipEntry, zipEntries } from './zip.ts'

/** Smaller files inflate as fast as they are read back and checked. */
const WORTH_CACHING_BYTES = 1 << 20
/** The archive's top folder. */
const ROOT = 'HarmonyOS Sans'

let archive: readonly ZipEntry[] | undefined

/** `path` is relative to the archive's top folder. `folder` is a copy of the archive unpacked, or its files side by side. */
export function readFontFile(path: string, folder: string | undefined): Uint8Array {
  if (folder === undefined) return packaged(path).read()
  const file = fileIn(folder, path)
  const data = readFileSync(file)
  if (!/^(\0.\0\0|OTTO|true|ttcf)/s.test(data.toString('latin1', 0, 4))) throw new UsageError(`${file} is not a font.`)
  return data
}

function fileIn(folder: string, path: string): string {
  const name = basename(path)
  const file = [name, path, join(ROOT, path)].map((place) => join(folder, place)).find((place) => existsSync(place))
  if (!file) throw new UsageError(`ARKSHOT_FONT_DIR is ${folder}, which has no ${name}.`)
  return file
}

/** What to cache a font by. It changes when a file of the user's does, even if its time of writing is put back. */
export function fontFileKey(path: string, folder: string | undefined): string {
  if (folder === undefined) return path
  const file = fileIn(folder, path)
  const { ino, size, mtimeNs, ctimeNs } = statSync(file, { bigint: true })
  return `${file} ${ino} ${size} ${mtimeNs} ${ctimeNs}`
}

function packaged(path: string): ZipEntry {
  archive ??= zipEntries(createRequire(import.meta.url).resolve('harmonyos-sans/HarmonyOS Sans.zip'))
  const entry = archive.find(({ name }) => name === `${ROOT}/${path}`)
  if (!entry) throw new Error(`The harmonyos-sans package has no ${path}.`)
  return entry
}

export function openFontFile(path: string, folder: string | undefined): FontTables {
  const entry = folder === undefined ? packaged(path) : undefined
  // Before Node.js 20.15 there is no fast checksum, and an unchecked copy is not to be trusted.
  if (entry && entry.size >= WORTH_CACHING_BYTES && 'crc32' in zlib) return largeFont(entry)
  return tablesOf(readFontFile(path, folder))
}
