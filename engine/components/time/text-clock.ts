import { fields } from '../../../core/index.ts'
import { attribute, event, stored } from '../../attributes/declare.ts'
import { number, refine, string } from '../../attributes/values.ts'
import type { World } from '../../page/world.ts'
import { rawOf } from '../../state/observed.ts'
import { defineComponent, type NodeOf } from '../define.ts'
import { formatIn, nowIn, periodIn } from '../picker/moment.ts'
import { textAttributes } from '../text/index.ts'
import { Readout, readoutAttributes, readoutBehaviour, readoutDefaults, showText } from './readout.ts'

const HOUR_MS = 3_600_000
const FIELD = /y+|M+|d+|E+|H+|h+|m+|s+|S+|a+/g

const attributes = {
  ...readoutAttributes,
  fontFeature: textAttributes.fontFeature,
  format: attribute({ parse: refine(string, (text) => text || undefined), initial: 'aa hh:mm:ss', dirties: 'nothing' }),
  /** Positive to the west of Greenwich. */
  hoursWest: stored<number>({ initial: 0, dirties: 'nothing' }),
  controller: stored<unknown>({ initial: undefined, dirties: 'nothing' }),
  onDateChange: event<[utcSeconds: number]>(),
}

class Face extends Readout {
  stoppedAt: number | undefined
  reportedSeconds: number | undefined
}

type ClockNode = NodeOf<typeof attributes, Face>

function written(world: World, field: string, date: Date): string {
  const padded = (value: number): string => String(value).padStart(Math.min(2, field.length), '0')
  switch (field[0]) {
    case 'y':
      return String(date.getUTCFullYear()).slice(field.length === 2 ? -2 : 0)
    case 'M':
      return padded(date.getUTCMonth() + 1)
    case 'd':
      return padded(date.getUTCDate())
    case 'E':
      return formatIn(world, { weekday: field.length < 4 ? 'short' : 'long' }).format(date)
    case 'H':
      return padded(date.getUTCHours())
    case 'h':
      return padded(date.getUTCHours() % 12 || 12)
    case 'm':
      return padded(date.getUTCMinutes())
    case 's':
      return padded(date.getUTCSeconds())
    case 'S':
      return String(date.getUTCMilliseconds()).padStart(3, '0').slice(0, Math.max(2, field.length))
    default:
      return periodIn(world, date.getUTCHours() >= 12)
  }
}

function tick(node: ClockNode): void {
  const { local, props, world } = node
  const now = local.stoppedAt ?? nowIn(world)
  const date = new Date(now - props.hoursWest * HOUR_MS)
  // The format of early versions names the fields and leaves the rest to the device.
  const format = props.format === 'hms' ? attributes.format.initial : props.format
  const unitMs = format.includes('S') ? 10 : 1000
  const next = { inMs: unitMs - (now % unitMs), run: () => tick(node) }
  const text = format.replace(FIELD, (field) => written(world, field, date))
  showText(node, text, local.stoppedAt === undefined ? next : undefined)
  const seconds = Math.floor(now / 1000)
  if (seconds === local.reportedSeconds) return
  local.reportedSeconds = seconds
  world.scheduler.post(() => props.onDateChange?.(seconds), node.site)
}

const bound = new WeakMap<object, ClockNode>()

function setRunning(controller: object, running: boolean): void {
  const node = bound.get(rawOf(controller))
  if (!node || node.removed) return
  node.local.stoppedAt = running ? undefined : (node.local.stoppedAt ?? nowIn(node.world))
  tick(node)
}

/** Controls the TextClock that it was last given to. */
export class TextClockController {
  start(): void {
    setRunning(this, true)
  }

  stop(): void {
    setRunning(this, false)
  }
}

export const TextClock = defineComponent<typeof attributes, Face>({
  name: 'TextClock',
  attributes,
  local: () => new Face(),
  defaults: readoutDefaults,
  create(writer, options) {
    const { timeZoneOffset, controller } = fields(options)
    const hours = number(timeZoneOffset, writer)
    writer.write('hoursWest', hours !== undefined && hours >= -14 && hours <= 12 ? hours : undefined)
    writer.write('controller', rawOf(controller))
  },
  updated(node) {
    if (node.props.controller instanceof TextClockController) bound.set(node.props.controller, node)
    tick(node)
  },
  ...readoutBehaviour,
})
