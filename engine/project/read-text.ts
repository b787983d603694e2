import { closeSync, openSync, readFileSync, readSync, statSync } from 'node:fs'
import { displayPath, type Limits, limitError, pageError, type SourceLocation } from '../../core/index.ts'
import type { World } from '../page/world.ts'
import { decodeStrictly, encodingOf, nameOfEncoding } from './encoding.ts'

export interface Reading {
  readonly limits?: Limits
  /** Hears that a file is taken for GBK. With nobody to hear, such a file is refused. */
  readonly onGuess?: (message: string, location: SourceLocation) => void
}

/** How the files of a page are read. */
export function readingFor({ options, reporter }: World): Reading {
  return { limits: options.limits, onGuess: (message, location) => reporter.warn('encoding', message, location) }
}

function requireSourceSize(file: string, limits: Limits): void {
  const met = statSync(file).size
  if (met <= limits.sourceBytes) return
  const what = `The file ${displayPath(file)} is too large.`
  throw limitError(limits, 'sourceBytes', { what, met }, { file, line: 1, column: 1 })
}

/** Reads a text file of the user's, with every line ending as `\n`. It never garbles in silence. */
export function readText(file: string, { limits, onGuess }: Reading = {}): string {
  const start = { file, line: 1, column: 1 }
  if (limits) requireSourceSize(file, limits)
  const bytes = readFileSync(file)
  const encoding = encodingOf(bytes)
  if (encoding === 'UTF-32') throw pageError('encoding', 'This file is in UTF-32. Save it as UTF-8.', start)
  const text = encoding && decodeStrictly(bytes, encoding)
  if (text === undefined) {
    const problem = encoding
      ? `is damaged ${encoding}`
      : `is not valid UTF-8, and may be in ${nameOfEncoding(encoding)}`
    const location = placeOf(file, new TextDecoder(encoding).decode(bytes), /\ufffd/)
    throw pageError('encoding', `This file ${problem}. Save it as UTF-8.`, location)
  }
  if (encoding === 'GB18030') {
    const [name, location] = [nameOfEncoding(encoding), placeOf(file, text, /\P{ASCII}/u)]
    if (!onGuess) throw pageError('encoding', `This file seems to be in ${name}. Save it as UTF-8.`, location)
    onGuess(`This file is not UTF-8, and is read as ${name}. Save it as UTF-8.`, location)
  }
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text
}

const PIECE_BYTES = 2 ** 16

/** Whether a file has one of some ASCII words, in any encoding. It decodes nothing, and holds a piece at a time. */
export function mentions(file: string, words: readonly string[]): boolean {
  // In either byte order, UTF-16 has one zero between two letters, and UTF-32 has three.
  const forms = words.flatMap((word) => ['', '\0', '\0\0\0'].map((gap) => Buffer.from([...word].join(gap))))
  const overlap = Math.max(...forms.map(({ length }) => length))
  const buffer = Buffer.allocUnsafe(PIECE_BYTES + overlap)
  const descriptor = openSync(file, 'r')
  try {
    for (let at = 0; ; at += PIECE_BYTES) {
      const piece = buffer.subarray(0, readSync(descriptor, buffer, 0, buffer.length, at))
      if (forms.some((form) => piece.includes(form))) return true
      if (piece.length < buffer.length) return false
    }
  } finally {
    closeSync(descriptor)
  }
}

/** For a file that Node.js is to load, which would take any bytes for UTF-8. */
export function requireUtf8(file: string): void {
  const encoding = encodingOf(readFileSync(file))
  if (encoding === 'UTF-8') return
  const message = `This file seems to be in ${nameOfEncoding(encoding)}. Node.js reads only UTF-8: save it as that.`
  throw pageError('encoding', message, { file, line: 1, column: 1 })
}

function placeOf(file: string, text: string, first: RegExp): SourceLocation {
  const lines = text.slice(0, Math.max(0, text.search(first))).split(/\r\n?|\n/)
  return { file, line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 }
}
