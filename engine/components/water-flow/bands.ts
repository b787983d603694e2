/** Divides the breadth of a WaterFlow into the tracks of each section. */
import { allEdges, clamp, resolveLength, type Size } from '../../../core/index.ts'
import { type Axis, crossOf, edgeSum, HORIZONTAL, type Template, tracksOf, VERTICAL } from '../../../layout/index.ts'
import { edgesOf } from '../../attributes/per-side.ts'
import { fixedLength, length, number } from '../../attributes/values.ts'
import type { FlowNode } from './attributes.ts'
import type { Section } from './masonry.ts'

const MOST_TRACKS = 1000
const margins = edgesOf(fixedLength, 0)

/** A section with its tracks, in px across the content box. */
export interface Band extends Section {
  readonly lanes: readonly { readonly start: number; readonly breadth: number }[]
  /** The page's own extent for an item, in vp. It spares building those that are out of view. */
  readonly extentOf: unknown
}

export function axisOf({ props }: FlowNode): Axis {
  return props.layoutDirection.startsWith('Row') ? HORIZONTAL : VERTICAL
}

function equalTracks(count: number): Template {
  return {
    kind: 'listed',
    tracks: Array.from({ length: clamp(count, 1, MOST_TRACKS) }, () => ({ amount: 1, unit: 'fr' })),
  }
}

/** Without sections, all the items are one. */
export function bandsOf(node: FlowNode, room: Size): Band[] {
  const { props, world } = node
  const axis = axisOf(node)
  const cross = crossOf(axis)
  const template = (axis === VERTICAL ? props.columnsTemplate : props.rowsTemplate) ?? equalTracks(1)
  let end = 0
  return (props.sections ?? [undefined]).map((options) => {
    const gapOn = (on: Axis): number => {
      const name = on === VERTICAL ? 'rowsGap' : 'columnsGap'
      return Math.max(0, resolveLength(length(options?.[name], world.parsing) ?? props[name], room[on.size]))
    }
    const margin = margins(options?.margin, world.parsing) ?? allEdges(0)
    const own = options ? equalTracks(number(options.crossCount, world.parsing) ?? 1) : template
    const tracks = tracksOf(own, Math.max(0, room[cross.size] - edgeSum(margin, cross)), gapOn(cross))
    const lanes = Array.from({ length: tracks.count }, (_, track) => ({
      start: margin[cross.near] + tracks.startOf(track),
      breadth: tracks.extentOf(track, 1),
    }))
    end += options ? Number(options.itemsCount) : Number.POSITIVE_INFINITY
    const [before, after] = [margin[axis.near], margin[axis.far]]
    return {
      end,
      tracks: tracks.count,
      gap: gapOn(axis),
      before,
      after,
      lanes,
      extentOf: options?.onGetItemMainSizeByIndex,
    }
  })
}
