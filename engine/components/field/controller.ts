import { fields, type Rect } from '../../../core/index.ts'
import { rawOf } from '../../state/observed.ts'
import type { TextRange } from '../text/index.ts'
import type { FieldModel } from './model.ts'
import type { FieldView } from './view.ts'

interface Controlled {
  readonly model: FieldModel
  readonly view: FieldView
}

const bound = new WeakMap<object, Controlled>()

/** Puts a field under a page's controller. Any other value is ignored. */
export function bindController(controller: unknown, field: Controlled): void {
  const raw = rawOf(controller)
  if (raw instanceof FieldController) bound.set(raw, field)
}

function fieldOf(controller: object): Controlled | undefined {
  const field = bound.get(rawOf(controller) as object)
  return field?.model.node.removed ? undefined : field
}

const offsetOf = (raw: unknown, otherwise = 0): number =>
  typeof raw === 'number' && !Number.isNaN(raw) ? Math.max(0, Math.trunc(raw)) : otherwise

/** Controls the TextInput, TextArea or Search that it was last given to. Offsets count UTF-16 units. */
export class FieldController {
  caretPosition(offset: number): void {
    fieldOf(this)?.model.editing.select(offsetOf(offset))
  }

  /** A selection shows only while the field has the focus. */
  setTextSelection(start: number, end: number): void {
    if (offsetOf(start) <= offsetOf(end)) fieldOf(this)?.model.editing.select(offsetOf(start), offsetOf(end))
  }

  getSelection(): TextRange | undefined {
    const field = fieldOf(this)
    return field && { ...field.model.editing.selection }
  }

  stopEditing(): void {
    fieldOf(this)?.model.stopEditing()
  }

  /** In px from the field's corner. */
  getCaretOffset(): { index: number; x: number; y: number } | undefined {
    const field = fieldOf(this)
    const caret = field?.view.caretRect
    return field && { index: field.model.editing.caret, x: caret?.x ?? 0, y: caret?.y ?? 0 }
  }

  /** In px from the field's corner. */
  getTextContentRect(): Rect | undefined {
    const block = fieldOf(this)?.view.scrolled()
    if (!block) return undefined
    const { lines, height } = block.layout
    return { ...block.origin, width: lines.reduce((widest, line) => Math.max(widest, line.width), 0), height }
  }

  getTextContentLineCount(): number {
    return fieldOf(this)?.view.block.layout.lines.length ?? 0
  }

  /** Adds at `offset`, or at the end. Returns where the caret is then. */
  addText(text: string, options?: { offset?: number }): number {
    const model = fieldOf(this)?.model
    if (!model) return 0
    const at = Math.min(offsetOf(fields(options).offset, model.value.length), model.value.length)
    model.type(String(text ?? ''), { start: at, end: at })
    return model.editing.caret
  }

  /** Without a range, it deletes everything. */
  deleteText(range?: Partial<TextRange>): void {
    const model = fieldOf(this)?.model
    if (!model) return
    const { length } = model.value
    const ends = [offsetOf(fields(range).start), offsetOf(fields(range).end, length)]
    const [start, end] = [Math.min(...ends), Math.min(Math.max(...ends), length)]
    if (start < end) model.edit({ start, end }, '')
  }
}
