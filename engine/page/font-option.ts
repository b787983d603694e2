/** The `fonts` option of a scene. */
import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { UsageError } from '../../core/index.ts'
import { isFile } from '../project/resolve.ts'

export interface FontFile {
  /** Undefined if the font goes by its own names. */
  readonly name: string | undefined
  readonly path: string
  readonly data: Uint8Array
}

export function readFontOption(option: unknown = []): FontFile[] {
  if (!Array.isArray(option)) throw new UsageError("The option 'fonts' is a list, as in ['Brand=fonts/brand.ttf'].")
  return option.map((entry) => {
    const { name, file } = partsOf(entry)
    const path = file instanceof URL ? fileURLToPath(file) : file
    if (typeof path !== 'string' || (name !== undefined && (typeof name !== 'string' || name.trim() === ''))) {
      throw new UsageError('A font is the path of a file, NAME=PATH or { name, file }.')
    }
    if (!isFile(path)) throw new UsageError(`There is no font file '${path}'.`)
    return { name, path, data: readFileSync(path) }
  })
}

function partsOf(entry: unknown): { name?: unknown; file?: unknown } {
  if (typeof entry !== 'string') return entry instanceof URL ? { file: entry } : (entry ?? {})
  // A path may have an equals sign of its own.
  const at = isFile(entry) ? -1 : entry.indexOf('=')
  return at < 0 ? { file: entry } : { name: entry.slice(0, at), file: entry.slice(at + 1) }
}
