import { type Matrix, multiply, type Size } from '../../core/index.ts'
import type { Rotation } from '../attributes/transform.ts'

const PX_PER_INCH = 72
/** The default camera stands this far from the screen, plus half the node's diagonal. */
const CAMERA_INCHES = 8

/** Exact at quarter turns, so that they keep edges on whole pixels. */
function sinCos(degrees: number): [sin: number, cos: number] {
  const radians = ((degrees % 360) * Math.PI) / 180
  const exact = degrees % 90 === 0 ? Math.round : Number
  return [exact(Math.sin(radians)), exact(Math.cos(radians))]
}

/** Turns the plane about z, then y, then x, pushes it `depth` px away, and projects it as the device's camera does. */
export function project(rotation: Rotation, depth: number, pivotDepth: number, size: Size): Matrix {
  const [sinX, cosX] = sinCos(rotation.x)
  const [sinY, cosY] = sinCos(rotation.y)
  const [sinZ, cosZ] = sinCos(rotation.z)
  const distance =
    -rotation.perspective * PX_PER_INCH || CAMERA_INCHES * PX_PER_INCH + Math.hypot(size.width, size.height) / 2
  const away = depth + (1 - cosX * cosY) * pivotDepth
  // biome-ignore format: one row a line
  const tilt: Matrix = [
    cosY, 0, sinY * pivotDepth,
    sinX * sinY, cosX, -sinX * pivotDepth,
    (cosX * sinY) / distance, -sinX / distance, 1 + away / distance,
  ]
  return multiply(tilt, [cosZ, -sinZ, 0, sinZ, cosZ, 0, 0, 0, 1])
}
