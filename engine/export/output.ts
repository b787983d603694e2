/** Where an encoder's bytes go. The caller may reuse them once a call returns. */
export interface Output {
  write(bytes: Uint8Array): void
  /** Replaces bytes that were written before. */
  overwrite(position: number, bytes: Uint8Array): void
  commit(): void
  /** Does nothing after `commit`. */
  discard(): void
}
