import { readFileSync } from 'node:fs'
import { dirname, isAbsolute, join, sep } from 'node:path'
import { fileURLToPath } from 'node:url'
import { type Compiled, originalPosition } from '../../arkts/index.ts'
import { codeFrame, type SourceLocation } from '../../core/index.ts'
import { decodeLoosely } from '../project/encoding.ts'

/** A path may have brackets of its own, so only a frame that ends in one has a function's name. */
const FRAME = /^\s+at (?:.*? \((?=.*\)$)|async )?(.+):(\d+):(\d+)\)?$/gm

/** Enough to reach the page's code from anywhere in the engine. */
const CALLER_FRAMES = 24

/** The bundle's folder or, when run from source, the engine's. */
const here = dirname(fileURLToPath(import.meta.url))
const OWN_FOLDER = (import.meta.url.endsWith('.ts') ? join(here, '..') : here) + sep

/** The current call stack. It is cheap until its `stack` is read. */
export function captureStack(frames: number = CALLER_FRAMES): { stack?: string } {
  const holder = {}
  const limit = Error.stackTraceLimit
  Error.stackTraceLimit = frames
  Error.captureStackTrace(holder, captureStack)
  Error.stackTraceLimit = limit
  return holder
}

/** The files of one page, for turning stack traces into places in them. */
export class Sources {
  private readonly files = new Map<string, { readonly text: string; readonly compiled: Compiled }>()

  add(file: string, text: string, compiled: Compiled): void {
    this.files.set(file, { text, compiled })
  }

  /** True for a scene given as a function. */
  get isEmpty(): boolean {
    return this.files.size === 0
  }

  /** The innermost frame that is in the user's code. */
  locate(stack: unknown): SourceLocation | undefined {
    for (const [, path = '', line, column] of String(stack).matchAll(FRAME)) {
      const file = path.startsWith('file:') ? fileURLToPath(path) : path
      const compiled = this.files.get(file)?.compiled
      const position = compiled && originalPosition(compiled, Number(line), Number(column))
      if (position) return { file, ...position }
      // A scene given as a function is the caller's own code, which no compiler of ours has seen.
      if (this.isEmpty && isCallersFile(file)) return { file, line: Number(line), column: Number(column) }
    }
    return undefined
  }

  frameAt(location: SourceLocation): string | undefined {
    try {
      return codeFrame(this.files.get(location.file)?.text ?? decodeLoosely(readFileSync(location.file)), location)
    } catch {
      return undefined
    }
  }
}

function isCallersFile(file: string): boolean {
  const own = file.startsWith(OWN_FOLDER) && !file.endsWith('.test.ts')
  return isAbsolute(file) && !own && !file.includes(`${sep}node_modules${sep}`)
}
