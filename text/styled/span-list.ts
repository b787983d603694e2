import { type Entry, isInlineObject, sameEntry } from './entry.ts'

/** UTF-16 offsets; `end` is exclusive. */
export interface Span {
  start: number
  end: number
  readonly entry: Entry
}

/** A write moves the spans of one chunk only, so its cost does not grow with the list. */
const CHUNK_SIZE = 64

/** The index of the first item that passes `test`, where all that follow it pass too. */
function firstWhere<T>(items: readonly T[], test: (item: T) => boolean): number {
  let low = 0
  let high = items.length
  while (low < high) {
    const middle = (low + high) >>> 1
    if (test(items[middle] as T)) high = middle
    else low = middle + 1
  }
  return low
}

function pushFused(spans: Span[], start: number, end: number, entry: Entry): void {
  if (start >= end) return
  const last = spans.at(-1)
  if (last?.end === start && !isInlineObject(entry.key) && sameEntry(last.entry, entry)) last.end = end
  else spans.push({ start, end, entry })
}

/** The spans of one key: in order, disjoint, never empty, and fused where equal ones touch. */
export class SpanList {
  /** No chunk is empty. */
  private readonly chunks: Span[][] = []

  /** Copies of the spans that overlap a range, clipped to it. */
  within(start: number, end: number): Span[] {
    const found: Span[] = []
    if (start >= end) return found
    for (let index = this.chunkReaching(start + 1); index < this.chunks.length; index++) {
      const chunk = this.chunks[index] as Span[]
      for (let at = firstWhere(chunk, (span) => span.end > start); at < chunk.length; at++) {
        const span = chunk[at] as Span
        if (span.start >= end) return found
        found.push({ start: Math.max(span.start, start), end: Math.min(span.end, end), entry: span.entry })
      }
    }
    return found
  }

  /** Gives a range this entry, or none. With an empty range, it only fuses the spans that meet there. */
  set(start: number, end: number, entry: Entry | undefined): void {
    const { chunks } = this
    const first = Math.max(0, Math.min(this.chunkReaching(start), chunks.length - 1))
    let count = 1
    while ((chunks[first + count]?.[0]?.start ?? Infinity) <= end) count++
    const spans = count === 1 ? (chunks[first] ?? []) : chunks.slice(first, first + count).flat()

    const from = firstWhere(spans, (span) => span.end >= start)
    let to = from
    while ((spans[to]?.start ?? Infinity) <= end) to++
    const touched = spans.slice(from, to)
    const replacement: Span[] = []
    for (const span of touched) pushFused(replacement, span.start, Math.min(span.end, start), span.entry)
    if (entry) pushFused(replacement, start, end, entry)
    for (const span of touched) pushFused(replacement, Math.max(span.start, end), span.end, span.entry)
    spans.splice(from, to - from, ...replacement)

    if (spans.length === 0) chunks.splice(first, count)
    else if (spans.length > CHUNK_SIZE) chunks.splice(first, count, spans.splice(0, spans.length >>> 1), spans)
    else if (spans !== chunks[first]) chunks.splice(first, count, spans)
  }

  /** Follows the replacement of a range of the text by `length` characters, which are left with no entry. */
  splice(start: number, end: number, length: number): void {
    if (start < end) this.set(start, end, undefined)
    const shift = length - (end - start)
    for (let index = this.chunkReaching(end + 1); shift !== 0 && index < this.chunks.length; index++) {
      for (const span of this.chunks[index] as Span[]) {
        if (span.end <= end) continue
        if (span.start >= end) span.start += shift
        span.end += shift
      }
    }
    this.set(start, start + length, undefined)
  }

  /** The index of the first chunk that ends at `offset` or later. */
  private chunkReaching(offset: number): number {
    return firstWhere(this.chunks, (chunk) => (chunk[chunk.length - 1] as Span).end >= offset)
  }
}
