import { enums, fields } from '../../../core/index.ts'
import { attribute, event, stored } from '../../attributes/declare.ts'
import { boolean } from '../../attributes/values.ts'
import { defineComponent, type NodeOf } from '../define.ts'
import { wheelAttributes, wheelDefaults } from './attributes.ts'
import { dateIn, momentOf, nowIn, periodIn } from './moment.ts'
import { type Column, wrapped } from './wheel.ts'
import { type NodeChoices, wheelBehaviour } from './wheels.ts'

type Unit = 'hour' | 'minute' | 'second'
type Time = Record<Unit, number>

const flag = (initial: boolean) => attribute({ parse: boolean, initial, dirties: 'layout' })

const attributes = {
  ...wheelAttributes,
  selected: stored<number | undefined>({ initial: undefined, dirties: 'layout' }),
  showsSeconds: stored<boolean>({ initial: false, dirties: 'layout' }),
  useMilitaryTime: flag(false),
  loop: flag(true),
  enableCascade: flag(false),
  dateTimeOptions: attribute({
    parse: (raw): Record<Unit, unknown> => {
      const { hour, minute, second } = fields(raw)
      return { hour, minute, second }
    },
    dirties: 'layout',
  }),
  onChange: event<[time: Time]>(),
  onEnterSelectedArea: event<[time: Time]>(),
}

type TimePickerNode = NodeOf<typeof attributes>

class TimeChoices implements NodeChoices {
  private readonly node: TimePickerNode
  private time: Time = { hour: 0, minute: 0, second: 0 }
  private given: { readonly selected: number | undefined } | undefined

  constructor(node: TimePickerNode) {
    this.node = node
  }

  sync(): boolean {
    const { selected } = this.node.props
    if (this.given && this.given.selected === selected) return false
    this.given = { selected }
    const date = new Date(selected ?? nowIn(this.node.world))
    this.time = { hour: date.getUTCHours(), minute: date.getUTCMinutes(), second: date.getUTCSeconds() }
    return true
  }

  columns(): Column[] {
    const { props, world } = this.node
    return this.units().map((unit) => {
      if (unit === 'period')
        return { count: 2, index: this.time.hour < 12 ? 0 : 1, loops: false, label: (at) => periodIn(world, at > 0) }
      const twelve = unit === 'hour' && !props.useMilitaryTime
      const style = props.dateTimeOptions?.[unit]
      const digits = style === '2-digit' || (style !== 'numeric' && !twelve) ? 2 : 1
      return {
        count: unit !== 'hour' ? 60 : twelve ? 12 : 24,
        index: twelve ? wrapped(this.time.hour - 1, 12) : this.time[unit],
        loops: props.loop,
        label: (at) => String(twelve ? at + 1 : at).padStart(digits, '0'),
      }
    })
  }

  turn(column: number, step: 1 | -1): void {
    const { node, time } = this
    const { useMilitaryTime, enableCascade, loop } = node.props
    const unit = this.units()[column] as Unit | 'period'
    if (unit === 'period') time.hour = (time.hour + 12) % 24
    else if (unit !== 'hour') time[unit] = wrapped(time[unit] + step, 60)
    else if (useMilitaryTime || (enableCascade && loop)) time.hour = wrapped(time.hour + step, 24)
    else time.hour = wrapped(time.hour + step, 12) + (time.hour < 12 ? 0 : 12)
    const result = this.result()
    node.world.scheduler.post(() => node.props.onEnterSelectedArea?.(result), node.site)
  }

  settled(changed: boolean): void {
    if (!changed) return
    const { props, world, twoWay } = this.node
    const result = this.result()
    const moment = new Date(props.selected ?? nowIn(world)).setUTCHours(result.hour, result.minute, result.second)
    twoWay?.get('selected')?.(dateIn(world, moment))
    props.onChange?.(result)
  }

  private result(): Time {
    return { ...this.time, second: this.node.props.showsSeconds ? this.time.second : 0 }
  }

  private units(): (Unit | 'period')[] {
    const { useMilitaryTime, showsSeconds } = this.node.props
    const units: Unit[] = showsSeconds ? ['hour', 'minute', 'second'] : ['hour', 'minute']
    return useMilitaryTime ? units : ['period', ...units]
  }
}

export const TimePicker = defineComponent({
  name: 'TimePicker',
  attributes,
  focusable: true,
  defaults: wheelDefaults,
  create(writer, options) {
    const { selected, format, start, end } = fields(options)
    if (start || end) writer.unsupported("TimePicker's start and end")
    writer.write('selected', momentOf(selected))
    writer.write('showsSeconds', format === enums.TimePickerFormat.HOUR_MINUTE_SECOND)
  },
  ...wheelBehaviour((node: TimePickerNode) => new TimeChoices(node)),
})
