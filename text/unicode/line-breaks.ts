import { LineBreaker } from 'linebreak'

/** The mandatory breaks of UAX 14. */
const HARD_BREAK = /\r\n|[\n\v\f\r\u0085\u2028\u2029]/g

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
  return allowed
}

/** Whether a space may hang past the end of a line. No-break spaces may not. */
export function isHangingSpace(unit: number): boolean {
  if (unit < 0x1680) return unit === 0x20
  return unit === 0x3000 || unit === 0x1680 || unit === 0x205f || (unit >= 0x2000 && unit <= 0x200a && unit !== 0x2007)
}
