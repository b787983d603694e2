/** Plain geometry. Inside the engine every number is in physical pixels unless its name says otherwise. */

export interface Point {
  readonly x: number
  readonly y: number
}

export interface Size {
  readonly width: number
  readonly height: number
}

export interface Rect extends Point, Size {}

export interface Edges<T> {
  readonly top: T
  readonly right: T
  readonly bottom: T
  readonly left: T
}

export interface Corners<T> {
  readonly topLeft: T
  readonly topRight: T
  readonly bottomRight: T
  readonly bottomLeft: T
}

export const EMPTY_RECT: Rect = { x: 0, y: 0, width: 0, height: 0 }

export function clamp(value: number, min: number, max: number): number {
  return Math.max(min, Math.min(max, value))
}

export function allEdges<T>(value: T): Edges<T> {
  return { top: value, right: value, bottom: value, left: value }
}

export function mapEdges<T, U>(edges: Edges<T>, map: (value: T, side: keyof Edges<T>) => U): Edges<U> {
  return {
    top: map(edges.top, 'top'),
    right: map(edges.right, 'right'),
    bottom: map(edges.bottom, 'bottom'),
    left: map(edges.left, 'left'),
  }
}

export function allCorners<T>(value: T): Corners<T> {
  return { topLeft: value, topRight: value, bottomRight: value, bottomLeft: value }
}

export function mapCorners<T, U>(corners: Corners<T>, map: (value: T, corner: keyof Corners<T>) => U): Corners<U> {
  return {
    topLeft: map(corners.topLeft, 'topLeft'),
    topRight: map(corners.topRight, 'topRight'),
    bottomRight: map(corners.bottomRight, 'bottomRight'),
    bottomLeft: map(corners.bottomLeft, 'bottomLeft'),
  }
}

export function isEmpty(size: Size): boolean {
  return !(size.width > 0 && size.height > 0)
}

export function sameRect(a: Rect, b: Rect): boolean {
  return a.x === b.x && a.y === b.y && a.width === b.width && a.height === b.height
}

export function centerOf(rect: Rect): Point {
  return { x: rect.x + rect.width / 2, y: rect.y + rect.height / 2 }
}

/** The near edges are inside and the far edges outside, so that touching rectangles share no point. */
export function contains(rect: Rect, point: Point): boolean {
  return point.x >= rect.x && point.x < rect.x + rect.width && point.y >= rect.y && point.y < rect.y + rect.height
}

export function deflate(rect: Rect, by: Edges<number>): Rect {
  return {
    x: rect.x + by.left,
    y: rect.y + by.top,
    width: Math.max(0, rect.width - by.left - by.right),
    height: Math.max(0, rect.height - by.top - by.bottom),
  }
}

export function inflate(rect: Rect, by: number): Rect {
  return deflate(rect, allEdges(-by))
}

/** The smallest rectangle around both. An empty one adds nothing. */
export function union(a: Rect, b: Rect): Rect {
  if (isEmpty(a)) return b
  if (isEmpty(b)) return a
  const x = Math.min(a.x, b.x)
  const y = Math.min(a.y, b.y)
  return {
    x,
    y,
    width: Math.max(a.x + a.width, b.x + b.width) - x,
    height: Math.max(a.y + a.height, b.y + b.height) - y,
  }
}

export function intersection(a: Rect, b: Rect): Rect {
  const x = Math.max(a.x, b.x)
  const y = Math.max(a.y, b.y)
  const width = Math.min(a.x + a.width, b.x + b.width) - x
  const height = Math.min(a.y + a.height, b.y + b.height) - y
  return width > 0 && height > 0 ? { x, y, width, height } : EMPTY_RECT
}

/** The whole pixels that the rectangle touches. */
export function roundOut(rect: Rect): Rect {
  const x = Math.floor(rect.x)
  const y = Math.floor(rect.y)
  return { x, y, width: Math.ceil(rect.x + rect.width) - x, height: Math.ceil(rect.y + rect.height) - y }
}

/** The most stars, ticks or waves that are painted in a row. Each is a pixel or more, so they outrun any screen. */
export const MOST_MARKS: number = 2 ** 14
