import type { Point } from '../../core/index.ts'
import type { Node } from '../tree/node.ts'

export function toLocal(node: Node, point: Point): Point | undefined {
  return { x: point.x - node.frame.x, y: point.y - node.frame.y }
}

export function toParent(node: Node, point: Point): Point {
  return { x: point.x + node.frame.x, y: point.y + node.frame.y }
}
