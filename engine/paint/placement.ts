/** Where a node is shown in its parent. Painting and hit testing both go through here, so they agree. */
import {
  about,
  invert,
  isInFront,
  type Matrix,
  mapPoint,
  multiply,
  type Point,
  type Size,
  scaling,
  translation,
} from '../../core/index.ts'
import { resolveBoxPoint } from '../attributes/coordinates.ts'
import type { Rotation } from '../attributes/transform.ts'
import type { Node } from '../tree/node.ts'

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
function project(rotation: Rotation, depth: number, pivotDepth: number, size: Size): Matrix {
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

/** From the node's coordinates to its parent's: its frame, its transforms, and the parent's view port. */
export function placementOf(node: Node): Matrix {
  const { frame, parent } = node
  const { translate, rotation, scaling: scale, pivot } = node.props
  const { corner } = node
  const shift = resolveBoxPoint(translate, frame)
  let matrix = translation(corner.x + shift.x, corner.y + shift.y)
  if (rotation.x || rotation.y || rotation.z || translate.z || scale.x !== 1 || scale.y !== 1) {
    const turned = multiply(project(rotation, translate.z, pivot.z, frame), scaling(scale.x, scale.y))
    matrix = multiply(matrix, about(resolveBoxPoint(pivot, frame), turned))
  }
  const view = parent?.component.childMatrix?.(parent)
  return view ? multiply(view, matrix) : matrix
}

/** Undefined when no point of the node's plane is shown there, as under a scale of 0. */
export function toLocal(node: Node, pointInParent: Point): Point | undefined {
  const inverse = invert(placementOf(node))
  return inverse && isInFront(inverse, pointInParent) ? mapPoint(inverse, pointInParent) : undefined
}

export function toParent(node: Node, localPoint: Point): Point {
  return mapPoint(placementOf(node), localPoint)
}
