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
import { entryOf, isTurned, matrixOfTurn, UNTRANSFORMED } from '../attributes/matrix-3d.ts'
import type { Node } from '../tree/node.ts'
import { posedMatrix } from './poses.ts'
import { project } from './projection.ts'

/** From the node's coordinates to its parent's: its frame, its transforms, and the parent's view port. */
export function placementOf(node: Node): Matrix {
  const { frame, parent } = node
  const { translate, rotation, scaling: scale, pivot, transform } = node.props
  const { corner } = node
  const shift = resolveBoxPoint(translate, frame)
  let matrix = translation(corner.x + shift.x, corner.y + shift.y)
  if (node.poses) matrix = multiply(matrix, posedMatrix(node))
  if (transform !== UNTRANSFORMED) {
    const own = about(resolveBoxPoint(pivot, frame), withTransform(node, shift))
    matrix = multiply(matrix, multiply(translation(-shift.x, -shift.y), own))
  } else if (rotation.x || rotation.y || rotation.z || translate.z || scale.x !== 1 || scale.y !== 1) {
    const turned = multiply(project(rotation, translate.z, pivot.z, frame), scaling(scale.x, scale.y))
    matrix = multiply(matrix, about(resolveBoxPoint(pivot, frame), turned))
  }
  const view = parent?.attached === node ? undefined : parent?.component.childMatrix?.(parent)
  return view ? multiply(view, matrix) : matrix
}

/**
 * About the pivot. The device merges each part of a `transform` with the attribute of its kind: shifts add up, scales
 * multiply, and a turn takes the place of `rotate`.
 */
function withTransform({ props, frame }: Node, translated: Point): Matrix {
  const { scale, skew, turn, shift, perspective } = props.transform
  const space = matrixOfTurn(turn)
  const turned: Matrix = isTurned(turn)
    ? [entryOf(space, 0, 0), entryOf(space, 0, 1), 0, entryOf(space, 1, 0), entryOf(space, 1, 1), 0, 0, 0, 1]
    : project(props.rotation, props.translate.z, props.pivot.z, frame)
  const steps: Matrix[] = [
    [1, 0, 0, 0, 1, 0, perspective.x, perspective.y, 1],
    translation(translated.x + shift.x, translated.y + shift.y),
    turned,
    [1, skew, 0, 0, 1, 0, 0, 0, 1],
    scaling(scale.x * props.scaling.x, scale.y * props.scaling.y),
  ]
  return steps.reduce(multiply)
}

/** Undefined when no point of the node's plane is shown there, as under a scale of 0. */
export function toLocal(node: Node, pointInParent: Point): Point | undefined {
  const inverse = invert(placementOf(node))
  return inverse && isInFront(inverse, pointInParent) ? mapPoint(inverse, pointInParent) : undefined
}

export function toParent(node: Node, localPoint: Point): Point {
  return mapPoint(placementOf(node), localPoint)
}
