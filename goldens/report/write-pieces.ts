import { closeSync, openSync, writeFileSync } from 'node:fs'
import { replaceFile } from '../../core/index.ts'

/** Writes a file atomically, holding one piece of it at a time. */
export function writePieces(file: string, pieces: Iterable<string>): void {
  replaceFile(file, (temporary) => {
    const descriptor = openSync(temporary, 'w')
    try {
      for (const piece of pieces) writeFileSync(descriptor, piece)
    } finally {
      closeSync(descriptor)
    }
  })
}
