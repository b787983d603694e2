import { fields } from '../../../core/index.ts'
import { attribute, event, stored } from '../../attributes/declare.ts'
import { number, refine, string } from '../../attributes/values.ts'
import { rawOf } from '../../state/observed.ts'
import { defineComponent, type NodeOf } from '../define.ts'
import { DAY_MS, nowIn } from '../picker/moment.ts'
import { Readout, readoutAttributes, readoutBehaviour, readoutDefaults, showText } from './readout.ts'

/** For each field of a format, the ms in one of it and how many make the next. */
const FIELDS: Readonly<Record<string, readonly [ms: number, count: number]>> = {
  HH: [3_600_000, Number.POSITIVE_INFINITY],
  mm: [60_000, 60],
  ss: [1000, 60],
  SSS: [1, 1000],
  SS: [10, 100],
  S: [100, 10],
}
const FIELD = /HH|mm|ss|S{1,3}/g

const format = refine(string, (text) => (text.match(FIELD) && !/[yYMd]/.test(text) ? text : undefined))

const attributes = {
  ...readoutAttributes,
  format: attribute({ parse: format, initial: 'HH:mm:ss.SS', dirties: 'nothing' }),
  countsDown: stored<boolean>({ initial: false, dirties: 'nothing' }),
  countMs: stored<number>({ initial: 60_000, dirties: 'nothing' }),
  controller: stored<unknown>({ initial: undefined, dirties: 'nothing' }),
  onTimer: event<[utcSeconds: number, elapsedUnits: number]>(),
}

class Stopwatch extends Readout {
  /** The time counted before the present run. */
  bankedMs = 0
  /** Undefined while it stands still. */
  startedAtMs: number | undefined
  reportedUnits = 0
}

type TimerNode = NodeOf<typeof attributes, Stopwatch>

function elapsedOf({ local, world, props }: TimerNode): number {
  const elapsed = local.bankedMs + world.clock.nowMs - (local.startedAtMs ?? world.clock.nowMs)
  return Math.min(Math.round(elapsed), props.countsDown ? props.countMs : Number.POSITIVE_INFINITY)
}

function halt(node: TimerNode, bankedMs: number): void {
  node.local.bankedMs = bankedMs
  node.local.startedAtMs = undefined
}

/** The page hears of each of the format's smallest units. */
function tick(node: TimerNode): void {
  const { local, props, world } = node
  const elapsed = elapsedOf(node)
  if (props.countsDown && elapsed >= props.countMs) halt(node, elapsed)
  const shown = props.countsDown ? props.countMs - elapsed : elapsed
  let unitMs = Number.POSITIVE_INFINITY
  const text = props.format.replace(FIELD, (field) => {
    const [ms, count] = FIELDS[field] as readonly [number, number]
    unitMs = Math.min(unitMs, ms)
    return String(Math.floor(shown / ms) % count).padStart(field.length, '0')
  })
  const toUnit = unitMs - (elapsed % unitMs)
  // Counting down, the text changes just after a whole unit is left.
  const inMs = props.countsDown ? Math.min(toUnit, (shown % unitMs) + 1, shown) : toUnit
  showText(node, text, local.startedAtMs === undefined ? undefined : { inMs, run: () => tick(node) })
  const units = Math.floor(elapsed / unitMs)
  if (units === local.reportedUnits) return
  local.reportedUnits = units
  world.scheduler.post(() => props.onTimer?.(Math.floor(nowIn(world) / 1000), units), node.site)
}

const bound = new WeakMap<object, TimerNode>()

function control(controller: object, change: (node: TimerNode) => void): void {
  const node = bound.get(rawOf(controller))
  if (!node || node.removed) return
  change(node)
  tick(node)
}

/** Controls the TextTimer that it was last given to. */
export class TextTimerController {
  start(): void {
    control(this, ({ local, world }) => {
      local.startedAtMs ??= world.clock.nowMs
    })
  }

  pause(): void {
    control(this, (node) => halt(node, elapsedOf(node)))
  }

  reset(): void {
    control(this, (node) => halt(node, 0))
  }
}

export const TextTimer = defineComponent<typeof attributes, Stopwatch>({
  name: 'TextTimer',
  attributes,
  local: () => new Stopwatch(),
  defaults: readoutDefaults,
  create(writer, options) {
    const { isCountDown, count, controller } = fields(options)
    const countMs = Math.trunc(number(count, writer) ?? 0)
    writer.write('countsDown', isCountDown === true)
    writer.write('countMs', countMs > 0 && countMs < DAY_MS ? countMs : undefined)
    writer.write('controller', rawOf(controller))
  },
  updated(node) {
    if (node.props.controller instanceof TextTimerController) bound.set(node.props.controller, node)
    tick(node)
  },
  ...readoutBehaviour,
})
