/** Hands over the next bytes of the zlib stream. */
export declare function emit(start: usize, length: i32): void
