import { fields } from '../../../core/index.ts'
import { adopt, MutableStyledString, type StyledHost, StyledString, type StyleOptions } from '../../../text/index.ts'
import { styledHostOf } from '../../kits/styled-string.ts'
import type { World } from '../../page/world.ts'
import type { TextRange } from '../text/index.ts'
import { truncated } from './editing.ts'
import { stylesOf, type TypingStyle } from './typing-style.ts'

/** The styled string in a RichEditor, the style of what is typed into it, and the page's listener. */
export class StyledDocument {
  /** The editor's own: the page sees only copies. */
  value: MutableStyledString
  listener: unknown
  private typing: { readonly given: TypingStyle; readonly styles: readonly StyleOptions[] } | undefined
  private readonly world: World
  private readonly host: StyledHost

  constructor(world: World) {
    this.world = world
    this.host = world.once(styledHostOf)
    this.value = adopt(this.host, new MutableStyledString(''))
  }

  get typingStyle(): TypingStyle | undefined {
    return this.typing?.given
  }

  set typingStyle(given: TypingStyle | undefined) {
    this.typing = given && { given, styles: stylesOf(given, this.world.parsing, this.host) }
  }

  copy(source: StyledString = this.value): MutableStyledString {
    const copy = adopt(this.host, new MutableStyledString(''))
    copy.appendStyledString(source)
    return copy
  }

  /** The listener hears nothing of this. */
  load(source: StyledString, maxLength: number = Number.POSITIVE_INFINITY): void {
    const copy = this.copy(source)
    const { length } = truncated(copy.getString(), maxLength)
    copy.removeString(length, copy.length - length)
    this.value = copy
  }

  /** `text` in the typing style, or else in the styles that it would take from its neighbours in place of `range`. */
  styled(text: string, { start, end }: TextRange): MutableStyledString {
    if (this.typing) return this.copy(new StyledString(text, this.typing.styles))
    const from = Math.max(0, start - 1)
    const around = this.copy(this.value.subStyledString(from, Math.min(this.value.length, end + 1) - from))
    around.removeString(start - from, end - start)
    around.insertString(start - from, text)
    return this.copy(around.subStyledString(start - from, text.length))
  }

  /** Makes a user's edit unless the listener refuses it. `changed` runs before the listener hears that it is made. */
  edit(range: TextRange, text: string, changed: (inserted: TextRange) => void): void {
    const { onWillChange, onDidChange } = fields(this.listener)
    const replacement = this.styled(text, range)
    const change = { range: { ...range }, replacementString: this.copy(replacement) }
    if (typeof onWillChange === 'function' && onWillChange(change) === false) return
    // The listener may have loaded a shorter string.
    const [start, end] = [Math.min(range.start, this.value.length), Math.min(range.end, this.value.length)]
    this.value.replaceStyledString(start, end - start, replacement)
    const inserted = { start, end: start + text.length }
    changed(inserted)
    if (typeof onDidChange === 'function') onDidChange({ start, end }, inserted)
  }
}
