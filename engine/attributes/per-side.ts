/** Parsers for values given once, or once for each side or corner. */
import { allCorners, allEdges, type Corners, type Edges } from '../../core/index.ts'
import type { Parser } from './declare.ts'
import { withMirror } from './direction.ts'
import { partsFormat, withFormat } from './formats.ts'
import { isPerPart } from './values.ts'

export type EdgesInput<T> = T | { top?: T; right?: T; bottom?: T; left?: T; start?: T; end?: T }

export type CornersInput<T> =
  | T
  | { topLeft?: T; topRight?: T; bottomLeft?: T; bottomRight?: T }
  | { topStart?: T; topEnd?: T; bottomStart?: T; bottomEnd?: T }

/** A side that is left out or invalid gets `fallback`. */
export function edgesOf<Input, Value>(
  parse: Parser<Input, Value>,
  fallback: Value,
): Parser<EdgesInput<Input>, Edges<Value>> {
  return withFormat((raw, context) => {
    if (!isPerPart(raw)) {
      const value = parse(raw, context)
      return value === undefined ? undefined : allEdges(value)
    }
    const side = (value: unknown): Value => parse(value, context) ?? fallback
    const edges = {
      top: side(raw.top),
      right: side(raw.end ?? raw.right),
      bottom: side(raw.bottom),
      left: side(raw.start ?? raw.left),
    }
    if ((raw.start ?? raw.end) === undefined) return edges
    return withMirror(edges, { ...edges, right: edges.left, left: edges.right })
  }, partsFormat(parse.format))
}

/** A corner that is left out or invalid gets `fallback`. */
export function cornersOf<Input, Value>(
  parse: Parser<Input, Value>,
  fallback: Value,
): Parser<CornersInput<Input>, Corners<Value>> {
  return withFormat((raw, context) => {
    if (!isPerPart(raw)) {
      const value = parse(raw, context)
      return value === undefined ? undefined : allCorners(value)
    }
    const corner = (value: unknown): Value => parse(value, context) ?? fallback
    const corners = {
      topLeft: corner(raw.topStart ?? raw.topLeft),
      topRight: corner(raw.topEnd ?? raw.topRight),
      bottomRight: corner(raw.bottomEnd ?? raw.bottomRight),
      bottomLeft: corner(raw.bottomStart ?? raw.bottomLeft),
    }
    if ((raw.topStart ?? raw.topEnd ?? raw.bottomStart ?? raw.bottomEnd) === undefined) return corners
    const { topLeft, topRight, bottomRight, bottomLeft } = corners
    return withMirror(corners, {
      topLeft: topRight,
      topRight: topLeft,
      bottomRight: bottomLeft,
      bottomLeft: bottomRight,
    })
  }, partsFormat(parse.format))
}
