import { clamp } from '../../../core/index.ts'
import { type GridCell, Lines, type Position, Ruler, type Strip } from '../../../layout/index.ts'
import type { Node } from '../../tree/node.ts'
import type { Seek } from '../scroll/items.ts'
import { SAME_PX, type Scrolling } from '../scroll/scrolling.ts'

/** A move of more viewports than this goes by estimate, and measures nothing on the way. */
const LONGEST_WALK = 2

/** A point of the content that survives a change of lines: `within` px past the start of the line of item `index`. */
interface Anchor {
  readonly index: number
  readonly within: number
}

/** The lines in view. */
interface View {
  readonly first: number
  readonly last: number
  /** The extent of all lines, part of it estimated. */
  readonly content: number
}

/**
 * Which part of a scrolling Grid is in view. It holds on to an item, not to an offset, since the offset of an item
 * changes as the lines before it are measured.
 */
export class Viewport {
  lines = new Lines(1, false)
  ruler = new Ruler()
  /** Where a Scroller has asked to jump. */
  goal: Seek | 'start' | 'end' | undefined
  private readonly scrolling: Scrolling
  /** Every run of a layout pass starts from here. */
  private anchor: Anchor = { index: 0, within: 0 }
  /** How far the content has moved since `anchor` was taken. */
  private moved = 0
  /** The offset that layout last left, and the start that the anchor's line had then. */
  private left = { offset: 0, start: 0 }
  private outcome: { readonly anchor: Anchor; readonly start: number; readonly goal: Viewport['goal'] } | undefined

  constructor(scrolling: Scrolling) {
    this.scrolling = scrolling
  }

  /** Starts the lines afresh. What has been measured stays good while the tracks are as many. */
  reline(tracks: number, dense: boolean): Lines {
    if (tracks !== this.lines.tracks) this.ruler = new Ruler()
    this.lines = new Lines(tracks, dense)
    return this.lines
  }

  /** Follows the offset, or the goal, to the lines that fill `room` px, and corrects the offset to match. */
  find(strip: Strip<Node>, count: number, room: number): View {
    const { scrolling, lines, ruler } = this
    this.moved += scrolling.offset - this.left.offset
    const anchored = lines.cellOf(Math.min(this.anchor.index, count - 1))?.line ?? 0
    strip.extentOf(anchored)

    const bounded = Number.isFinite(room)
    let from = strip.normalise(bounded ? this.wanted(strip, anchored, count, room) : { line: 0, within: 0 })
    const { slack } = strip.fill(from, room)
    if (bounded && slack > 0 && (this.goal || !scrolling.mayStretch(1))) {
      const back = strip.normalise({ line: from.line, within: from.within - slack })
      from = back.within < 0 ? { line: 0, within: Math.min(0, from.within) } : back
    }
    if (from.within < 0 && (this.goal || !scrolling.mayStretch(-1))) from = { line: 0, within: 0 }
    const last = strip.fill(from, room).line

    const start = ruler.startOf(from.line)
    const anchorStart = ruler.startOf(anchored)
    scrolling.correct(start + from.within, anchorStart - this.left.start)
    this.left = { offset: scrolling.offset, start: anchorStart }
    // The latest item to have started is on this line, unless only earlier items reach into it.
    const cell = lines.cellsOn(from.line)?.reduce((a, b) => (b.line > a.line ? b : a))
    const cellStart = ruler.startOf(cell?.line ?? 0)
    const anchor = { index: cell?.index ?? 0, within: scrolling.offset - cellStart }
    this.outcome = { anchor, start: cellStart, goal: this.goal }
    return { first: from.line, last, content: ruler.lengthOf(0, lines.estimate) }
  }

  /** Makes the outcome of the latest run the start of the next. */
  commit(): void {
    const { outcome } = this
    if (!outcome) return
    this.outcome = undefined
    this.anchor = outcome.anchor
    this.moved = 0
    this.left.start = outcome.start
    if (this.goal === outcome.goal) this.goal = undefined
  }

  /** Gives the offset that would show an item, by the estimates of the moment. */
  aimAt(seek: Seek): () => number {
    const { scrolling } = this
    const from = scrolling.offset
    return () => {
      const cell = this.lines.cellOf(seek.index)
      const target = cell ? this.ruler.startOf(cell.line) + this.distanceTo(cell, seek, from, scrolling.viewport) : from
      return clamp(target, 0, scrolling.range)
    }
  }

  private wanted(strip: Strip<Node>, anchored: number, count: number, room: number): Position {
    const { goal, lines, ruler, moved, scrolling } = this
    const near = { line: anchored, within: this.anchor.within + moved }
    if (goal === 'start') return { line: 0, within: 0 }
    if (goal) {
      const cell = strip.reach(goal === 'end' ? count - 1 : goal.index)
      if (!cell) return near
      if (goal === 'end') return { line: lines.estimate - 1, within: strip.extentOf(lines.estimate - 1) ?? 0 }
      return { line: cell.line, within: this.distanceTo(cell, goal, ruler.startOf(anchored) + near.within, room) }
    }
    const offset = this.left.start + near.within
    if (moved < 0 && offset < SAME_PX) return { line: 0, within: offset }
    if (Math.abs(moved) <= LONGEST_WALK * room) return near
    const atEnd = scrolling.laidOut && offset >= scrolling.range - SAME_PX
    const position = ruler.locate(atEnd ? Number.POSITIVE_INFINITY : offset, lines.estimate)
    return atEnd ? { line: position.line, within: strip.extentOf(position.line) ?? 0 } : position
  }

  /** From the start of a cell to where the viewport is to start. `AUTO` moves it as little as may be from `offset`. */
  private distanceTo(cell: GridCell, { align = 'AUTO', extra }: Seek, offset: number, room: number): number {
    const toEnd = this.ruler.lengthOf(cell.line, cell.lines) - room
    const stay = clamp(offset - this.ruler.startOf(cell.line), Math.min(0, toEnd), Math.max(0, toEnd))
    return { START: 0, CENTER: toEnd / 2, END: toEnd, AUTO: stay }[align] + extra
  }
}
