/** The children of a Text: what they add to its content, and the boxes that they get from its layout. */
import { EMPTY_RECT, type Rect, union } from '../../../core/index.ts'
import { type Constraint, impose, measure, place } from '../../../layout/index.ts'
import type { Node } from '../../tree/node.ts'
import type { Piece } from './content.ts'
import { ImageSpan, type ImageSpanNode, inlineOf } from './image-span.ts'
import { ContainerSpan, type ContainerSpanNode, Span, type SpanNode } from './span.ts'

/** A piece with the node that gave it. */
export interface SpanPiece extends Piece {
  readonly node: Node
}

function pieceOf(node: Node, container: Piece['container'], offer: Constraint): SpanPiece[] {
  if (node.component === Span) {
    const { props } = node as unknown as SpanNode
    return [{ node, container, text: props.content, style: props, handlers: props }]
  }
  if (node.component !== ImageSpan) {
    if (!node.type.missing)
      node.warn('not-a-span', `${node.component.name} cannot be a child of Text, and is not drawn.`)
    return []
  }
  const image = node as unknown as ImageSpanNode
  if (image.props.visibility === 'None') return []
  return [{ node, container, text: ' ', style: image.props, inline: inlineOf(image, offer) }]
}

/** In reading order. Images are measured under `offer`. */
export function piecesOf(text: Node, offer: Constraint): SpanPiece[] {
  return text.children.flatMap((child) => {
    if (child.component !== ContainerSpan) return pieceOf(child, undefined, offer)
    const { props } = child as unknown as ContainerSpanNode
    return child.children.flatMap((inner) => pieceOf(inner, props, offer))
  })
}

/** An image counts as one space. Undefined if there is no span. */
export function textOfSpans({ children }: Node): string | undefined {
  const texts = children
    .flatMap((child) => (child.component === ContainerSpan ? child.children : [child]))
    .flatMap((node) => {
      if (node.component === Span) return [(node as unknown as SpanNode).props.content]
      return node.component === ImageSpan && node.props.visibility !== 'None' ? [' '] : []
    })
  return texts.length > 0 ? texts.join('') : undefined
}

/** A span that is cut off or empty is left out. An image keeps the offer under which it was measured. */
function put(node: Node, rect: Rect | undefined, offer: Constraint): void {
  if (!rect) node.box.active = false
  else if (node.component === Span) impose(node, rect)
  else {
    measure(node, offer)
    place(node, rect.x, rect.y)
  }
}

/** Gives each span the box around all that it shows. `rects` has the boxes of each piece. */
export function placeSpans(
  text: Node,
  pieces: readonly SpanPiece[],
  rects: readonly (Rect[] | undefined)[],
  offer: Constraint,
): void {
  const boxes = new Map(pieces.map(({ node }, index) => [node, rects[index]?.reduce(union)]))
  for (const [index, { node }] of pieces.entries()) {
    const first = rects[index]?.[0]
    const box = boxes.get(node)
    if (node.component === Span && first && box)
      (node as unknown as SpanNode).local.first = { ...first, x: first.x - box.x, y: first.y - box.y }
  }
  for (const child of text.children) {
    if (child.component !== ContainerSpan) {
      put(child, boxes.get(child), offer)
      continue
    }
    const around = child.children.reduce((all, inner) => union(all, boxes.get(inner) ?? EMPTY_RECT), EMPTY_RECT)
    ;(child as unknown as ContainerSpanNode).local.placeChildren = () => {
      for (const inner of child.children) {
        const box = boxes.get(inner)
        put(inner, box && { ...box, x: box.x - around.x, y: box.y - around.y }, offer)
      }
    }
    impose(child, around)
  }
}
