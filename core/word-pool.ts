/**
 * Buffers the size of a picture, kept for the next recording. Memory that is new to the process must be mapped page by
 * page, which in a virtual machine takes ten times as long as painting a frame.
 */

const CAPACITY_BYTES = 48 << 20

/** Oldest first. */
const spare: Int32Array[] = []

/** Filled with zeros. */
export function borrowWords(length: number): Int32Array {
  const at = spare.findIndex((words) => words.length === length)
  return at < 0 ? new Int32Array(length) : (spare.splice(at, 1)[0] as Int32Array).fill(0)
}

/** Nothing may read or write `words` afterwards. */
export function returnWords(words: Int32Array): void {
  spare.push(words)
  while (spare.reduce((sum, { byteLength }) => sum + byteLength, 0) > CAPACITY_BYTES) spare.shift()
}
