import { closeSync, openSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { temporaryNameFor } from '../../core/index.ts'

/** A file written piece by piece under a temporary name, so that a failed recording leaves what was there before. */
export class OutputFile {
  private readonly file: string
  private readonly temporary: string
  private descriptor: number | undefined

  constructor(file: string) {
    this.file = file
    this.temporary = temporaryNameFor(file)
    this.descriptor = openSync(this.temporary, 'wx')
  }

  write(bytes: Uint8Array): void {
    if (this.descriptor === undefined) throw new Error(`The recording to ${this.file} has ended.`)
    writeFileSync(this.descriptor, bytes)
  }

  commit(): void {
    this.close()
    renameSync(this.temporary, this.file)
  }

  /** Does nothing after `commit`. */
  discard(): void {
    this.close()
    rmSync(this.temporary, { force: true })
  }

  private close(): void {
    const { descriptor } = this
    this.descriptor = undefined
    if (descriptor !== undefined) closeSync(descriptor)
  }
}
