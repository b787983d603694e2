import { enums } from '../../../core/index.ts'
import { Editing, truncated } from '../editor/editing.ts'
import type { TextRange } from '../text/index.ts'
import type { FieldNode, Variant } from './attributes.ts'
import { filtered } from './filter.ts'

/** What a field holds: its text, its caret, and the events that changes to them send. */
export class FieldModel {
  readonly node: FieldNode
  readonly variant: Variant
  readonly editing: Editing
  value = ''
  /** Whether a password is shown in the clear. */
  revealed = false
  /** Whether the last edit was cut short by `maxLength`. */
  overflowed = false
  /** Set when the caret moves, until a layout has scrolled to it. */
  caretMoved = false
  /** The text that the page last heard of. */
  private reported = ''
  private last: Partial<Pick<FieldNode['props'], 'given' | 'showPassword' | 'caretPosition'>> = {}

  constructor(node: FieldNode, variant: Variant) {
    this.node = node
    this.variant = variant
    this.editing = new Editing({
      text: () => this.value,
      replace: (range, text) => this.edit(range, text),
      selectionChanged: () => {
        this.caretMoved = true
        node.invalidate('layout')
        if (this.focused) node.props.onTextSelectionChange?.(this.editing.selection.start, this.editing.selection.end)
      },
    })
  }

  get focused(): boolean {
    return this.node.world.focus.holder === this.node.base
  }

  get secret(): boolean {
    return this.node.props.kind === 'password' || this.node.props.kind === 'pin'
  }

  /** As long as `value`, so that offsets hold for both. */
  get shown(): string {
    return this.secret && !this.revealed ? '•'.repeat(this.value.length) : this.value
  }

  /** As on the device, each run of the constructor that gives a text puts that text back. */
  sync(): void {
    const { node, last } = this
    const { given, showPassword, caretPosition, maxLength } = node.props
    this.last = { given, showPassword, caretPosition }
    if (showPassword !== last.showPassword) this.revealed = showPassword
    const wanted = given && given !== last.given ? given.text : this.value
    const value = truncated(this.accepted(wanted, '').kept, maxLength ?? Number.POSITIVE_INFINITY)
    if (value !== this.value) {
      this.store(value, value.length)
      node.world.scheduler.post(() => node.removed || this.report(), node.site)
    }
    if (caretPosition !== undefined && caretPosition !== last.caretPosition) this.editing.select(caretPosition)
  }

  type(text: string, range: TextRange = this.editing.selection): void {
    const { onRefused, maxLength = Number.POSITIVE_INFINITY } = this.node.props
    const rest = this.value.slice(0, range.start) + this.value.slice(range.end)
    const { kept, refused } = this.accepted(text, rest)
    if (refused) onRefused?.(refused)
    const fitting = truncated(kept, maxLength - rest.length)
    if (fitting) this.edit(range, fitting)
    this.overflowed = fitting !== kept
    this.node.invalidate('paint')
  }

  /** Replaces a range unless the page refuses. */
  edit({ start, end }: TextRange, text: string): void {
    const { props } = this.node
    const direction = enums.TextDeleteDirection[start < this.editing.caret ? 'BACKWARD' : 'FORWARD']
    const deletion = { deleteOffset: start, direction, deleteValue: this.value.slice(start, end) }
    const allowed = text
      ? props.onWillInsert?.({ insertOffset: start, insertValue: text })
      : props.onWillDelete?.({ ...deletion })
    if (allowed === false) return
    this.store(this.value.slice(0, start) + text + this.value.slice(end), start + text.length)
    if (text) props.onDidInsert?.({ insertOffset: start + text.length, insertValue: text })
    else props.onDidDelete?.(deletion)
    this.report()
  }

  clear(): void {
    this.store('', 0)
    this.report()
  }

  toggleRevealed(): void {
    this.revealed = !this.revealed
    this.node.invalidate('layout')
    this.node.props.onSecurityStateChange?.(this.revealed)
  }

  /** The enter key, or the button of a Search. */
  submit(): void {
    const { enterKeyType, onSubmit } = this.node.props
    let keep = false
    const keepEditableState = (): void => {
      keep = true
    }
    const first = this.variant === 'search' ? this.value : enums.EnterKeyType[enterKeyType]
    onSubmit?.(first, { text: this.value, keepEditableState })
    if (!keep) this.stopEditing()
  }

  stopEditing(): void {
    if (this.focused) this.node.world.focus.moveTo(undefined)
  }

  focusChanged(focused: boolean): void {
    const { node, editing } = this
    if (!focused) editing.select(editing.caret)
    else if (node.props.selectAll) editing.select(0, this.value.length)
    this.overflowed = false
    this.caretMoved = true
    node.invalidate('layout')
    node.props.onEditChange?.(focused)
  }

  private accepted(text: string, rest: string): ReturnType<typeof filtered> {
    const { kind, pattern } = this.node.props
    return filtered(this.variant === 'area' ? text : text.replace(/\r?\n/g, ' '), rest, kind, pattern)
  }

  private store(value: string, caret: number): void {
    this.value = value
    this.overflowed = false
    this.caretMoved = true
    this.node.invalidate('layout')
    this.editing.select(caret)
  }

  private report(): void {
    const { node, value } = this
    if (value === this.reported) return
    this.reported = value
    node.twoWay?.get(this.variant === 'search' ? 'value' : 'text')?.(value)
    node.props.onChange?.(value, { offset: -1, value: '' })
  }
}
