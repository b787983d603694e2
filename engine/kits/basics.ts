import type { Unit } from '../../core/index.ts'
import { consoleOf } from './console.ts'
import type { Kit, PerPage } from './define.ts'

const conversions = Object.fromEntries(
  (['vp', 'fp', 'lpx'] satisfies Unit[]).flatMap((unit): [string, PerPage][] => [
    [`${unit}2px`, (world) => (value: number) => value * world.units[unit]],
    [`px2${unit}`, (world) => (value: number) => value / world.units[unit]],
  ]),
)

/** The console, timers and unit conversions. */
export const basics: Kit = {
  globals: {
    ...conversions,
    console: (world) => consoleOf(world.reporter),
    setTimeout: ({ timers }) => timers.setTimeout,
    setInterval: ({ timers }) => timers.setInterval,
    clearTimeout: ({ timers }) => timers.clearTimeout,
    clearInterval: ({ timers }) => timers.clearInterval,
  },
  uiContext: conversions,
}
