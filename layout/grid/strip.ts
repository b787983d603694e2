/** The Grid that has one template: a strip of lines that scrolls along the other axis. */
import type { Size } from '../../core/index.ts'
import { alignIn } from '../align.ts'
import { type Axis, crossOf, impose, TOLERANCE, VERTICAL } from '../axis.ts'
import { leaveOut, measure } from '../measure.ts'
import type { Alignment, Constraint, LayoutNode, Space } from '../node.ts'
import { type GridItems, placerIn } from './items.ts'
import type { GridCell, Lines, Span } from './lines.ts'
import type { Position, Ruler } from './ruler.ts'
import type { Tracks } from './template.ts'

interface StripOptions<Item extends LayoutNode> {
  /** The direction of scrolling. */
  readonly axis: Axis
  readonly space: Space
  readonly items: GridItems<Item>
  readonly tracks: Tracks
  /** These two last from one layout to the next. */
  readonly lines: Lines
  readonly ruler: Ruler
  /** Reads a span from an item. Undefined when `lines` has them all beforehand. */
  readonly spanOf: ((item: Item) => Span | undefined) | undefined
}

interface StripLook {
  /** The width of the content box. */
  readonly width: number
  readonly rtl: boolean
  readonly align: Alignment | undefined
  /** Whether items grow to the thickness of their line. */
  readonly stretch: boolean
}

/** In a grid whose items carry spans, a jump to an index up to this builds the items on the way to learn theirs. */
const FURTHEST_SURVEY = 2000

/** One run of the layout. It builds and measures the lines that it is led over, and no others. */
export class Strip<Item extends LayoutNode> {
  private readonly options: StripOptions<Item>
  private readonly measured = new Map<number, { readonly cells: readonly GridCell[]; readonly extent: number }>()
  private readonly offered = new Set<Item>()

  constructor(options: StripOptions<Item>) {
    this.options = options
  }

  /** The thickness of a line; undefined past either end. */
  extentOf(line: number): number | undefined {
    const { lines, ruler } = this.options
    const known = this.measured.get(line)
    if (known && known.cells === lines.cellsOn(line)) return known.extent
    const cells = this.buildLine(line)
    if (!cells) return undefined
    let extent = 0
    let single = false
    for (const cell of cells) {
      const share = (this.sizeOf(cell)[this.options.axis.size] - (cell.lines - 1) * ruler.gap) / cell.lines
      // An item that spans lines by its own attributes has no say once one that does not has come before it.
      if (cell.lines === 1 || !single || lines.dense) extent = Math.max(extent, share)
      single ||= cell.lines === 1
    }
    ruler.record(line, extent)
    this.measured.set(line, { cells, extent })
    return extent
  }

  /** The same point, from the line that holds it. A line holds the gap after it. */
  normalise(position: Position): Position {
    const { gap } = this.options.ruler
    let { line, within } = position
    while (line > 0 && (within < -TOLERANCE || this.extentOf(line) === undefined)) {
      within += (this.extentOf(--line) ?? -gap) + gap
    }
    for (;;) {
      const pitch = (this.extentOf(line) ?? 0) + gap
      if (within < Math.max(pitch - TOLERANCE, TOLERANCE) || this.extentOf(line + 1) === undefined)
        return { line, within }
      within -= pitch
      line++
    }
  }

  /** The last line in a viewport that starts at `from`, and the room that is left after it if the content ends there. */
  fill(from: Position, viewport: number): { readonly line: number; readonly slack: number } {
    const { lines, ruler } = this.options
    let { line } = from
    let end = (this.extentOf(line) ?? 0) - from.within
    while (end + ruler.gap < viewport - TOLERANCE) {
      const extent = this.extentOf(line + 1)
      if (extent === undefined) break
      end += ruler.gap + extent
      line++
    }
    return { line, slack: lines.cellsOn(line + 1) ? 0 : Math.max(0, viewport - end) }
  }

