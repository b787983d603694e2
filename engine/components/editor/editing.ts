import { clamp } from '../../../core/index.ts'
import { graphemeStarts } from '../../../text/index.ts'
import type { TextRange } from '../text/index.ts'

/** What is being edited. */
interface Editable {
  text(): string
  /** Replaces a range as the user asked, and then calls `select`; or refuses, and changes nothing. */
  replace(range: TextRange, text: string): void
  selectionChanged(): void
}

/** The longest start of `text` that has at most `length` units and splits no grapheme. */
export function truncated(text: string, length: number): string {
  return text.length <= length ? text : text.slice(0, graphemeStarts(text).lastIndexOf(1, Math.max(0, length)))
}

/** The caret and the selection of any text field, and the edits that keys make. They go by grapheme. */
export class Editing {
  /** Empty when there is only a caret, which is always at its end. */
  selection: TextRange = { start: 0, end: 0 }
  private readonly target: Editable

  constructor(target: Editable) {
    this.target = target
  }

  get caret(): number {
    return this.selection.end
  }

  get selects(): boolean {
    return this.selection.end > this.selection.start
  }

  /** Takes the offsets in either order, and keeps them within the text. */
  select(from: number, to: number = from): void {
    const { length } = this.target.text()
    const [start, end] = [clamp(Math.min(from, to), 0, length), clamp(Math.max(from, to), 0, length)]
    if (start === this.selection.start && end === this.selection.end) return
    this.selection = { start, end }
    this.target.selectionChanged()
  }

  /** Types over the selection, as much as keeps the text within `maxLength`. */
  insert(text: string, maxLength: number = Number.POSITIVE_INFINITY): void {
    const { start, end } = this.selection
    const fitting = truncated(text, maxLength - this.target.text().length + end - start)
    if (fitting !== '') this.target.replace(this.selection, fitting)
  }

  /** Deletes the selection, or else the grapheme on one side of the caret. */
  erase(direction: -1 | 1): void {
    const edge = this.beside(this.caret, direction)
    if (this.selects) this.target.replace(this.selection, '')
    else if (edge !== this.caret) {
      const other = this.beside(edge, direction > 0 ? -1 : 1)
      this.target.replace({ start: Math.min(edge, other), end: Math.max(edge, other) }, '')
    }
  }

  /** Moves the caret by a grapheme, or to one end of the selection. */
  step(direction: -1 | 1): void {
    const { start, end } = this.selection
    this.select(this.selects ? (direction < 0 ? start : end) : this.beside(end, direction))
  }

  /** The nearest grapheme boundary on one side; `offset` itself at an end of the text. */
  private beside(offset: number, direction: -1 | 1): number {
    const starts = graphemeStarts(this.target.text())
    if (direction < 0) return offset > 0 ? starts.lastIndexOf(1, offset - 1) : 0
    return Math.max(offset, starts.indexOf(1, offset + 1))
  }
}
