import type { enums, Rect, Size } from '../../core/index.ts'

export type ImageFit = keyof typeof enums.ImageFit

/** The share of the free space that lies to the left and above, where that is not a half. */
const ANCHORS: Partial<Record<ImageFit, readonly [number, number]>> = {
  TOP_START: [0, 0],
  TOP: [0.5, 0],
  TOP_END: [1, 0],
  START: [0, 0.5],
  END: [1, 0.5],
  BOTTOM_START: [0, 1],
  BOTTOM: [0.5, 1],
  BOTTOM_END: [1, 1],
  MATRIX: [0, 0],
}

/** Where the whole image goes. It may overhang the box. */
export function fitImage(image: Size, box: Rect, fit: ImageFit): Rect {
  if (fit === 'Fill') return box
  const across = box.width / image.width
  const down = box.height / image.height
  const scales: Partial<Record<ImageFit, number>> = {
    Contain: Math.min(across, down),
    Cover: Math.max(across, down),
    ScaleDown: Math.min(across, down, 1),
    // The engine's name for this value is "fit width".
    Auto: across,
  }
  const width = image.width * (scales[fit] ?? 1)
  const height = image.height * (scales[fit] ?? 1)
  const [left, top] = ANCHORS[fit] ?? [0.5, 0.5]
  return { x: box.x + (box.width - width) * left, y: box.y + (box.height - height) * top, width, height }
}
