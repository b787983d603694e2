import type { DiffLine } from './page-data.ts'

const MAX_LINES = 400
const HUNK = /^@@ -(\d+)(?:,\d+)? \+(\d+)/

function bounded(lines: DiffLine[], file: string): DiffLine[] {
  if (lines.length <= MAX_LINES) return lines
  return [...lines.slice(0, MAX_LINES), { kind: 'gap', text: `${lines.length - MAX_LINES} more lines are in ${file}` }]
}

/** The rows of a unified diff. `file` is named if there are too many. */
export function linesOfDiff(unified: string, file: string): DiffLine[] {
  const lines: DiffLine[] = []
  let next: { expected: number; actual: number } | undefined
  for (const line of unified.split(/\r?\n/)) {
    const hunk = HUNK.exec(line)
    const text = line.slice(1)
    if (hunk) {
      const skipped = Number(hunk[1]) - (next?.expected ?? 1)
      if (skipped > 0) lines.push({ kind: 'gap', text: `${skipped} unchanged ${skipped === 1 ? 'line' : 'lines'}` })
      next = { expected: Number(hunk[1]), actual: Number(hunk[2]) }
    }
    if (!next) continue
    if (line[0] === '-') lines.push({ kind: 'removed', text, expectedLine: next.expected++ })
    if (line[0] === '+') lines.push({ kind: 'added', text, actualLine: next.actual++ })
    if (line[0] === ' ') lines.push({ kind: 'same', text, expectedLine: next.expected++, actualLine: next.actual++ })
  }
  return bounded(lines, file)
}

/** The rows of a text that has nothing to be compared with. */
export function linesOfNewText(text: string, file: string): DiffLine[] {
  const lines = text.trimEnd().split(/\r?\n/)
  return bounded(
    lines.map((line, index) => ({ kind: 'added', text: line, actualLine: index + 1 })),
    file,
  )
}
