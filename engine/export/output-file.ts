import { closeSync, openSync, readSync, renameSync, writeFileSync, writeSync } from 'node:fs'
import { displayPath, writing } from '../../core/index.ts'
import type { Output } from './output.ts'
import { Temporary } from './temporary.ts'

/** A file written piece by piece under a temporary name, so that a failed recording leaves what was there before. */
export class OutputFile implements Output {
  private readonly file: string
  private readonly temporary: Temporary
  private descriptor: number | undefined

  constructor(file: string) {
    this.file = file
    this.temporary = new Temporary(file, () => this.close())
    try {
      this.descriptor = writing(file, () => openSync(this.temporary.path, 'wx+'))
    } catch (error) {
      this.discard()
      throw error
    }
  }

  write(bytes: Uint8Array): void {
    writing(this.file, () => writeFileSync(this.opened(), bytes))
  }

  overwrite(position: number, bytes: Uint8Array): void {
    writing(this.file, () => writeSync(this.opened(), bytes, 0, bytes.length, position))
  }

  /** Reads back what was written. */
  read(position: number, length: number): Buffer {
    const bytes = Buffer.allocUnsafe(length)
    return bytes.subarray(0, readSync(this.opened(), bytes, 0, length, position))
  }

  commit(): void {
    writing(this.file, () => {
      this.close()
      renameSync(this.temporary.path, this.file)
    })
    this.temporary.remove()
  }

  discard(): void {
    this.temporary.remove()
  }

  private opened(): number {
    if (this.descriptor === undefined) throw new Error(`The recording to ${displayPath(this.file)} has ended.`)
    return this.descriptor
  }

  private close(): void {
    const { descriptor } = this
    this.descriptor = undefined
    if (descriptor !== undefined) closeSync(descriptor)
  }
}
