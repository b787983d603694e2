/** The universal events that tell a page where a node is. Lengths are in vp. */
import { clamp, type Size } from '../../core/index.ts'
import type { Area } from '../input/events.ts'
import { items } from './coordinates.ts'
import { event, shorthand, stored } from './declare.ts'

type VisibleCallback = (isExpanding: boolean, ratio: number) => unknown

interface VisibleAreaWatch {
  readonly thresholds: readonly number[]
  readonly callback: VisibleCallback
}

export const areaAttributes = {
  onAreaChange: event<[before: Area, after: Area]>(),
  onSizeChange: event<[before: Size, after: Size]>(),
  visibleAreaWatch: stored<VisibleAreaWatch | undefined>({ initial: undefined, dirties: 'nothing' }),
  onVisibleAreaChange: shorthand<[ratios: number[], callback: VisibleCallback]>(
    (writer, ratios, callback, fromViewport) => {
      if (fromViewport === true) writer.unsupported('measureFromViewport')
      const thresholds = Array.from(items(ratios), (ratio) => clamp(Number(ratio) || 0, 0, 1))
      writer.write('visibleAreaWatch', typeof callback === 'function' ? { thresholds, callback } : undefined)
    },
  ),
}
