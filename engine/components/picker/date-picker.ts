import { clamp, enums, fields } from '../../../core/index.ts'
import { attribute, event, shorthand, stored } from '../../attributes/declare.ts'
import { boolean, enumOf } from '../../attributes/values.ts'
import { defineComponent, type NodeOf } from '../define.ts'
import { wheelAttributes, wheelDefaults } from './attributes.ts'
import { DAY_MS, dateIn, formatIn, momentOf, nowIn } from './moment.ts'
import { type Column, wrapped } from './wheel.ts'
import { type NodeChoices, wheelBehaviour } from './wheels.ts'

type Unit = 'year' | 'month' | 'day'
type Day = Readonly<Record<Unit, number>>

const DEFAULT_SPAN = [Date.UTC(1970, 0, 1), Date.UTC(2100, 11, 31)] as const
const WIDEST_SPAN = [Date.UTC(1900, 0, 31), DEFAULT_SPAN[1]] as const
const FORMATS = { year: { year: 'numeric' }, month: { month: 'short' }, day: { day: 'numeric' } } as const
const UNITS = { DATE: ['year', 'month', 'day'], YEAR_AND_MONTH: ['year', 'month'], MONTH_AND_DAY: ['month', 'day'] }

const mode = enumOf(enums.DatePickerMode)
const midnight = (moment: number): number => Math.floor(moment / DAY_MS) * DAY_MS
const daysIn = ({ year, month }: Day): number => new Date(Date.UTC(year, month + 1, 0)).getUTCDate()
/** A day that the month lacks becomes its last. */
const momentOfDay = (day: Day): number => Date.UTC(day.year, day.month, Math.min(day.day, daysIn(day)))

function dayOf(moment: number): Day {
  const date = new Date(moment)
  return { year: date.getUTCFullYear(), month: date.getUTCMonth(), day: date.getUTCDate() }
}

const attributes = {
  ...wheelAttributes,
  span: stored<readonly [number, number]>({ initial: DEFAULT_SPAN, dirties: 'layout' }),
  selected: stored<number | undefined>({ initial: undefined, dirties: 'layout' }),
  mode: stored<keyof typeof UNITS>({ initial: 'DATE', dirties: 'layout' }),
  canLoop: attribute({ parse: boolean, initial: true, dirties: 'layout' }),
  lunar: shorthand<[lunar: boolean]>((writer, lunar) => {
    if (lunar === true) writer.unsupported('The lunar calendar of a DatePicker')
  }),
  onChange: event<[day: Day]>(),
  onDateChange: event<[date: Date]>(),
}

type DatePickerNode = NodeOf<typeof attributes>

class DateChoices implements NodeChoices {
  private readonly node: DatePickerNode
  private moment = 0
  private given = ''

  constructor(node: DatePickerNode) {
    this.node = node
  }

  sync(): boolean {
    const { selected, span, mode } = this.node.props
    const given = `${selected} ${span} ${mode}`
    if (given === this.given) return false
    this.given = given
    this.moment = clamp(selected ?? midnight(nowIn(this.node.world)), ...span)
    return true
  }

  columns(): Column[] {
    const day = dayOf(this.moment)
    return this.units().map((unit) => {
      const [first, last] = this.limitsOf(unit)
      const format = formatIn(this.node.world, FORMATS[unit])
      return {
        count: last - first + 1,
        index: day[unit] - first,
        loops: this.node.props.canLoop,
        label: (index) => format.format(momentOfDay({ ...day, [unit]: first + index })),
      }
    })
  }

  /** A day that passes the end of its month carries the month along, and a month the year, while the span allows. */
  turn(column: number, step: 1 | -1): void {
    const unit = this.units()[column] as Unit
    const { span, mode } = this.node.props
    const day = dayOf(this.moment)
    const [first, last] = this.limitsOf(unit)
    const next = day[unit] + step
    const carried = unit === 'day' ? this.moment + step * DAY_MS : momentOfDay({ ...day, [unit]: next })
    const carries =
      clamp(carried, ...span) === carried && (mode !== 'MONTH_AND_DAY' || dayOf(carried).year === day.year)
    const within = momentOfDay({ ...day, [unit]: first + wrapped(next - first, last - first + 1) })
    this.moment = carries ? carried : clamp(within, ...span)
  }

  /** The date that the page gets has the present hour and minute. */
  settled(changed: boolean): void {
    if (!changed) return
    const { props, world, twoWay } = this.node
    const moment = this.moment + Math.floor((nowIn(world) % DAY_MS) / 60_000) * 60_000
    twoWay?.get('selected')?.(dateIn(world, moment))
    props.onChange?.(dayOf(moment))
    props.onDateChange?.(dateIn(world, moment))
  }

  /** In the order in which the locale writes them. */
  private units(): Unit[] {
    const { world, props } = this.node
    const parts = formatIn(world, { ...FORMATS.year, ...FORMATS.month, ...FORMATS.day }).formatToParts(0)
    return parts.map(({ type }) => type).filter((type): type is Unit => UNITS[props.mode].includes(type))
  }

  private limitsOf(unit: Unit): [first: number, last: number] {
    const day = dayOf(this.moment)
    const [start, end] = this.node.props.span.map(dayOf) as [Day, Day]
    if (unit === 'year') return [start.year, end.year]
    const bounds = (edge: Day): boolean => edge.year === day.year && (unit === 'month' || edge.month === day.month)
    const [first, last] = unit === 'month' ? [0, 11] : [1, daysIn(day)]
    return [bounds(start) ? start[unit] : first, bounds(end) ? end[unit] : last]
  }
}

export const DatePicker = defineComponent({
  name: 'DatePicker',
  attributes,
  focusable: true,
  defaults: wheelDefaults,
  create(writer, options) {
    const given = fields(options)
    const start = clamp(midnight(momentOf(given.start) ?? DEFAULT_SPAN[0]), ...WIDEST_SPAN)
    const end = clamp(midnight(momentOf(given.end) ?? DEFAULT_SPAN[1]), ...WIDEST_SPAN)
    const selected = momentOf(given.selected)
    writer.write('span', start <= end ? [start, end] : undefined)
    writer.write('selected', selected && midnight(selected))
    writer.write('mode', mode(given.mode, writer))
  },
  ...wheelBehaviour((node: DatePickerNode) => new DateChoices(node)),
})
