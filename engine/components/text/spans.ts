/** The children of a Text: what they add to its content, and the boxes that they get from its layout. */
import { EMPTY_RECT, type Rect, union } from '../../../core/index.ts'
import { type Constraint, impose, measure, place } from '../../../layout/index.ts'
import type { TextLayout } from '../../../text/index.ts'
import type { Node } from '../../tree/node.ts'
import { type Content, endsOf, type Inline, type Piece, pieceAt } from './content.ts'
import { ImageSpan, type ImageSpanNode, inlineOf } from './image-span.ts'
import { ContainerSpan, type ContainerSpanNode, Span, type SpanNode } from './span.ts'
import type { TextBlock } from './text-block.ts'

/** A piece with the node that gave it. */
interface SpanPiece extends Piece {
  readonly node: Node
}

/** A SymbolSpan is a placeholder, which keeps the room of its glyph. */
const isSymbol = (node: Node): boolean => node.component.name === 'SymbolSpan'

function pieceOf(node: Node, container: Piece['container'], offer: Constraint): SpanPiece[] {
  if (node.component === Span) {
    const { props } = node as unknown as SpanNode
    return [{ node, container, text: props.content, style: props, handlers: props }]
  }
  if (isSymbol(node)) {
    const { fontSize } = node.props as { fontSize?: number }
    const measure: Inline['measure'] = (room) => {
      const em = fontSize ?? room.fontSize
      return { width: em, height: em, align: 'center', baselineShift: 0 }
    }
    return [{ node, container, text: ' ', style: {}, inline: { measure } }]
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
      return isSymbol(node) || (node.component === ImageSpan && node.props.visibility !== 'None') ? [' '] : []
    })
  return texts.length > 0 ? texts.join('') : undefined
}

/** A span that is cut off or empty is left out. An image keeps the offer under which it was measured. */
function put(node: Node, rect: Rect | undefined, offer: Constraint): void {
  if (!rect) node.box.active = false
  else if (node.component === Span || isSymbol(node)) impose(node, rect)
  else {
    measure(node, offer)
    place(node, rect.x, rect.y)
  }
}

/** For each piece, its part of each line that it is on. */
function linesOf(pieces: Content, { lines }: TextLayout): string[][] {
  const ends = endsOf(pieces)
  const parts = pieces.map((): string[] => [])
  for (const line of lines) {
    for (let index = pieceAt(ends, line.start), from = line.start; from < line.end; index++) {
      const [{ text }, end] = [pieces[index] as Piece, ends[index] as number]
      const start = end - text.length
      if (end > from) parts[index]?.push(text.slice(from - start, line.end - start))
      from = end
    }
  }
  return parts
}

/** Gives each span the box around all that it shows, once `block` has measured and placed the pieces. */
export function placeSpans(text: Node, pieces: readonly SpanPiece[], block: TextBlock, offer: Constraint): void {
  const rects = block.rectsOfPieces()
  // Without pieces, the layout is that of the Text's own content.
  const lines = pieces.length > 0 ? linesOf(pieces, block.layout) : []
  const boxes = new Map(pieces.map(({ node }, index) => [node, rects[index]?.reduce(union)]))
  for (const [index, { node }] of pieces.entries()) {
    if (node.component !== Span) continue
    const { local } = node as unknown as SpanNode
    const [first, box] = [rects[index]?.[0], boxes.get(node)]
    local.first = first && box && { ...first, x: first.x - box.x, y: first.y - box.y }
    local.lines = lines[index] ?? []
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