  /** Measures the lines of an item that may be far away, and gives its cell. */
  reach(index: number): GridCell | undefined {
    const { lines, spanOf } = this.options
    if (spanOf && lines.irregular && index <= FURTHEST_SURVEY) for (let each = 0; each < index; each++) this.learn(each)
    this.learn(index)
    const cell = lines.cellOf(index)
    for (let step = 0; cell && step < cell.lines; step++) this.extentOf(cell.line + step)
    return lines.cellOf(index)
  }

  /** Shows the lines `first` to `last`, in a content box that starts at `from`. */
  show(first: number, last: number, from: Position, look: StripLook): void {
    const { axis, items, ruler, space, tracks } = this.options
    const cells = new Map<number, GridCell>()
    const even = new Set<number>()
    for (let line = first; line <= last && this.extentOf(line) !== undefined; line++) {
      const onLine = this.measured.get(line)?.cells ?? []
      for (const cell of onLine) cells.set(cell.index, cell)
      if (onLine.every((cell) => cell.lines === 1 && cell.tracks === 1)) even.add(line)
    }
    for (const item of this.offered) leaveOut(item)

    const put = placerIn(space, look.width, look.rtl)
    // The content moves by whole pixels, so that scrolling changes no item's size.
    const shift = -Math.round(ruler.startOf(from.line) + from.within)
    const starts = [ruler.startOf(first)]
    for (let line = first; line < last; line++) starts.push((starts.at(-1) ?? 0) + ruler.extentOf(line) + ruler.gap)
    for (const cell of cells.values()) {
      const item = items.at(cell.index)
      if (!item) continue
      const thickness = cell.lines > 1 ? ruler.lengthOf(cell.line, cell.lines) : ruler.extentOf(cell.line)
      const offer = this.offerFor(cell)
      let size = measure(item, offer)
      const stretches = look.stretch && even.has(cell.line) && item.props[axis.size] === undefined
      if (stretches && size[axis.size] < thickness) size = measure(item, impose(offer, axis, thickness))
      const along = (starts[cell.line - first] ?? ruler.startOf(cell.line)) + shift
      const across = tracks.startOf(cell.track)
      const breadth = tracks.extentOf(cell.track, cell.tracks)
      if (axis === VERTICAL) {
        const { x, y } = alignIn({ width: breadth, height: thickness }, size, look.align ?? 'Top')
        put(item, across + x, along + y, size.width)
      } else {
        const { x, y } = alignIn({ width: thickness, height: breadth }, size, look.align ?? 'Start')
        put(item, along + x, across + y, size.width)
      }
    }
  }

  /** Builds an item, and returns whether it has a span that was not known. */
  private learn(index: number): boolean {
    const { items, lines, spanOf } = this.options
    const item = items.at(index)
    return spanOf !== undefined && item !== undefined && lines.setSpan(index, spanOf(item))
  }

  /** A span that comes to light changes what is on the line. */
  private buildLine(line: number): readonly GridCell[] | undefined {
    const { lines } = this.options
    let cells = lines.cellsOn(line)
    while (cells?.some(({ index }) => this.learn(index))) cells = lines.cellsOn(line)
    return cells
  }

  private sizeOf(cell: GridCell): Size {
    const item = this.options.items.at(cell.index)
    if (!item) return { width: 0, height: 0 }
    this.offered.add(item)
    return measure(item, this.offerFor(cell))
  }

  /** Nothing limits an item's length. The tracks settle its breadth, or on dense lines only limit it. */
  private offerFor(cell: GridCell): Constraint {
    const { axis, lines, space, tracks } = this.options
    const cross = crossOf(axis)
    const breadth = tracks.extentOf(cell.track, cell.tracks)
    const offer = { ...space.child }
    offer[axis.max] = Number.POSITIVE_INFINITY
    offer[cross.max] = breadth
    offer[cross.percent] = breadth
    if (!lines.dense) offer[cross.size] = breadth
    return offer
  }
}
