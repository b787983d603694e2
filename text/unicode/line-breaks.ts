import { LineBreaker } from 'linebreak'

/** The mandatory breaks of UAX 14. */
const HARD_BREAK = /\r\n|[\n\v\f\r\u0085\u2028\u2029]/g

/** The letters and marks of Thai, Lao, Myanmar and Khmer, which put no spaces between words. */
const UNSPACED = /[\u0e01-\u0e3a\u0e40-\u0e4e\u0e81-\u0ecd\u1000-\u103f\u1780-\u17d3]{2,}/g
/** Each step of a segmenter costs the length of its string, so it sees a window, whose end is read again. */
const WORD_WINDOW = 512
const WORD_LOOKAHEAD = 96

let wordSegmenter: Intl.Segmenter | undefined

export interface Span {
  readonly start: number
  readonly end: number
}

/** The stretches between mandatory breaks, without the breaks. Text that ends in one has an empty last paragraph. */
export function paragraphSpans(text: string): Span[] {
  const spans: Span[] = []
  let start = 0
  for (const { 0: separator, index } of text.matchAll(HARD_BREAK)) {
    spans.push({ start, end: index })
    start = index + separator.length
  }
  spans.push({ start, end: text.length })
  return spans
}

/** 1 at each offset before which UAX 14 lets a line end. */
export function breakOpportunities(text: string): Uint8Array {
  const allowed = new Uint8Array(text.length + 1)
  const breaker = new LineBreaker(text)
  for (let next = breaker.nextBreak(); next; next = breaker.nextBreak()) allowed[next.position] = 1
  for (const { 0: words, index } of text.matchAll(UNSPACED)) markWords(words, allowed.subarray(index))
  return allowed
}

/** UAX 14 leaves these scripts to a dictionary. That of ICU is the one that the device uses. */
function markWords(text: string, allowed: Uint8Array): void {
  wordSegmenter ??= new Intl.Segmenter('th', { granularity: 'word' })
  for (let from = 0; from < text.length; ) {
    const isLast = from + WORD_WINDOW >= text.length
    let last = 0
    for (const { index } of wordSegmenter.segment(text.slice(from, from + WORD_WINDOW))) {
      if (!isLast && index > WORD_WINDOW - WORD_LOOKAHEAD) break
      if (index > 0) allowed[from + index] = 1
      last = index
    }
    from += isLast || last === 0 ? WORD_WINDOW : last
  }
}

/** Whether a space may hang past the end of a line. No-break spaces may not. */
export function isHangingSpace(unit: number): boolean {
  if (unit < 0x1680) return unit === 0x20
  return unit === 0x3000 || unit === 0x1680 || unit === 0x205f || (unit >= 0x2000 && unit <= 0x200a && unit !== 0x2007)
}
