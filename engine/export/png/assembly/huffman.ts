/** Prefix codes as DEFLATE defines them (RFC 1951, section 3.2.2). Tables are of four bytes a symbol. */

const MAX_SYMBOLS: i32 = 288

/** The symbols that occur, each as `count << 9 | symbol`, rarest first. */
const LEAVES: usize = memory.data(4 * MAX_SYMBOLS, 16)
/** For the leaves, and then for the nodes that join them. */
const WEIGHTS: usize = memory.data(8 * MAX_SYMBOLS, 16)
const DEPTHS: usize = memory.data(8 * MAX_SYMBOLS, 16)
const NEXT_CODES: usize = memory.data(4 * 17, 16)

export function entry(table: usize, index: i32): i32 {
  return load<i32>(table + 4 * index)
}

export function setEntry(table: usize, index: i32, value: i32): void {
  store<i32>(table + 4 * index, value)
}

export function increment(table: usize, index: i32): void {
  setEntry(table, index, entry(table, index) + 1)
}

function sortLeaves(counts: usize, symbols: i32): i32 {
  // Some decoders refuse a code that has fewer than two symbols.
  let spares = 2
  for (let symbol = 0; symbol < symbols; symbol++) spares -= i32(entry(counts, symbol) > 0)
  let leaves = 0
  for (let symbol = 0; symbol < symbols; symbol++) {
    const count = entry(counts, symbol)
    if (count === 0 && spares-- <= 0) continue
    const leaf = (count << 9) | symbol
    let at = leaves++
    for (; at > 0 && entry(LEAVES, at - 1) > leaf; at--) setEntry(LEAVES, at, entry(LEAVES, at - 1))
    setEntry(LEAVES, at, leaf)
  }
  return leaves
}

/** Fills `DEPTHS` with the Huffman tree in which no leaf weighs less than `least`, and gives the greatest. */
function growTree(leaves: i32, least: i32): i32 {
  const root = 2 * leaves - 2
  for (let leaf = 0; leaf < leaves; leaf++) setEntry(WEIGHTS, leaf, max(least, entry(LEAVES, leaf) >> 9))
  // Joined nodes are made in order of weight, so the lightest node is at the head of one of two queues.
  let leaf = 0
  let joined = leaves
  for (let node = leaves; node <= root; node++) {
    let weight = 0
    for (let child = 0; child < 2; child++) {
      const isLeaf = leaf < leaves && (joined === node || entry(WEIGHTS, leaf) <= entry(WEIGHTS, joined))
      const lightest = isLeaf ? leaf++ : joined++
      weight += entry(WEIGHTS, lightest)
      // Its parent, until its depth is known.
      setEntry(DEPTHS, lightest, node)
    }
    setEntry(WEIGHTS, node, weight)
  }
  setEntry(DEPTHS, root, 0)
  let deepest = 0
  for (let node = root - 1; node >= 0; node--) {
    setEntry(DEPTHS, node, entry(DEPTHS, entry(DEPTHS, node)) + 1)
    deepest = max(deepest, entry(DEPTHS, node))
  }
  return deepest
}

/**
 * Turns a table of counts into one of `code << 5 | length`. No code is longer than `maxBits`, and each has its bits
 * reversed, since DEFLATE fills bytes from the low end.
 */
export function countsToCodes(table: usize, symbols: i32, maxBits: i32): void {
  const leaves = sortLeaves(table, symbols)
  // Rare symbols are made to seem commoner until the tree is shallow enough.
  for (let least = 1; growTree(leaves, least) > maxBits; ) least *= 2
  memory.fill(NEXT_CODES, 0, 4 * 17)
  for (let leaf = 0; leaf < leaves; leaf++) {
    setEntry(table, entry(LEAVES, leaf) & 511, entry(DEPTHS, leaf))
    increment(NEXT_CODES, entry(DEPTHS, leaf) + 1)
  }
  for (let length = 2; length <= maxBits; length++) {
    setEntry(NEXT_CODES, length, 2 * (entry(NEXT_CODES, length - 1) + entry(NEXT_CODES, length)))
  }
  for (let symbol = 0; symbol < symbols; symbol++) {
    const length = entry(table, symbol)
    if (length === 0) continue
    const code = entry(NEXT_CODES, length)
    increment(NEXT_CODES, length)
    let reversed = 0
    for (let bit = 0; bit < length; bit++) reversed = (reversed << 1) | ((code >> bit) & 1)
    setEntry(table, symbol, (reversed << 5) | length)
  }
}
