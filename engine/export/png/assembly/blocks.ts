/** Writes literals and copies as DEFLATE blocks with codes of their own (RFC 1951, sections 3.2.5 and 3.2.7). */
import { emit } from './host'
import { countsToCodes, entry, increment, setEntry } from './huffman'

export const MIN_COPY: i32 = 3
export const MAX_COPY: i32 = 258
export const MAX_DISTANCE: i32 = 32768

/**
 * A token is three symbols of two bytes each, and two bytes of extra bits for the last. A symbol is a literal, the
 * length of a copy, a distance's code, or nothing. All tokens have this one shape so that writing them takes no branch.
 */
const TOKEN_BYTES: usize = 8
const END_OF_BLOCK: i32 = 256
const LENGTHS: i32 = 288
const DISTANCES: i32 = LENGTHS + 256
export const NOTHING: i32 = DISTANCES + 30
const SYMBOLS: i32 = NOTHING + 1

const LITERAL_CODES: i32 = 286
const HEADER_CODES: i32 = 19
const HEADER_ORDER: usize = memory.data<u8>([16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15])

const BLOCK_TOKENS: usize = 1 << 14
const TOKENS: usize = memory.data(i32(BLOCK_TOKENS * TOKEN_BYTES), 16)
/** How often each symbol occurs in the block, and then its code. */
const TABLE: usize = memory.data(4 * SYMBOLS, 16)
const HEADER_TABLE: usize = memory.data(4 * HEADER_CODES, 16)
/** No token takes more than 48 bits, and no header more than 300 bytes. */
const OUTPUT: usize = memory.data(i32(BLOCK_TOKENS) * 6 + 320, 16)

let endOfTokens: usize = TOKENS
let endOfOutput: usize = OUTPUT
/** Those that do not yet fill a byte. */
let bits: u64 = 0
let bitCount: u64 = 0

export function clearBlocks(): void {
  endOfTokens = TOKENS
  bits = bitCount = 0
}

/** Up to three bytes. A byte that is not there is `NOTHING`. */
export function literals(first: i32, second: i32, third: i32): u64 {
  return u64(first | (second << 16)) | (u64(third) << 32)
}

/** `length` bytes, from `MIN_COPY` to `MAX_COPY`, that repeat those `distance` before. */
export function copy(distance: i32, length: i32): u64 {
  const offset = distance - 1
  const extraBits = 30 - clz(offset | 2)
  const high = offset >> extraBits
  const last = (DISTANCES + 2 * extraBits + high) | ((offset - (high << extraBits)) << 16)
  return u64(LENGTHS - MIN_COPY + (NOTHING << 16) + length) | (u64(last) << 32)
}

/** Adds a token if `wanted` is 1, and not if it is 0, without a branch. `makeRoom` is due after every few. */
export function write(token: u64, wanted: i32): void {
  store<u64>(endOfTokens, token)
  endOfTokens += TOKEN_BYTES * wanted
}

export function makeRoom(): void {
  if (endOfTokens >= TOKENS + (BLOCK_TOKENS - 8) * TOKEN_BYTES) writeBlock(false)
}

/** Writes the start of a copy of any length, and gives the length that is left for one token. */
export function shorten(distance: i32, length: i32): i32 {
  let left = length
  while (left > MAX_COPY) {
    const part = min(MAX_COPY, left - MIN_COPY)
    write(copy(distance, part), 1)
    makeRoom()
    left -= part
  }
  return left
}

export function finishBlocks(): void {
  writeBlock(true)
  endOfOutput = OUTPUT
  put(0, 7)
  emit(OUTPUT, i32(endOfOutput - OUTPUT))
}

function lengthExtraBits(offset: i32): i32 {
  return offset < 8 || offset === 255 ? 0 : 29 - clz(offset)
}

function lengthCode(offset: i32): i32 {
  const extraBits = lengthExtraBits(offset)
  return offset === 255 ? 285 : 257 + 4 * extraBits + (offset >> extraBits)
}

