import { readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { UsageError, writeFileAtomic } from '../core/index.ts'

const MAX_PART_BYTES = 200
const FORBIDDEN_CHARACTER = /[<>:"\\|?*\p{Cc}]/u
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i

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

/** A folder of goldens. A golden's name is its path in the folder, with `/` between parts and no extension. */
export class GoldenStore {
  readonly folder: string

  constructor(folder: string) {
    this.folder = resolve(folder)
  }

  /** Throws a UsageError for a name that would leave the folder or not survive a checkout on another system. */
  fileOf(name: string): string {
    const fault = name.split('/').map(faultIn).find(Boolean)
    if (fault) throw new UsageError(`${JSON.stringify(name)} cannot name a golden: ${fault}.`)
    return join(this.folder, `${name}.png`)
  }

  /** The golden's bytes, or undefined when there is none. */
  read(name: string): Buffer | undefined {
    try {
      return readFileSync(this.fileOf(name))
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined
      throw error
    }
  }

  write(name: string, bytes: Uint8Array): void {
    writeFileAtomic(this.fileOf(name), bytes)
  }
}
