/** Where an encoder's bytes go. The caller may reuse them once a call returns. */
export interface Output {
  write(bytes: Uint8Array): void
  /** Replaces bytes that were written before. */
  overwrite(position: number, bytes: Uint8Array): void
  commit(): void
  /** Does nothing after `commit`. */
  discard(): void
}

/** Keeps an encoded file in memory. */
export class MemoryOutput implements Output {
  private pieces: Buffer[] = []

  write(bytes: Uint8Array): void {
    this.pieces.push(Buffer.from(bytes))
  }

  overwrite(position: number, bytes: Uint8Array): void {
    this.bytes().set(bytes, position)
  }

  commit(): void {}

  discard(): void {}

  /** All that has been written. */
  bytes(): Buffer {
    if (this.pieces.length !== 1) this.pieces = [Buffer.concat(this.pieces)]
    return this.pieces[0] as Buffer
  }
}
