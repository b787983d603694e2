import { cssColor } from '../../core/index.ts'
import type { Node } from '../tree/node.ts'
import type { Canvas2D } from './backend/index.ts'
import { paintOrder } from './order.ts'

/** Paints a node and its subtree. The canvas is in the coordinates of the node's parent. */
export function paintTree(canvas: Canvas2D, node: Node): void {
  if (node.props.visibility !== 'Visible') return
  canvas.save()
  canvas.translate(node.frame.x, node.frame.y)
  canvas.fillStyle = cssColor(node.component.look?.(node).backgroundColor ?? node.props.backgroundColor)
  canvas.fillRect(0, 0, node.frame.width, node.frame.height)
  node.component.paint?.(node, canvas)
  for (const child of paintOrder(node)) paintTree(canvas, child)
  node.component.paintOver?.(node, canvas)
  canvas.restore()
}
