import { closeSync, openSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { temporaryNameFor } from '../../core/index.ts'

/** Writes a file atomically, holding one piece of it at a time. */
export function writePieces(file: string, pieces: Iterable<string>): void {
  const temporary = temporaryNameFor(file)
  try {
    const descriptor = openSync(temporary, 'w')
    try {
      for (const piece of pieces) writeFileSync(descriptor, piece)
    } finally {
      closeSync(descriptor)
    }
    renameSync(temporary, file)
  } finally {
    rmSync(temporary, { force: true })
  }
}
