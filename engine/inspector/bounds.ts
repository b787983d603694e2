import { isEmpty, mapPoint, mapRect, type Rect } from '../../core/index.ts'
import { placementOf } from '../paint/index.ts'
import type { Node } from '../tree/node.ts'

function boundsInParent(node: Node): Rect {
  const box = { ...node.frame, x: 0, y: 0 }
  // A node with no area still has a place.
  return isEmpty(box) ? { ...box, ...mapPoint(placementOf(node), box) } : mapRect(placementOf(node), box)
}

/**
 * A node's rectangle in px from the window's corner, as the device reports it. The node's own transforms give its
 * bounding box. An ancestor contributes the corner of its bounding box and its scale, but not its rotation.
 */
export function boundsOf(node: Node): Rect {
  let rect = boundsInParent(node)
  for (let at = node.parent; at; at = at.parent) {
    const corner = boundsInParent(at)
    const { x, y } = at.props.scaling
    rect = { x: corner.x + rect.x * x, y: corner.y + rect.y * y, width: rect.width * x, height: rect.height * y }
  }
  return rect
}

/** `[left, top],[right,bottom]`. Tests read it as the inside of a JSON array. */
export function formatBounds({ x, y, width, height }: Rect): string {
  const [left, top, right, bottom] = [x, y, x + width, y + height].map((px) => px.toFixed(2))
  return `[${left}, ${top}],[${right},${bottom}]`
}
