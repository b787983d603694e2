import type { Builder } from '../../attributes/builder.ts'
import { attribute, event, stored } from '../../attributes/declare.ts'
import { boolean, clamped, fixedLength, nonNegative, number, refine } from '../../attributes/values.ts'
import type { NodeOf } from '../define.ts'
import type { Puller } from './puller.ts'

export const refreshAttributes = {
  refreshing: stored<boolean>({ initial: false, dirties: 'nothing' }),
  promptText: stored<string | undefined>({ initial: undefined, dirties: 'layout' }),
  header: stored<Builder | undefined>({ initial: undefined, dirties: 'layout' }),
  refreshOffset: attribute({ parse: refine(fixedLength, (px) => (px > 0 ? px : undefined)), dirties: 'layout' }),
  pullToRefresh: attribute({ parse: boolean, initial: true, dirties: 'nothing' }),
  pullDownRatio: attribute({ parse: clamped(number, 0, 1), dirties: 'nothing' }),
  maxPullDownDistance: attribute({ parse: nonNegative(fixedLength), dirties: 'nothing' }),
  onStateChange: event<[state: number]>(),
  onRefreshing: event(),
  onOffsetChange: event<[offset: number]>(),
}

export type RefreshNode = NodeOf<typeof refreshAttributes, { puller?: Puller }>
