/** The layout of a Grid that scrolls. */

import type { Size } from '../../../core/index.ts'
import {
  type Axis,
  contentSizeOf,
  crossOf,
  edgeSum,
  fitContent,
  fullExtent,
  type GridStyle,
  gapAlong,
  type Lines,
  type Space,
  Strip,
  sizeAlong,
  type Template,
  tracksOf,
  VERTICAL,
  withAspectRatio,
} from '../../../layout/index.ts'
import type { ChildList } from '../../tree/child-list.ts'
import type { Node } from '../../tree/node.ts'
import { linesToCache } from '../scroll/cache.ts'
import { spanOfItem } from './grid-item.ts'
import { type GridNode, type IndexRange, stateOf } from './grid-state.ts'
import { type LayoutOptions, spansFromOptions } from './layout-options.ts'

/** What each set of lines was drawn up from, when that was a grid's options. */
const sources = new WeakMap<Lines, { readonly options: LayoutOptions; readonly count: number }>()

/** The grid's lines, told of every span that is known without building an item. */
function linesOf(node: GridNode, items: ChildList, vertical: boolean, tracks: number): Lines {
  const { viewport } = stateOf(node)
  const { layoutOptions: options } = node.props
  const { count } = items
  let { lines } = viewport
  const source = sources.get(lines)
  if (options && (lines.tracks !== tracks || source?.options !== options || source.count !== count)) {
    const { dense, spans } = spansFromOptions(options, vertical, tracks, count)
    lines = viewport.reline(tracks, dense)
    for (const [index, span] of spans) lines.setSpan(index, span)
    sources.set(lines, { options, count })
  } else if (!options) {
    if (lines.tracks !== tracks || source) lines = viewport.reline(tracks, false)
    for (const [index, item] of items.built()) lines.setSpan(index, spanOfItem(item, vertical, tracks))
  }
  lines.setCount(count)
  return lines
}

function indexesOn(lines: Lines, first: number, last: number): IndexRange {
  let [least, most] = [Number.POSITIVE_INFINITY, -1]
  for (let line = first; line <= last && lines.cellsOn(line); line++) {
    for (const { index } of lines.cellsOn(line) ?? []) [least, most] = [Math.min(least, index), Math.max(most, index)]
  }
  return [most < 0 ? 0 : least, most]
}

/** It takes all that is offered. Along `axis` it wraps its lines instead, if there is no limit or it has a `maxCount`. */
export function layoutScrolled(
  node: GridNode,
  space: Space,
  items: ChildList,
  style: GridStyle & { readonly axis: Axis; readonly template: Template },
): Size {
  const { props } = node
  const { axis, rtl } = style
  const state = stateOf(node)
  const { scrolling, viewport } = state
  const cross = crossOf(axis)
  const vertical = axis === VERTICAL
  const offered = space.outer[axis.size] ?? space.outer[axis.max]
  const full = withAspectRatio(props, sizeAlong(axis, offered, fullExtent(space, cross)))
  const room = contentSizeOf(full, space.insets)

  const tracks = tracksOf(style.template, room[cross.size], gapAlong(style, cross, room[cross.size]))
  const lines = linesOf(node, items, vertical, tracks.count)
  const { ruler } = viewport
  ruler.gap = gapAlong(style, axis, room[axis.size])
  const spanOf = props.layoutOptions ? undefined : (item: Node) => spanOfItem(item, vertical, tracks.count)
  const strip = new Strip({ axis, space, items, tracks, lines, ruler, spanOf })
  const { first, last, content } = viewport.find(strip, items.count, room[axis.size])

  const wraps = !Number.isFinite(full[axis.size]) || props.maxCount !== undefined
  const size = wraps ? { ...full, [axis.size]: fitContent(space, sizeAlong(axis, content, 0))[axis.size] } : full
  scrolling.reversed = rtl && !vertical
  scrolling.measured(Math.max(0, size[axis.size] - edgeSum(space.insets, axis)), content)

  const cached = linesToCache(props, last - first + 1)
  const [firstKept, lastKept] = [Math.max(0, first - cached), last + cached]
  const { width } = contentSizeOf(size, space.insets)
  const look = { width, rtl, align: props.align, stretch: props.alignItems === 'STRETCH' }
  const from = { line: first, within: scrolling.offset - ruler.startOf(first) }
  strip.show(props.showCached ? firstKept : first, props.showCached ? lastKept : last, from, look)
  const kept = indexesOn(lines, firstKept, lastKept)
  state.laidOut(indexesOn(lines, first, last), kept)
  for (let index = kept[0]; index <= kept[1]; index++) items.at(index)
  return size
}
