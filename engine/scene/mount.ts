import { seededRandom } from '../../core/index.ts'
import type { Timers } from '../kits/timers.ts'
import type { AnimateParam } from '../motion/animation.ts'
import { animateTo, type KeyframeAnimateParam, type KeyframeState, keyframeAnimateTo } from '../motion/explicit.ts'
import type { World } from '../page/world.ts'
import { mountChildren } from './element.ts'
import type { Children } from './types.ts'

/** What a scene uses in place of the machine's clock and dice, so that it is the same on every run. */
export interface SceneContext extends Timers {
  /** Like `Math.random`, from the `seed` option. */
  random(): number
  /** Virtual time in ms since the page loaded. */
  now(): number
  /** Animates whatever `change` does to state. */
  animateTo(options: AnimateParam, change: () => void): void
  keyframeAnimateTo(options: KeyframeAnimateParam, keyframes: readonly KeyframeState[]): void
}

/** A page written in TypeScript. It is called once; what should follow state is passed as a `State` or a function. */
export type Scene = (context: SceneContext) => Children

export function mountScene(world: World, scene: Scene): undefined {
  const context: SceneContext = {
    ...world.timers,
    random: seededRandom(world.options.seed),
    now: () => world.clock.nowMs,
    animateTo: (options, change) => animateTo(world, options, change),
    keyframeAnimateTo: (options, keyframes) => keyframeAnimateTo(world, options, keyframes),
  }
  world.scheduler.phase(() => mountChildren(scene(context), world.root))
}
