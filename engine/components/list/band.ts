/** The rows near the viewport, found by walking from one whose place is known, and what they say of the rest. */
import { endOf, isLine, LEAD, type Row, type Rows, TRAIL } from './rows.ts'

/** A way of more rows than this is estimated, and not walked. */
const LONGEST_WALK = 100

export interface Span {
  readonly start: number
  readonly end: number
}

/** A line of the List's own items, or a group with its margin. Where a group outruns the band, it is estimated. */
export interface Block extends Span {
  readonly index: number
  readonly rows: readonly [Row, ...Row[]]
  /** From one of a group's lines to the next, on average. */
  readonly linePitch: number
}

/** Averages in px, with the gaps. */
export interface Pitch {
  readonly line: number
  /** For each index among the List's children. */
  readonly index: number
}

export class Band {
  readonly rows: Rows
  /** In order, and never empty. */
  list: Row[]
  private readonly pitch: Pitch

  constructor(rows: Rows, anchor: Row, pitch: Pitch | undefined) {
    this.rows = rows
    this.list = [anchor]
    this.pitch = pitch ?? this.survey().pitch
  }

  get first(): Row {
    return this.list[0] as Row
  }

  get last(): Row {
    return this.list.at(-1) as Row
  }

  /** Grows until it reaches past both ends of the span, or to the end of the content. */
  cover(from: number, to: number): void {
    while (endOf(this.last) <= to) {
      const far = this.leap(this.last, from - endOf(this.last), 1)
      if (far) this.list = [far]
      else if (!this.append()) break
    }
    while (this.first.start >= from) {
      const far = this.leap(this.first, this.first.start - to, -1)
      if (far) this.list = [far]
      else if (!this.prepend()) break
    }
  }

  /** Becomes the rows that reach the span, and `spare` more lines on each side. */
  trim(from: number, to: number, spare: number): void {
    const { list } = this
    const first = Math.max(
      0,
      list.findLastIndex((row) => row.start < from),
    )
    const beyond = list.findIndex((row) => endOf(row) > to)
    this.list = list.slice(first, beyond < 0 ? undefined : Math.max(first, beyond) + 1)
    for (let lines = Number(endOf(this.first) <= from); lines < spare && this.prepend(); )
      lines += Number(isLine(this.first))
    for (let lines = Number(this.last.start >= to); lines < spare && this.append(); ) lines += Number(isLine(this.last))
  }

  survey(): { blocks: Block[]; pitch: Pitch } {
    const { section } = this.rows
    const line = Math.max(1, pitchOf(this.list.filter(isLine), section.gap) ?? this.first.extent)
    const parts: [Row, ...Row[]][] = []
    for (const row of this.list) {
      const open = parts.at(-1)
      if (open?.[0].index === row.index) open.push(row)
      else parts.push([row])
    }
    const blocks = parts.map((rows) => blockOf(rows, line))
    let [extent, indexes] = [0, 0]
    for (const { start, end, rows } of blocks) {
      extent += end - start + section.gap
      indexes += rows[0].group ? 1 : section.lanes
    }
    return { blocks, pitch: { line, index: Math.max(1 / section.lanes, extent / indexes) } }
  }

  private append(): boolean {
    const row = this.rows.after(this.last)
    if (row) this.list.push(row)
    return row !== undefined
  }

  private prepend(): boolean {
    const row = this.rows.before(this.first)
    if (row) this.list.unshift(row)
    return row !== undefined
  }

  /** A row up to `distance` further on than `row`, placed by estimate; undefined where it is better to walk. */
  private leap(row: Row, distance: number, direction: 1 | -1): Row | undefined {
    const { rows, pitch } = this
    const { group, index, first } = row
    if (!(distance > LONGEST_WALK * pitch.line)) return undefined
    const inside = group !== undefined && isLine(row)
    if (group && !inside && first !== (direction > 0 ? TRAIL : LEAD)) return undefined
    const { lanes, children } = inside ? group.section : rows.section
    const step = group && !inside ? 1 : lanes
    const stride = inside ? pitch.line : pitch.index * step
    const from = inside ? first : index
    const room = direction > 0 ? children.count - 1 - from : from
    const steps = direction * Math.floor(Math.min(distance / stride, room / step))
    if (steps === 0) return undefined
    const to = from + steps * step
    const far = inside ? rows.at(index, to) : rows.at(to, direction > 0 ? TRAIL : LEAD)
    far.start = row.start + steps * stride
    return far
  }
}

function pitchOf(lines: readonly Row[], listGap: number): number | undefined {
  const total = lines.reduce((sum, { extent, group }) => sum + extent + (group?.section.gap ?? listGap), 0)
  return lines.length > 0 ? total / lines.length : undefined
}

function blockOf(rows: [Row, ...Row[]], anyPitch: number): Block {
  const [head] = rows
  const tail = rows.at(-1) as Row
  const { group, index } = head
  if (!group) return { index, rows, start: head.start, end: endOf(head), linePitch: anyPitch }
  const { lanes, gap, children } = group.section
  const linePitch = pitchOf(rows.filter(isLine), gap) ?? anyPitch
  // There is no gap between a line and a header or a footer.
  const lines = (items: number, edge: Row): number =>
    items > 0 ? Math.ceil(items / lanes) * linePitch - (isLine(edge) ? 0 : gap) : 0
  const before =
    head.first === LEAD ? 0 : group.before + group.header + lines(Math.min(head.first, children.count), head)
  const after = tail.last === TRAIL ? 0 : lines(children.count - 1 - tail.last, tail) + group.footer + group.after
  return { index, rows, start: head.start - before, end: endOf(tail) + after, linePitch }
}
