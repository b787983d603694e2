import type { Bitmap, enums } from '../../core/index.ts'
import { rotateBitmap, scaleBitmap } from './edit-bitmap.ts'
import { type Picture, pictureOf } from './picture.ts'

type Orientation = keyof typeof enums.ImageRotateOrientation

/** Whether left and right swap, and the clockwise degrees that follow. */
const TURNS: Record<Exclude<Orientation, 'AUTO'>, readonly [boolean, number]> = {
  UP: [false, 0],
  RIGHT: [false, 90],
  DOWN: [false, 180],
  LEFT: [false, 270],
  UP_MIRRORED: [true, 0],
  RIGHT_MIRRORED: [true, 90],
  DOWN_MIRRORED: [true, 180],
  LEFT_MIRRORED: [true, 270],
}

/** EXIF's orientations, from 1. */
const EXIF = ['UP', 'UP_MIRRORED', 'DOWN', 'DOWN_MIRRORED', 'LEFT_MIRRORED', 'RIGHT', 'RIGHT_MIRRORED', 'LEFT'] as const

const mirror = (bitmap: Bitmap, on: boolean): Bitmap => (on ? scaleBitmap(bitmap, -1, 1) : bitmap)
const turn = (bitmap: Bitmap, degrees: number): Bitmap => (degrees === 0 ? bitmap : rotateBitmap(bitmap, degrees))

/** The picture with its stored pixels turned by `wanted`, in place of what its EXIF data says. */
export function orientPicture(picture: Picture, wanted: Orientation): Picture {
  const present = EXIF[picture.exifOrientation - 1] ?? 'UP'
  if (wanted === 'AUTO' || wanted === present || picture.vector) return picture
  const [wasMirrored, wasTurned] = TURNS[present]
  const [mirrored, degrees] = TURNS[wanted]
  return pictureOf(turn(mirror(turn(picture.bitmap(), -wasTurned), mirrored !== wasMirrored), degrees))
}
