import { Content } from '../styled/content.ts'
import { type Entry, entryOf } from '../styled/entry.ts'
import { adopt, type StyledHost } from '../styled/host.ts'
import type { ImageAttachment } from '../styled/image-attachment.ts'
import { type Cascade, valuesOf } from './cascade.ts'

/** Gathers a document's text in order, and decides which of its white space and line breaks count. */
export class Flow {
  readonly content: Content = new Content()
  private readonly host: StyledHost
  private readonly entries = new Map<Cascade, readonly Entry[]>()
  private lineIsEmpty = true
  private endsInSpace = false
  /** White space that counts only if more follows on its line. */
  private heldSpace: { readonly text: string; readonly style: Cascade } | undefined
  /** The style of a block's line break, which counts only if more follows. */
  private heldBreak: Cascade | undefined

  constructor(host: StyledHost) {
    this.host = host
  }

  /** Spaces are kept, as on the device. A line break and its indentation only lay out the source, and are one space. */
  sourceText(text: string, style: Cascade): void {
    for (const [index, piece] of text.split(/([ \t\f\r\n]+)/).entries()) {
      const isSpace = index % 2 === 1
      if (!isSpace) this.text(piece, style)
      else if (!piece.includes('\n') && piece.length < text.length) this.text(piece, style)
      else if (!this.lineIsEmpty && !this.endsInSpace) {
        this.heldSpace ??= { text: piece.includes('\n') ? ' ' : piece, style }
      }
    }
  }

  /** Exactly these characters. */
  text(text: string, style: Cascade): void {
    if (!text) return
    if (/^[ \n]/.test(text)) this.heldSpace = undefined
    this.release()
    this.append(text, this.entriesOf(style))
  }

  image(attachment: ImageAttachment, style: Cascade): void {
    const around = this.entriesOf(style).filter(({ key }) => key === 'url' || key === 'paragraph')
    this.release()
    this.append(' ', [...around, this.entryFor(attachment)])
    this.endsInSpace = false
  }

  /** What follows starts a line. */
  edgeOfBlock(style: Cascade): void {
    if (!this.lineIsEmpty) this.heldBreak ??= style
    this.heldSpace = undefined
    this.lineIsEmpty = true
  }

  /** Starts a `<p>`, and gives its offset. */
  startParagraph(): number {
    this.release()
    return this.content.text.length
  }

  /** Each `<p>` ends in one line feed, even the last; that may be a `<br>` at its end. */
  endParagraph(start: number, style: Cascade): void {
    const ended = this.content.text.length > start && this.lineIsEmpty && !this.heldBreak
    this.heldBreak = undefined
    if (!ended) this.text('\n', style)
  }

  private release(): void {
    const { heldBreak, heldSpace } = this
    this.heldBreak = undefined
    this.heldSpace = undefined
    if (heldBreak) this.append('\n', this.entriesOf(heldBreak))
    else if (heldSpace) this.append(heldSpace.text, this.entriesOf(heldSpace.style))
  }

  private append(text: string, entries: readonly Entry[]): void {
    const { length } = this.content.text
    this.content.replace(length, length, text, entries)
    this.lineIsEmpty = text.endsWith('\n')
    this.endsInSpace = text.endsWith(' ')
  }

  private entriesOf(style: Cascade): readonly Entry[] {
    const entries = this.entries.get(style) ?? valuesOf(style).map((value) => this.entryFor(value))
    this.entries.set(style, entries)
    return entries
  }

  private entryFor(value: object): Entry {
    return entryOf(adopt(this.host, value)) as Entry
  }
}
