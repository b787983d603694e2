/** The byte layout of GIF89a. */

import type { Rect, Size } from '../../../core/index.ts'

/** The largest width, height, delay and repeat count. */
export const MAX_FIELD = 0xffff

export const TRAILER = Uint8Array.of(0x3b)

interface ImageHeader {
  readonly rect: Rect
  readonly delayCs: number
  /** Whether `rect` turns transparent when the delay is over. */
  readonly erase: boolean
  /** 0xBBGGRR each. */
  readonly colors: readonly number[]
  readonly transparentIndex: number | undefined
  readonly bitsPerIndex: number
}

function uint16(value: number): number[] {
  return [value & 0xff, value >> 8]
}

/** `plays` is 0 for endless. The file counts repeats after the first play, and plays once when it has no count. */
export function fileHeader({ width, height }: Size, plays: number): Uint8Array {
  const screen = [...Buffer.from('GIF89a'), ...uint16(width), ...uint16(height), 0x70, 0, 0]
  const repeat = [0x21, 0xff, 11, ...Buffer.from('NETSCAPE2.0'), 3, 1, ...uint16(Math.max(0, plays - 1)), 0]
  return Uint8Array.from(plays === 1 ? screen : [...screen, ...repeat])
}

/** The graphic control extension, the image descriptor and the local colour table. */
export function imageHeader({ rect, delayCs, erase, colors, transparentIndex, bitsPerIndex }: ImageHeader): Uint8Array {
  const flags = ((erase ? 2 : 1) << 2) | (transparentIndex === undefined ? 0 : 1)
  const control = [0x21, 0xf9, 4, flags, ...uint16(delayCs), transparentIndex ?? 0, 0]
  const descriptor = [0x2c, ...[rect.x, rect.y, rect.width, rect.height].flatMap(uint16), 0x80 | (bitsPerIndex - 1)]
  const table = colors.flatMap((color) => [color & 0xff, (color >> 8) & 0xff, color >> 16])
  const bytes = new Uint8Array(control.length + descriptor.length + (3 << bitsPerIndex))
  bytes.set([...control, ...descriptor, ...table])
  return bytes
}
