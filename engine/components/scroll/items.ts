/** What the scrolling containers that hold items, such as List and Grid, have in common. */
import { type enums, fields, type Point, type Rect } from '../../../core/index.ts'
import { event } from '../../attributes/declare.ts'
import type { NodeOf } from '../define.ts'
import type { ScrollEvents } from './scrolling.ts'

export type ScrollAlign = keyof typeof enums.ScrollAlign

/** A Scroller's request to show an item. */
export interface Seek {
  readonly index: number
  /** Of an item of the group at `index`. */
  readonly indexInGroup?: number | undefined
  /** Undefined leaves it to the container. */
  readonly align: ScrollAlign | undefined
  readonly smooth: boolean
  /** How much further to scroll, in px. */
  readonly extra: number
}

/** What a Scroller asks of a container's items. Coordinates are in px from the corner of the container's border box. */
export interface Items {
  /** Ignores an index that there is not. */
  seek(seek: Seek): void
  /** Jumps to an edge whose offset may only be estimated. */
  toEdge?(atEnd: boolean): void
  /** Undefined for an item that is not shown. */
  rectOf(index: number, indexInGroup?: number): Rect | undefined
  indexAt(point: Point): number | undefined
  /** The offset nearest to `offset` at which content that has been let go may rest; undefined if it may rest anywhere. */
  snap?(offset: number): number | undefined
}

/** Unlike those of a Scroll, these events give one distance. */
export const itemScrollAttributes = {
  onScroll: event<[offset: number, state: number]>(),
  onWillScroll: event<[offset: number, state: number, source: number]>(),
  onDidScroll: event<[offset: number, state: number]>(),
}

export function itemScrollEvents({ props }: Pick<NodeOf<typeof itemScrollAttributes>, 'props'>): ScrollEvents {
  return {
    will(distance, state, source) {
      const { offsetRemain } = fields(props.onWillScroll?.(distance, state, source))
      return typeof offsetRemain === 'number' && Number.isFinite(offsetRemain) ? offsetRemain : undefined
    },
    did(distance, state) {
      props.onScroll?.(distance, state)
      props.onDidScroll?.(distance, state)
    },
  }
}
