import { withMissingMembers } from '../kits/inert.ts'
import type { World } from '../page/world.ts'
import { contentLoaders, mainWindowOf, windowCall } from './window.ts'

type Listener = (event: number) => void

export const STAGE_EVENTS = { SHOWN: 1, ACTIVE: 2, INACTIVE: 3, HIDDEN: 4, RESUMED: 5, PAUSED: 6 } as const

/** Those who listen for `windowStageEvent`. Ask through `world.once`. */
export const stageListenersOf = (): Set<Listener> => new Set()

/** What an ability is given in `onWindowStageCreate`. Ask through `world.once`. */
export function windowStageOf(world: World): object {
  const listeners = world.once(stageListenersOf)
  const getMainWindowSync = (): object => world.once(mainWindowOf)
  return withMissingMembers(world, 'WindowStage', {
    ...contentLoaders(world),
    getMainWindowSync,
    getMainWindow: windowCall(world, getMainWindowSync),
    getSubWindow: windowCall(world, () => []),
    setDefaultDensityEnabled() {},
    on(type: unknown, listener: Listener): void {
      if (type === 'windowStageEvent') listeners.add(listener)
    },
    off(type: unknown, listener?: Listener): void {
      if (type !== 'windowStageEvent') return
      if (listener) listeners.delete(listener)
      else listeners.clear()
    },
  })
}
