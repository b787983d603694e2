/** Dates as a page reads them. A moment is the time in ms at which UTC's calendar and clock read the same. */
import { types } from 'node:util'
import type { World } from '../../page/world.ts'
import { LOAD_TIME_MS } from '../../project/fixed-time.ts'
import { rawOf } from '../../state/observed.ts'

export const DAY_MS = 86_400_000

export function momentOf(given: unknown): number | undefined {
  const date = rawOf(given)
  if (!types.isDate(date) || Number.isNaN(date.getTime())) return undefined
  // Reading through what was given lets a change to an observed date be noticed.
  const seen = given as Date
  return Date.UTC(
    seen.getFullYear(),
    seen.getMonth(),
    seen.getDate(),
    seen.getHours(),
    seen.getMinutes(),
    seen.getSeconds(),
  )
}

export function nowIn(world: World): number {
  return LOAD_TIME_MS + Math.floor(world.clock.nowMs)
}

/** A date of the page's own class. */
export function dateIn(world: World, moment: number): Date {
  const utc = new Date(moment)
  const day = [utc.getUTCFullYear(), utc.getUTCMonth(), utc.getUTCDate()] as const
  return new world.Date(...day, utc.getUTCHours(), utc.getUTCMinutes(), utc.getUTCSeconds())
}

const formatsOf = (_world: World) => new Map<string, Intl.DateTimeFormat>()

/** A format in the page's locale. Callers use a few fixed options, which bounds the cache. */
export function formatIn(world: World, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  const formats = world.once(formatsOf)
  const key = JSON.stringify(options)
  const format =
    formats.get(key) ??
    new Intl.DateTimeFormat(world.options.locale, { ...options, timeZone: 'UTC', calendar: 'gregory' })
  formats.set(key, format)
  return format
}

/** The locale's AM or PM. */
export function periodIn(world: World, afternoon: boolean): string {
  const parts = formatIn(world, { hour: 'numeric', hour12: true }).formatToParts(((afternoon ? 15 : 9) * DAY_MS) / 24)
  return parts.find(({ type }) => type === 'dayPeriod')?.value ?? (afternoon ? 'PM' : 'AM')
}
