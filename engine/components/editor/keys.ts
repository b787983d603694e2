import { caretAt, type Line, offsetAt, type TextLayout } from '../../../text/index.ts'
import type { Key } from '../../input/keyboard.ts'
import type { Editing } from './editing.ts'

/** The character that a key types, if it types one. */
export function characterOf({ name }: Key): string | undefined {
  return name === 'Space' ? ' ' : name.length === 1 ? name.toLowerCase() : undefined
}

/** The last place on a line that is drawn on it: where text wraps, the line's end belongs to the next. */
function endOf(layout: TextLayout, line: Line): number {
  const wraps = layout.lines.some((other) => other !== line && other.start === line.end)
  return wraps ? Math.max(line.start, ...line.cells.map((cell) => cell.start)) : line.end
}

/** Handles the keys that delete or move the caret. Returns whether `key` is one. */
export function pressEditingKey(editing: Editing, layout: TextLayout, { name }: Key): boolean {
  const { lines } = layout
  const index = lines.findLastIndex(({ start }) => start <= editing.caret)
  const line = lines[index]
  const backwards = line?.direction === 'rtl' ? 'Right' : 'Left'
  if (name === 'Backspace' || name === 'Delete') editing.erase(name === 'Delete' ? 1 : -1)
  else if (name === 'Left' || name === 'Right') editing.step(name === backwards ? -1 : 1)
  else if (name === 'Home') editing.select(line?.start ?? 0)
  else if (name === 'End') editing.select(line ? endOf(layout, line) : 0)
  else if (name === 'Up' || name === 'Down') {
    const next = lines[index + (name === 'Up' ? -1 : 1)]
    const x = caretAt(layout, editing.caret)?.x ?? 0
    if (next) editing.select(Math.min(offsetAt(layout, { x, y: next.y + next.height / 2 }), endOf(layout, next)))
    else editing.select(name === 'Up' ? 0 : Number.POSITIVE_INFINITY)
  } else return false
  return true
}
