/** Tells a text's encoding from its bytes. */
import { isAscii, isUtf8 } from 'node:buffer'

/** As messages name them. `TextDecoder` knows all but UTF-32 by these names. */
type Encoding = 'UTF-8' | 'UTF-16LE' | 'UTF-16BE' | 'UTF-32' | 'GB18030'

const MARKS: readonly (readonly [Encoding, ...number[]])[] = [
  ['UTF-8', 0xef, 0xbb, 0xbf],
  ['UTF-32', 0xff, 0xfe, 0, 0],
  ['UTF-32', 0, 0, 0xfe, 0xff],
  ['UTF-16LE', 0xff, 0xfe],
  ['UTF-16BE', 0xfe, 0xff],
]

const SAMPLE_BYTES = 4096

/** Undefined for some other legacy encoding, or for what is no text. Only GB18030, which includes GBK, is a guess. */
export function encodingOf(bytes: Uint8Array): Encoding | undefined {
  const marked = MARKS.find(([, ...mark]) => mark.every((byte, at) => bytes[at] === byte))
  if (marked) return marked[0]
  const wide = wideEncodingOf(bytes.subarray(0, SAMPLE_BYTES))
  if (wide) return wide
  if (!isUtf8(bytes)) return chineseEncodingOf(bytes)
  return (mixesAlphabets(bytes) && chineseEncodingOf(bytes)) || 'UTF-8'
}

/** Latin with its accents, Greek, Cyrillic, Armenian and Hebrew. Phonetic signs, which do mix with Greek, are left out. */
const ALPHABETS = ['\xc0-\u024f\u0300-\u036f', '\u0370-\u03ff', '\u0400-\u052f', '\u0530-\u058f', '\u0590-\u05ff']
const MIXED = new RegExp(ALPHABETS.map((own) => `[${own}](?![${own}])[${ALPHABETS.join('')}]`).join('|'))

/** A few words in GBK may be valid UTF-8 by chance. They then read as a jumble: 图片 as a Greek letter and a Latin one. */
function mixesAlphabets(bytes: Uint8Array): boolean {
  if (isAscii(bytes)) return false
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength)
  // No common character of GBK that passes for UTF-8 has these bytes, and nearly all real text does.
  return !/[\x80-\xa0\xd8-\xff]/.test(file.toString('latin1')) && MIXED.test(file.toString())
}

/** Code and markup are full of ASCII, which has a zero beside each character in UTF-16, and three in UTF-32. */
function wideEncodingOf(sample: Uint8Array): Encoding | undefined {
  if (!sample.includes(0)) return undefined
  const zeros = sample.reduce((count, byte) => count + Number(byte === 0), 0)
  const odd = sample.reduce((count, byte, at) => count + Number(byte === 0 && at % 2 === 1), 0)
  const even = zeros - odd
  if (Math.max(odd, even) > 4 * Math.min(odd, even) && zeros * 32 > sample.length) {
    return odd > even ? 'UTF-16LE' : 'UTF-16BE'
  }
  return /^(?:[^\0]\0{3}){2}|^(?:\0{3}[^\0]){2}/.test(String.fromCharCode(...sample.subarray(0, 8)))
    ? 'UTF-32'
    : undefined
}

/** The rows of GB 2312: punctuation and full-width forms, and the 3,755 commonest characters in the order of pinyin. */
const PUNCTUATION = { first: 0xa1, last: 0xa3 }
const COMMON = { first: 0xb0, last: 0xd7 }
/** Korean's syllables end at this row. Half of any Chinese text comes after it. */
const LAST_HANGUL_ROW = 0xc8
const ENOUGH_TO_TELL_KOREAN = 12
const COMMON_SHARE = 0.75

/**
 * Nearly any bytes are valid GB18030, so they also have to read as everyday Chinese. Big5, Shift-JIS, EUC-JP and the
 * European code pages mostly fall on rare characters.
 */
function chineseEncodingOf(bytes: Uint8Array): Encoding | undefined {
  const count = { all: 0, punctuation: 0, common: 0, pastHangul: 0 }
  for (let at = 0; at < bytes.length; at++) {
    const row = bytes[at] ?? 0
    if (row < 0x80) continue
    const cell = bytes[++at] ?? 0
    count.all++
    // A digit in second place starts a character of four bytes.
    if (cell >= 0x30 && cell <= 0x39) at += 2
    if (cell < 0xa1) continue
    if (row >= PUNCTUATION.first && row <= PUNCTUATION.last) count.punctuation++
    if (row < COMMON.first || row > COMMON.last) continue
    count.common++
    if (row > LAST_HANGUL_ROW) count.pastHangul++
  }
  if (count.common + count.punctuation < count.all * COMMON_SHARE) return undefined
  if (count.common >= ENOUGH_TO_TELL_KOREAN && count.pastHangul === 0) return undefined
  return decodeStrictly(bytes, 'GB18030') === undefined ? undefined : 'GB18030'
}

/** The text without its byte-order mark; undefined if the bytes are not valid in the encoding. */
export function decodeStrictly(bytes: Uint8Array, encoding: Encoding): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes)
  } catch {
    return undefined
  }
}

/** The best reading of any bytes. Those of an unknown encoding become one character each. */
export function decodeLoosely(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes)
  return new TextDecoder(encoding && encoding !== 'UTF-32' ? encoding : 'latin1').decode(bytes)
}

/** For a message. */
export function nameOfEncoding(encoding: Encoding | undefined): string {
  if (encoding === 'GB18030') return 'GBK (GB18030)'
  return encoding ?? 'a legacy encoding such as GBK, Big5, Shift-JIS or Latin-1'
}
