/**
 * UAX 29 grapheme boundaries. `Intl.Segmenter` is slow to start, and on Node.js 20 each step costs the length of its
 * whole string, so it sees only short windows around the characters that can join a neighbour.
 */

const MARKS = String.raw`\p{M}\p{Grapheme_Extend}\p{Emoji_Modifier}\u200d\u0e33\u0eb3`
const JAMO = String.raw`\u1100-\u11ff\ua960-\ua97f\ud7b0-\ud7ff\u{16d63}-\u{16d6a}`
const PREPENDED = String.raw`\u0600-\u0605\u06dd\u070f\u0890\u0891\u08e2\u0d4e\u{11000}-\u{11fff}`
const JOINER = String.raw`[${MARKS}${JAMO}${PREPENDED}\p{Regional_Indicator}\r]`
/** Joiners, with the one character on either side. There is always a boundary between two other characters. */
const WINDOW = new RegExp(`.?${JOINER}(?:.?${JOINER})*.?`, 'gsu')
const PLAIN = /^[\n -\u02ff\u2010-\u2027\u3000-\u3029\u4e00-\u9fff\uff01-\uff5e]*$/
const CHUNK_UNITS = 256

let segmenter: Intl.Segmenter | undefined

/** 1 at each offset where a grapheme starts, and at the end of the text. */
export function graphemeStarts(text: string): Uint8Array {
  const starts = new Uint8Array(text.length + 1).fill(1)
  if (PLAIN.test(text)) return starts
  for (let at = 0; at < text.length; at++) if (isPairAt(text, at)) starts[++at] = 0
  for (const { 0: window, index } of text.matchAll(WINDOW)) segment(window, starts.subarray(index))
  return starts
}

function isPairAt(text: string, offset: number): boolean {
  return (text.codePointAt(offset) ?? 0) > 0xffff
}

function segment(window: string, starts: Uint8Array): void {
  segmenter ??= new Intl.Segmenter('en', { granularity: 'grapheme' })
  starts.fill(0, 1, window.length)
  for (let from = 0, span = CHUNK_UNITS; ; ) {
    const to = from + span + (isPairAt(window, from + span - 1) ? 1 : 0)
    let last = from
    for (const { index } of segmenter.segment(window.slice(from, to))) {
      last = from + index
      starts[last] = 1
      // A widened chunk is only for finding the end of one huge grapheme.
      if (index > CHUNK_UNITS) break
    }
    if (to >= window.length && last - from <= CHUNK_UNITS) return
    // The last grapheme may go on past the chunk, so the next chunk begins with it.
    span = last === from ? span * 2 : CHUNK_UNITS
    from = last
  }
}
