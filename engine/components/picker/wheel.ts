import { blendNumber, timed } from '../../../anim/index.ts'
import { clamp } from '../../../core/index.ts'
import type { Node } from '../../tree/node.ts'

export interface Column {
  readonly count: number
  readonly index: number
  readonly loops: boolean
  label(index: number): string
}

/** What a picker chooses among. */
export interface Choices {
  columns(): readonly Column[]
  /** Moves one column by one row. Others may follow. */
  turn(column: number, step: 1 | -1): void
  /** A wheel has come to rest; `changed` if the choice is not the one last reported. */
  settled(changed: boolean): void
}

const SNAP_MS = 300
const MS_PER_ROW = 40

export function wrapped(index: number, count: number): number {
  return ((index % count) + count) % count
}

/** The motion of one column. Its choice changes as each row passes the middle. */
export class Wheel {
  /** How far it has turned past the chosen row, in rows: at most a half either way. */
  offset = 0
  private readonly node: Node
  private readonly choices: Choices
  private readonly column: number
  private readonly rested: () => void
  private glide: object | undefined

  constructor(node: Node, choices: Choices, column: number, rested: () => void) {
    this.node = node
    this.choices = choices
    this.column = column
    this.rested = rested
  }

  hold(): void {
    this.glide = undefined
  }

  turnBy(rows: number): void {
    this.offset = this.within(this.offset + rows)
    while (Math.abs(this.offset) > 0.5) {
      const step = this.offset > 0 ? 1 : -1
      this.choices.turn(this.column, step)
      this.offset -= step
    }
    this.node.invalidate('layout')
  }

  /** Glides to rest on the row nearest to `rows` from the chosen one. */
  glideTo(rows: number): void {
    const { node } = this
    const distance = this.within(Math.round(rows)) - this.offset
    const glide = {}
    let covered = 0
    const show = (value: number): void => {
      if (this.glide !== glide) return
      this.turnBy(value - covered)
      covered = value
      if (value !== distance) return
      this.offset = 0
      this.hold()
      node.world.scheduler.post(this.rested, node.site)
    }
    this.glide = glide
    const timing = timed(SNAP_MS + MS_PER_ROW * Math.floor(Math.abs(distance)), 'Friction')
    node.world.animator.move(node, glide, 0, distance, blendNumber, distance === 0 ? undefined : timing, show)
  }

  private within(rows: number): number {
    const column = this.choices.columns()[this.column]
    if (!column || column.count === 0) return 0
    return column.loops && column.count > 1 ? rows : clamp(rows, -column.index, column.count - 1 - column.index)
  }
}
