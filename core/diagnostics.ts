import { isAbsolute, relative } from 'node:path'
import { closest, distance } from 'fastest-levenshtein'

/** A place in the user's source. Lines and columns count from 1. */
export interface SourceLocation {
  readonly file: string
  readonly line: number
  readonly column: number
}

export interface Diagnostic {
  readonly severity: 'warning' | 'error'
  /** A stable, kebab-case name for the rule or the kind of problem. */
  readonly code: string
  readonly message: string
  readonly location?: SourceLocation | undefined
  /** The source lines around `location`, with a caret under it. */
  readonly frame?: string | undefined
}

/** The page is at fault: it does not compile, it threw, a step cannot be done, or it warned under `strict`. */
export class PageError extends Error {
  override readonly name: string = 'PageError'
  readonly diagnostics: readonly Diagnostic[]

  constructor(diagnostics: readonly Diagnostic[], options?: { cause?: unknown }) {
    super(diagnostics.map(formatDiagnostic).join('\n'), options)
    this.diagnostics = diagnostics
  }
}

/** The call is at fault: an option, a step or a path that makes no sense. */
export class UsageError extends Error {
  override readonly name: string = 'UsageError'
}

/** A PageError with a single diagnostic. */
export function pageError(code: string, message: string, location?: SourceLocation): PageError {
  return new PageError([{ severity: 'error', code, message, location }])
}

/** A path as the user would type it: relative when it is below the working folder. */
export function displayPath(file: string): string {
  const near = relative(process.cwd(), file)
  return near.startsWith('..') || isAbsolute(near) ? file : near
}

export function formatLocation({ file, line, column }: SourceLocation): string {
  return `${displayPath(file)}:${line}:${column}`
}

export function formatDiagnostic({ severity, code, message, location, frame }: Diagnostic): string {
  const head = `${location ? `${formatLocation(location)}: ` : ''}${severity}: ${message} [${code}]`
  return frame ? `${head}\n${frame}` : head
}

const FRAME_COLUMNS = 160
const WIDE = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60]/g

/** The line at `location` between its neighbours, with a caret under the column. */
export function codeFrame(source: string, { line, column }: SourceLocation): string {
  const first = Math.max(1, line - 2)
  const gutter = String(line + 1).length
  const skip = Math.max(0, column - FRAME_COLUMNS + 40)
  return source
    .split(/\r\n|\r|\n/)
    .slice(first - 1, line + 1)
    .flatMap((whole, index) => {
      const text = whole.slice(skip, skip + FRAME_COLUMNS)
      const here = first + index === line
      const row = `${here ? '>' : ' '} ${String(first + index).padStart(gutter)} | ${text}`.trimEnd()
      if (!here) return [row]
      const indent = text
        .slice(0, column - 1 - skip)
        .replace(WIDE, '  ')
        .replace(/[^\t]/g, ' ')
      return [row, `  ${' '.repeat(gutter)} | ${indent}^`]
    })
    .join('\n')
}

/** A sentence, with a leading space, that offers the nearest name; empty when none is near enough to be meant. */
export function didYouMean(name: string, known: Iterable<string>): string {
  const byLowerCase = new Map([...known].map((candidate) => [candidate.toLowerCase(), candidate]))
  if (byLowerCase.size === 0) return ''
  const wanted = name.toLowerCase()
  const nearest = closest(wanted, [...byLowerCase.keys()])
  return distance(wanted, nearest) <= Math.max(2, name.length / 2) ? ` Did you mean '${byLowerCase.get(nearest)}'?` : ''
}
