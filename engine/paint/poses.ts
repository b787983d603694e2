/** What a transition does to a node, on top of its own attributes. */
import { about, clamp, IDENTITY, type Matrix, multiply, scaling, translation } from '../../core/index.ts'
import { resolveBoxPoint } from '../attributes/coordinates.ts'
import type { Pose } from '../motion/pose.ts'
import type { Node } from '../tree/node.ts'
import { project } from './projection.ts'

/** The least scale of `TransitionEffect.SLIDE_SWITCH`. */
const DIP_SCALE = 0.8

const toward = (away: number, amount: number): number => 1 + (away - 1) * amount

export function posedOpacity({ poses }: Node): number {
  let opacity = 1
  for (const [pose, amount] of poses ?? [])
    if (pose.kind === 'opacity') opacity *= clamp(toward(pose.opacity, amount), 0, 1)
  return opacity
}

/** In the node's own coordinates. Shifts apply last, so that a scale or a turn does not change them. */
export function posedMatrix(node: Node): Matrix {
  let matrix = IDENTITY
  for (const [pose, amount] of node.poses ?? []) {
    const next = matrixOf(node, pose, amount)
    matrix = pose.kind === 'translate' || pose.kind === 'move' ? multiply(next, matrix) : multiply(matrix, next)
  }
  return matrix
}

function matrixOf(node: Node, pose: Pose, amount: number): Matrix {
  const { frame } = node
  switch (pose.kind) {
    case 'opacity':
      return IDENTITY
    case 'translate': {
      const { x, y } = pose.by ? resolveBoxPoint(pose.by, frame) : { x: 0, y: 0 }
      return translation(x * amount, y * amount)
    }
    case 'scale':
      return about(resolveBoxPoint(pose.pivot, frame), scaling(toward(pose.by.x, amount), toward(pose.by.y, amount)))
    case 'rotate': {
      const turn = { x: pose.by.x * amount, y: pose.by.y * amount, z: pose.by.z * amount, perspective: 0 }
      return about(resolveBoxPoint(pose.pivot, frame), project(turn, 0, pose.pivot.z, frame))
    }
    case 'dip': {
      const scale = toward(DIP_SCALE, 1 - Math.abs(2 * amount - 1))
      return about({ x: frame.width / 2, y: frame.height / 2 }, scaling(scale, scale))
    }
    case 'move': {
      const { x, y } = node.cornerInWindow
      const { width, height } = node.world.options.sizePx
      const across = pose.edge === 'START' ? -x - frame.width : pose.edge === 'END' ? width - x : 0
      const down = pose.edge === 'TOP' ? -y - frame.height : pose.edge === 'BOTTOM' ? height - y : 0
      return translation(across * amount, down * amount)
    }
  }
}
