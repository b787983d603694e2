import { type Entry, isInlineObject, KEYS, type Key, sameEntry } from './entry.ts'
import type { SnapshotRun, StyledSnapshot } from './parsed.ts'
import { type Span, SpanList } from './span-list.ts'

/** What stands in the text for an image or a custom span. */
const OBJECT_CHARACTER = ' '

/** The text and the spans of a styled string. Its callers check the ranges. */
export class Content {
  text: string
  private readonly lists = new Map<Key, SpanList>()
  private frozen: StyledSnapshot | undefined

  constructor(text = '') {
    this.text = text
  }

  /** One image or custom span. */
  static ofObject(entry: Entry): Content {
    const content = new Content(OBJECT_CHARACTER)
    content.set(0, 1, entry)
    return content
  }

  /** In the order in which each was first set. */
  get keys(): Key[] {
    return [...this.lists.keys()]
  }

  /** The spans in a range, clipped to it: key by key, and in order within each. */
  spans(start: number, end: number, keys: readonly Key[] = KEYS): Span[] {
    const found: Span[] = []
    for (const key of keys) for (const span of this.lists.get(key)?.within(start, end) ?? []) found.push(span)
    return found
  }

  /** What text takes over from the character at `offset`: all but an image or a custom span. */
  stylesAt(offset: number): Entry[] {
    return this.spans(offset, offset + 1)
      .map((span) => span.entry)
      .filter((entry) => !isInlineObject(entry.key))
  }

  set(start: number, end: number, entry: Entry): void {
    let list = this.lists.get(entry.key)
    if (!list) {
      list = new SpanList()
      this.lists.set(entry.key, list)
    }
    list.set(start, end, entry)
    this.frozen = undefined
  }

  /** An image or a custom span is its character, which therefore goes with it. */
  remove(start: number, end: number, keys: readonly Key[]): void {
    const objects = this.spans(start, end, keys.filter(isInlineObject)).sort((a, b) => b.start - a.start)
    for (const key of keys) this.lists.get(key)?.set(start, end, undefined)
    for (const object of objects) this.replace(object.start, object.end, '')
    this.frozen = undefined
  }

  /** The new text has `styles` and no other. */
  replace(start: number, end: number, text: string, styles: readonly Entry[] = []): void {
    // Appending must not slice: that would flatten the string, at a cost that grows with it.
    if (start === this.text.length) this.text += text
    else {
      this.text = this.text.slice(0, start) + text + this.text.slice(end)
      for (const list of this.lists.values()) list.splice(start, end, text.length)
    }
    for (const entry of styles) this.set(start, start + text.length, entry)
    this.frozen = undefined
  }

  /** `other` may be this content itself. */
  replaceWith(start: number, end: number, other: Content): void {
    const spans = other.spans(0, other.text.length)
    this.replace(start, end, other.text)
    for (const span of spans) this.set(start + span.start, start + span.end, span.entry)
  }

  slice(start: number, end: number): Content {
    const part = new Content(this.text.slice(start, end))
    for (const span of this.spans(start, end)) part.set(span.start - start, span.end - start, span.entry)
    return part
  }

  /** Gestures are not compared. */
  equals(other: Content): boolean {
    if (this.text !== other.text) return false
    const keys = KEYS.filter((key) => key !== 'gesture')
    const theirs = other.spans(0, this.text.length, keys)
    const ours = this.spans(0, this.text.length, keys)
    const same = (a: Span, b: Span): boolean =>
      a.start === b.start && a.end === b.end && a.entry.key === b.entry.key && sameEntry(a.entry, b.entry)
    return ours.length === theirs.length && ours.every((span, index) => same(span, theirs[index] as Span))
  }

  /** The same object until the next edit. */
  snapshot(): StyledSnapshot {
    this.frozen ??= Object.freeze({ text: this.text, runs: Object.freeze(this.runs()) })
    return this.frozen
  }

  /** The text cut wherever the value under one of `keys` changes. */
  runs(keys: readonly Key[] = KEYS.filter((key) => key !== 'userData')): SnapshotRun[] {
    const { length } = this.text
    const cursors = keys.map((key) => ({ key, spans: this.spans(0, length, [key]), next: 0 }))
    const runs: SnapshotRun[] = []
    for (let start = 0; start < length; ) {
      const run: { start: number; end: number } & { [K in Key]?: unknown } = { start, end: length }
      for (const cursor of cursors) {
        if (cursor.spans[cursor.next]?.end === start) cursor.next++
        const span = cursor.spans[cursor.next]
        if (!span) continue
        if (span.start <= start) run[cursor.key] = span.entry.parsed
        run.end = Math.min(run.end, span.start <= start ? span.end : span.start)
      }
      runs.push(Object.freeze(run) as SnapshotRun)
      start = run.end
    }
    return runs
  }
}
