/** Pixels as sRGB bytes in R, G, B, A order, not premultiplied, row after row from the top. */
export interface Bitmap {
  readonly width: number
  readonly height: number
  readonly data: Uint8Array
}
