/** The components as UiTest sees them: through the accessibility tree, cut to what is on the screen. */

import { intersection, isEmpty, type Point, type Rect } from '../../../core/index.ts'
import { scrollings } from '../../components/scroll/nesting.ts'
import { boundsOf, typeOf } from '../../inspector/index.ts'
import type { World } from '../../page/world.ts'
import { descendants, isVisible } from '../../tree/geometry.ts'
import type { Node } from '../../tree/node.ts'

/** The part of a node that its clipping ancestors and the screen leave, in px. */
export function visibleBounds(node: Node): Rect {
  let bounds = boundsOf(node)
  for (let at = node.parent; at; at = at.parent) {
    if (!at.parent || at.props.clip === true || isScrollable(at)) bounds = intersection(bounds, boundsOf(at))
  }
  return bounds
}

export function centerOf(node: Node): Point {
  const { x, y, width, height } = visibleBounds(node)
  return { x: Math.floor(x + width / 2), y: Math.floor(y + height / 2) }
}

/** In source order. */
export function widgetsOf(world: World, root: Node = world.root.node): Node[] {
  return descendants(root, isVisible).filter((node) => node !== world.root.node && !isEmpty(visibleBounds(node)))
}

function isScrollable(node: Node): boolean {
  return scrollings.get(node)?.axis !== undefined && node.component.container === true
}

/** What a selector can ask about and a component can tell, by the selector's name. */
export const TEXTS = {
  text: (node: Node): string => node.component.text?.(node)?.text ?? '',
  id: (node: Node): string => node.props.id ?? '',
  type: typeOf,
  description: (node: Node): string => String(node.world.parsing.resolve(node.given.accessibilityDescription) ?? ''),
}

export const FLAGS = {
  clickable: (node: Node): boolean => node.props.onClick !== undefined || node.component.name === 'Button',
  scrollable: isScrollable,
  enabled: (node: Node): boolean => node.props.enabled,
  focused: (node: Node): boolean => node.world.focus.holder === node,
  selected: (node: Node): boolean => node.states.has('selected'),
}
