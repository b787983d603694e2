import { enums } from '../../core/index.ts'
import { curves } from '../motion/curves.ts'
import { animateTo, keyframeAnimateTo } from '../motion/explicit.ts'
import { Player } from '../motion/player.ts'
import { TransitionEffect } from '../motion/transition-effect.ts'
import type { Kit, PerPage } from './define.ts'

const explicit: PerPage = (world) => (options: unknown, change: unknown) => animateTo(world, options, change)
const createAnimator: PerPage = (world) => (options: unknown) => new Player(world, options)

/** The forms before API 9, which give a curve's string. */
const writtenCurves = {
  init: (curve: unknown = enums.Curve.Linear) => curve,
  steps: (count: number, end: boolean) => `steps(${count},${end ? 'end' : 'start'})`,
  cubicBezier: (...points: number[]) => `cubic-bezier(${points})`,
  spring: (...values: number[]) => `spring(${values})`,
}

export const animation: Kit = {
  modules: [
    {
      specifiers: ['@ohos.curves'],
      kit: '@kit.ArkUI',
      name: 'curves',
      members: () => ({ ...curves, ...writtenCurves, Curve: enums.Curve }),
    },
    {
      specifiers: ['@ohos.animator'],
      kit: '@kit.ArkUI',
      name: 'Animator',
      members: (world) => ({ create: createAnimator(world), createAnimator: createAnimator(world) }),
    },
  ],
  globals: { animateTo: explicit, animateToImmediately: explicit, TransitionEffect: () => TransitionEffect },
  uiContext: {
    animateTo: explicit,
    animateToImmediately: explicit,
    keyframeAnimateTo: (world) => (options: unknown, keyframes: unknown) =>
      keyframeAnimateTo(world, options, keyframes),
    createAnimator,
  },
}