function writeBlock(last: bool): void {
  memory.fill(TABLE, 0, 4 * SYMBOLS)
  for (let token = TOKENS; token < endOfTokens; token += TOKEN_BYTES) {
    increment(TABLE, load<u16>(token))
    increment(TABLE, load<u16>(token, 2))
    increment(TABLE, load<u16>(token, 4))
  }
  increment(TABLE, END_OF_BLOCK)
  for (let offset = 0; offset < 256; offset++) {
    setEntry(TABLE, lengthCode(offset), entry(TABLE, lengthCode(offset)) + entry(TABLE, LENGTHS + offset))
  }
  countsToCodes(TABLE, LITERAL_CODES, 15)
  countsToCodes(TABLE + 4 * DISTANCES, NOTHING - DISTANCES, 15)
  endOfOutput = OUTPUT
  writeHeader(last)
  addExtraBits()
  writeTokens()
  putCode(entry(TABLE, END_OF_BLOCK))
  emit(OUTPUT, i32(endOfOutput - OUTPUT))
  endOfTokens = TOKENS
}

function codeLengthAt(index: i32): i32 {
  return entry(TABLE, index < LITERAL_CODES ? index : DISTANCES + index - LITERAL_CODES) & 31
}

function writeHeader(last: bool): void {
  const codes = LITERAL_CODES + NOTHING - DISTANCES
  memory.fill(HEADER_TABLE, 0, 4 * HEADER_CODES)
  for (let index = 0; index < codes; index++) increment(HEADER_TABLE, codeLengthAt(index))
  countsToCodes(HEADER_TABLE, HEADER_CODES, 7)
  const ownCodes = 2
  put(i32(last) | (ownCodes << 1), 3)
  put(LITERAL_CODES - 257, 5)
  put(NOTHING - DISTANCES - 1, 5)
  put(HEADER_CODES - 4, 4)
  for (let at = 0; at < HEADER_CODES; at++) put(entry(HEADER_TABLE, load<u8>(HEADER_ORDER + at)) & 31, 3)
  for (let index = 0; index < codes; index++) putCode(entry(HEADER_TABLE, codeLengthAt(index)))
}

/** Gives each length its code with its extra bits. The extra bits of a distance are in its token. */
function addExtraBits(): void {
  for (let offset = 0; offset < 256; offset++) {
    const extraBits = lengthExtraBits(offset)
    const code = entry(TABLE, lengthCode(offset))
    setEntry(TABLE, LENGTHS + offset, code + extraBits + ((offset & ((1 << extraBits) - 1)) << (5 + (code & 31))))
  }
  setEntry(TABLE, NOTHING, 0)
}

function writeTokens(): void {
  let pending = bits
  let count = bitCount
  let out = endOfOutput
  for (let token = TOKENS, end = endOfTokens; token < end; token += TOKEN_BYTES) {
    const first = u64(entry(TABLE, load<u16>(token)))
    const second = u64(entry(TABLE, load<u16>(token, 2)))
    const symbol = i32(load<u16>(token, 4))
    const third = u64(entry(TABLE, symbol))
    const extraBits = select(max(0, ((symbol - DISTANCES) >> 1) - 1), 0, symbol < NOTHING)
    const tail = (third >> 5) | (u64(load<u16>(token, 6)) << (third & 31))
    pending |= ((first >> 5) | (((second >> 5) | (tail << (second & 31))) << (first & 31))) << count
    count += (first & 31) + (second & 31) + (third & 31) + u64(extraBits)
    store<u64>(out, pending)
    out += usize(count >> 3)
    pending >>= count & 56
    count &= 7
  }
  bits = pending
  bitCount = count
  endOfOutput = out
}

function putCode(code: i32): void {
  put(code >> 5, code & 31)
}

function put(value: i32, length: i32): void {
  bits |= u64(value) << bitCount
  for (bitCount += length; bitCount >= 8; bitCount -= 8) {
    store<u8>(endOfOutput++, u8(bits))
    bits >>= 8
  }
}
