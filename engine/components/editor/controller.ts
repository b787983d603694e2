import { isObject, parameterError, type Rect } from '../../../core/index.ts'
import { type MutableStyledString, StyledString } from '../../../text/index.ts'
import { type LayoutManager, layoutManagerOf, type TextRange } from '../text/index.ts'
import type { Editor } from './editor.ts'
import type { TypingStyle } from './typing-style.ts'

interface StyledStringChangedListener {
  /** Returning false refuses the change. */
  onWillChange?(change: { range: TextRange; replacementString: StyledString }): unknown
  onDidChange?(before: TextRange, after: TextRange): unknown
}

const bound = new WeakMap<object, Editor>()

/** Puts an editor under a page's controller. Any other value is ignored. */
export function bindController(controller: unknown, editor: Editor): void {
  if (controller instanceof RichEditorStyledStringController) bound.set(controller, editor)
}

function editorOf(controller: object): Editor | undefined {
  const editor = bound.get(controller)
  return editor?.disposed ? undefined : editor
}

const offsetOf = (raw: unknown): number => (typeof raw === 'number' && !Number.isNaN(raw) ? Math.trunc(raw) : 0)

/** Controls the RichEditor that it was last given to. Until then it does nothing. Offsets count UTF-16 units. */
export class RichEditorStyledStringController {
  /** Shows a copy, with the caret at its end. */
  setStyledString(styledString: StyledString): void {
    if (!(styledString instanceof StyledString)) throw parameterError('setStyledString takes a StyledString.')
    editorOf(this)?.load(styledString)
  }

  /** A copy. */
  getStyledString(): MutableStyledString | undefined {
    return editorOf(this)?.document.copy()
  }

  /** The listener hears of what is typed and deleted, not of `setStyledString`. */
  onContentChanged(listener: StyledStringChangedListener): void {
    const editor = editorOf(this)
    if (editor) editor.document.listener = listener
  }

  getCaretOffset(): number {
    return editorOf(this)?.editing.caret ?? -1
  }

  /** Fails for an offset outside the text. */
  setCaretOffset(offset: number): boolean {
    const editor = editorOf(this)
    if (!editor || typeof offset !== 'number' || !(offset >= 0 && offset <= editor.document.value.length)) return false
    editor.editing.select(offsetOf(offset))
    return true
  }

  /** In px from the editor's corner; undefined while there is no caret to see. */
  getCaretRect(): Rect | undefined {
    const editor = editorOf(this)
    return editor?.focused && !editor.editing.selects ? editor.caretRect : undefined
  }

  /** -1 and -1 select everything. A selection shows only while the editor has the focus. */
  setSelection(start: number, end: number): void {
    const all = start === -1 && end === -1
    editorOf(this)?.editing.select(offsetOf(start), all ? Number.POSITIVE_INFINITY : offsetOf(end))
  }

  getSelection(): TextRange | undefined {
    const editor = editorOf(this)
    return editor && { ...editor.editing.selection }
  }

  /** Takes a `RichEditorTextStyle`. Without one, typed text takes the style of its neighbours. */
  setTypingStyle(style: TypingStyle | undefined): void {
    const editor = editorOf(this)
    if (!editor) return
    editor.document.typingStyle = isObject(style) ? { ...style } : undefined
    editor.changed()
  }

  getTypingStyle(): TypingStyle | undefined {
    const editor = editorOf(this)
    return editor && { ...editor.document.typingStyle }
  }

  getLayoutManager(): LayoutManager | undefined {
    const editor = editorOf(this)
    return editor && layoutManagerOf(editor.node.world, editor.block)
  }

  isEditing(): boolean {
    return editorOf(this)?.focused ?? false
  }

  stopEditing(): void {
    editorOf(this)?.stopEditing()
  }

  /** No step opens the menu. */
  closeSelectionMenu(): void {}
}
