/** Which node takes the focus next. */
import { centerOf } from '../../core/index.ts'
import { isVisible } from '../tree/geometry.ts'
import type { Node } from '../tree/node.ts'

export type Direction = 'Left' | 'Right' | 'Up' | 'Down'

/** Whether the node itself asks for the focus. A click handler does, as on the device. */
function wantsFocus({ props, component }: Node): boolean {
  return props.focusable ?? (component.focusable === true || props.onClick !== undefined)
}

/** The nodes at or below `node` that can hold the focus, in source order. A container passes it on to its children. */
export function focusStops(node: Node): Node[] {
  if (!isVisible(node) || !node.props.enabled || node.props.focusable === false) return []
  const inner = node.children.flatMap(focusStops)
  return inner.length === 0 && wantsFocus(node) ? [node] : inner
}

/** Tab's order. Once any node has a positive `tabIndex`, only those take part, lowest first. */
export function tabOrder(root: Node): Node[] {
  const stops = focusStops(root)
  const indexOf = (node: Node | undefined): number => (node ? node.props.tabIndex || indexOf(node.parent) : 0)
  const numbered = stops.filter((node) => indexOf(node) > 0).sort((a, b) => indexOf(a) - indexOf(b))
  return numbered.length > 0 ? numbered : stops.filter((node) => indexOf(node) === 0)
}

/** Where an arrow key leads: to a sibling in that direction, or failing that to one of an ancestor. */
export function neighbour(from: Node, direction: Direction): Node | undefined {
  const forwards = direction === 'Right' || direction === 'Down'
  for (let node = from; node.parent; node = node.parent) {
    for (const sibling of siblingsTowards(node, node.parent, direction, forwards)) {
      const stop = focusStops(sibling).at(forwards ? 0 : -1)
      if (stop) return stop
    }
  }
  return undefined
}

/** Nearest first. A container with an axis answers only the arrows along it; in others, a sibling must be in line. */
function siblingsTowards(node: Node, parent: Node, direction: Direction, forwards: boolean): Node[] {
  const horizontal = direction === 'Left' || direction === 'Right'
  const axis = parent.component.focusAxis?.(parent)
  if (axis && (axis === 'horizontal') !== horizontal) return []
  const [along, across, extent] = horizontal ? (['x', 'y', 'height'] as const) : (['y', 'x', 'width'] as const)
  const distance = ({ frame }: Node): number =>
    (centerOf(frame)[along] - centerOf(node.frame)[along]) * (forwards ? 1 : -1)
  const inLine = ({ frame }: Node): boolean =>
    frame[across] < node.frame[across] + node.frame[extent] && node.frame[across] < frame[across] + frame[extent]
  return parent.children
    .filter((other) => distance(other) > 0 && (axis || inLine(other)))
    .sort((a, b) => distance(a) - distance(b))
}
