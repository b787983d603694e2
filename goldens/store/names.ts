import { createHash } from 'node:crypto'
import { isAbsolute, relative, resolve, sep } from 'node:path'
import { UsageError } from '../../core/index.ts'
import type { GoldenKind } from '../outcome.ts'

export const EXTENSIONS: Readonly<Record<GoldenKind, string>> = { still: '.png', animation: '.apng', tree: '.tree.txt' }

const MAX_PART_BYTES = 200
/** For the names that we make, which leave room for a checkout's own path within the 260 characters of Windows. */
const SHORT_PART_BYTES = 64
const FORBIDDEN_CHARACTER = /[<>:"\\|?*\p{Cc}\p{Cs}]/u
const WINDOWS_DEVICE = /^(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[\d\xb9\xb2\xb3]) *(\.|$)/i

/** Why `part` cannot name a file or folder on every system, if it cannot. */
function faultIn(part: string): string | undefined {
  const forbidden = FORBIDDEN_CHARACTER.exec(part)
  if (forbidden) return `Windows does not allow ${JSON.stringify(forbidden[0])} in a file name`
  if (part === '') return 'it is empty, or has nothing on one side of a slash'
  if (/[. ]$/.test(part)) return `'${part}' ends in a dot or a space`
  if (WINDOWS_DEVICE.test(part)) return `Windows reserves the name '${part}'`
  if (Buffer.byteLength(part) > MAX_PART_BYTES) return `a part of it is longer than ${MAX_PART_BYTES} bytes`
  return undefined
}

export function shortHash(content: string | Uint8Array, digits: number): string {
  return createHash('sha256').update(content).digest('hex').slice(0, digits)
}

function safePart(raw: string): string {
  const part = raw.normalize()
  if (!part.includes('/') && !faultIn(part) && Buffer.byteLength(part) <= SHORT_PART_BYTES) return part
  const letters = [...part.replace(/[^\p{L}\p{N}_@]+/gu, '-')].slice(0, SHORT_PART_BYTES)
  while (Buffer.byteLength(letters.join('')) > SHORT_PART_BYTES - 9) letters.pop()
  return `${letters.join('')}-${shortHash(part, 8)}`.replace(/-+/g, '-').replace(/^-/, '')
}

/**
 * A name made of any texts, one for each folder and the last for the file. A part that is short and safe on every
 * system stays as it is; another is cut down and ends in a hash of itself, so it depends on nothing but its own text.
 */
export function goldenName(...parts: readonly string[]): string {
  return parts.map(safePart).join('/')
}

/** Throws a UsageError for a name that would leave the folder or not survive a checkout on another system. */
export function goldenFile(folder: string, name: string, kind: GoldenKind = 'still'): string {
  const fault = name.split('/').map(faultIn).find(Boolean)
  if (fault) throw new UsageError(`${JSON.stringify(name)} cannot name a golden: ${fault}.`)
  return resolve(folder, name.normalize() + EXTENSIONS[kind])
}

/** Two paths with one key are one file on Windows or macOS. */
export function clashKey(path: string): string {
  return path.normalize().toUpperCase().toLowerCase()
}

/** The path from `root` to `file`, with `/` on every system. */
export function portablePath(root: string, file: string): string {
  return relative(root, file).replaceAll(sep, '/')
}

export function isInside(folder: string, file: string): boolean {
  const path = relative(folder, file)
  return path !== '' && path.split(sep)[0] !== '..' && !isAbsolute(path)
}
