/** Where a node is shown in its parent. Painting and hit testing both go through here, so they agree. */
import {
  about,
  invert,
  isInFront,
  type Matrix,
  mapPoint,
  multiply,
  type Point,
  scaling,
  translation,
} from '../../core/index.ts'
import { resolveBoxPoint } from '../attributes/coordinates.ts'
import type { Node } from '../tree/node.ts'
import { posedMatrix } from './poses.ts'
import { project } from './projection.ts'

/** From the node's coordinates to its parent's: its frame, its transforms, and the parent's view port. */
export function placementOf(node: Node): Matrix {
  const { frame, parent } = node
  const { translate, rotation, scaling: scale, pivot } = node.props
  const { corner } = node
  const shift = resolveBoxPoint(translate, frame)
  let matrix = translation(corner.x + shift.x, corner.y + shift.y)
  if (node.poses) matrix = multiply(matrix, posedMatrix(node))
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
