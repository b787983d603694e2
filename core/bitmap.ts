/** Pixels as sRGB bytes in R, G, B, A order, not premultiplied, row after row from the top. */
export interface Bitmap {
  readonly width: number
  readonly height: number
  readonly data: Uint8Array
}

/**
 * A picture that is read a band of whole rows at a time, from the top, in the form of a `Bitmap`'s data. Fresh memory
 * for a whole phone screen costs more than painting it, so what can work band by band does.
 */
export interface Banded {
  readonly width: number
  readonly height: number
  /** Each band is valid until the next is asked for. */
  bands(): Iterable<Uint8Array>
}

export function bandedOf(picture: Bitmap | Banded): Banded {
  return 'bands' in picture ? picture : { width: picture.width, height: picture.height, bands: () => [picture.data] }
}

/** Its data lies at the start of `memory`, if that is given. */
export function bitmapOf(picture: Banded, memory?: ArrayBufferLike): Bitmap {
  const { width, height } = picture
  const data = memory ? Buffer.from(memory, 0, width * height * 4) : Buffer.allocUnsafeSlow(width * height * 4)
  let at = 0
  for (const band of picture.bands()) {
    data.set(band, at)
    at += band.length
  }
  return { width, height, data }
}

/** Each pixel as one 0xAABBGGRR. It shares the memory of `data` where that is aligned. */
export function wordsOf(data: Uint8Array): Int32Array {
  const aligned = data.byteOffset % 4 === 0 ? data : new Uint8Array(data)
  return new Int32Array(aligned.buffer, aligned.byteOffset, aligned.length >>> 2)
}
