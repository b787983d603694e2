import { readFileSync } from 'node:fs'
import { pageError } from '../../core/index.ts'

/** Reads a text file of the user's: UTF-8, or UTF-16 with a byte-order mark. It never garbles in silence. */
export function readText(file: string): string {
  const bytes = readFileSync(file)
  const mark = bytes.length >= 2 ? bytes.readUInt16BE(0) : 0
  const encoding = mark === 0xfffe ? 'utf-16le' : mark === 0xfeff ? 'utf-16be' : 'utf-8'
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes)
  } catch {
    const lines = new TextDecoder(encoding).decode(bytes).split('\ufffd', 1).join('').split('\n')
    const location = { file, line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 }
    const message = `This file is not valid ${encoding.toUpperCase()}; it may be GBK or another legacy encoding. Save it as UTF-8.`
    throw pageError('encoding', message, location)
  }
}
