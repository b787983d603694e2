/** What the process holds in JavaScript objects and buffers. */
import { createRequire } from 'node:module'
import type V8 from 'node:v8'
import vm from 'node:vm'

interface Memory {
  /** The heap and the buffers. */
  readonly usedMb: number
  readonly heapMb: number
  /** V8 ends the process when the heap reaches this. */
  readonly heapLimitMb: number
}

const MB = 2 ** 20

/** Few pages are busy for long enough to need node:v8. */
const v8 = (): typeof V8 => createRequire(import.meta.url)('node:v8')

/** With garbage. */
export function memoryInUse(): Memory {
  const { used_heap_size: heap, external_memory: buffers, heap_size_limit: limit } = v8().getHeapStatistics()
  return { usedMb: (heap + buffers) / MB, heapMb: heap / MB, heapLimitMb: limit / MB }
}

let collect: (() => void) | undefined

/** Without garbage, and so slow. */
export function memoryKept(): Memory {
  collect ??= globalThis.gc
  if (!collect) {
    v8().setFlagsFromString('--expose-gc')
    collect = vm.runInNewContext('gc')
    v8().setFlagsFromString('--no-expose-gc')
  }
  // The second waits for the buffers that the first has let go of.
  collect?.()
  if (memoryInUse().usedMb > 2 * memoryInUse().heapMb) collect?.()
  return memoryInUse()
}
