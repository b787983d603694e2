/** `columnsTemplate` and `rowsTemplate`: from the text to the tracks that it gives in some room. */
import { clamp, type Length, resolveLength } from '../../core/index.ts'
import { TOLERANCE } from '../axis.ts'

export interface Track {
  readonly amount: number
  readonly unit: string
}

export type Template =
  | { readonly kind: 'listed'; readonly tracks: readonly Track[] }
  | { readonly kind: 'auto-stretch'; readonly track: Length }
  | {
      readonly kind: 'auto-fill' | 'auto-fit'
      readonly before: readonly Length[]
      readonly repeated: readonly Length[]
      readonly after: readonly Length[]
    }

/** The columns or the rows of a grid, in px. There is at least one. */
export class Tracks {
  readonly count: number
  private readonly gap: number
  /** One more than there are tracks. */
  private readonly starts = [0]

  constructor(sizes: readonly number[], gap: number) {
    this.count = sizes.length
    this.gap = gap
    for (const [index, size] of sizes.entries()) this.starts.push(this.startOf(index) + Math.max(0, size) + gap)
  }

  startOf(track: number): number {
    return this.starts[track] ?? 0
  }

  /** Of `span` tracks and the gaps between them. */
  extentOf(track: number, span: number): number {
    return Math.max(0, this.startOf(track + span) - this.startOf(track) - this.gap)
  }
}

/** More tracks than a screen has pixels show nothing more. */
const MOST_TRACKS = 10_000
/** What the device makes of a template that it cannot read. */
const ONE_TRACK: Template = { kind: 'listed', tracks: [{ amount: 1, unit: 'fr' }] }

const LISTED_TRACK = /^(\d+(?:\.\d*)?)(px|%|fr)$/
const SIZED_TRACK = /^(\d+(?:\.\d+)?)(px|%|vp)?$/
const COUNTED = /^repeat\((\d+),(.+)\)$/
const AUTOMATIC = /^([^(]*\s)?repeat\(\s*(auto-fill|auto-fit|auto-stretch)\s*,([^)]+)\)(\s[^)]*)?$/

/** Undefined for a blank text, which counts as no template. `vp` is in px. */
export function parseTemplate(text: string, vp: number): Template | undefined {
  const trimmed = text.trim()
  if (trimmed === '') return undefined
  const automatic = AUTOMATIC.exec(trimmed)
  return (automatic ? parseAutomatic(automatic, vp) : parseListed(trimmed)) ?? ONE_TRACK
}

function wordsOf(text = ''): string[] {
  return text.split(/\s+/).filter(Boolean)
}

function repeat<T>(pattern: readonly T[], times: number): T[] {
  return Array.from({ length: Math.min(times, Math.ceil(MOST_TRACKS / pattern.length)) }, () => pattern).flat()
}

/** Outside an automatic `repeat`, the device takes no vp and no bare number. */
function parseListed(text: string): Template | undefined {
  const [, times = '1', pattern = text] = COUNTED.exec(text) ?? []
  const tracks: Track[] = []
  for (const word of wordsOf(pattern)) {
    const [, amount, unit] = LISTED_TRACK.exec(word === 'auto' ? '1fr' : word) ?? []
    if (!unit) return undefined
    tracks.push({ amount: Number(amount), unit })
  }
  return tracks.length > 0 ? { kind: 'listed', tracks: repeat(tracks, Math.max(1, Number(times))) } : undefined
}

function parseAutomatic([, head, kind, pattern, tail]: RegExpExecArray, vp: number): Template | undefined {
  const [before, repeated, after] = [head, pattern, tail].map((text) => parseLengths(text, vp))
  if (!before || !repeated?.[0] || !after) return undefined
  if (kind === 'auto-fill' || kind === 'auto-fit') return { kind, before, repeated, after }
  const alone = before.length + repeated.length + after.length === 1
  return alone && repeated[0].fraction === 0 ? { kind: 'auto-stretch', track: repeated[0] } : undefined
}

function parseLengths(text: string | undefined, vp: number): Length[] | undefined {
  const lengths: Length[] = []
  for (const word of wordsOf(text)) {
    const [, digits, unit] = SIZED_TRACK.exec(word) ?? []
    if (!digits) return undefined
    const amount = Number(digits)
    lengths.push(
      unit === '%' ? { px: 0, fraction: amount / 100 } : { px: amount * (unit === 'px' ? 1 : vp), fraction: 0 },
    )
  }
  return lengths
}

function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0)
}

/** How many things of a size fit in `room` with a gap between each two; at least one. */
export function countIn(room: number, size: number, gap: number): number {
  return Math.max(1, Math.floor((room + gap + TOLERANCE) / (size + gap)))
}

export function tracksOf(template: Template, room: number, gap: number): Tracks {
  if (template.kind === 'listed') return listedTracks(template.tracks, room, gap)
  if (template.kind === 'auto-stretch') {
    const size = template.track.px
    const count = size + gap > 0 ? Math.min(countIn(room, size, gap), MOST_TRACKS) : 1
    return new Tracks(repeat([size], count), count > 1 ? (room - count * size) / (count - 1) : gap)
  }

  const resolve = (lengths: readonly Length[]): number[] => lengths.map((length) => resolveLength(length, room))
  const [before, repeated, after] = [resolve(template.before), resolve(template.repeated), resolve(template.after)]
  const others = before.length + after.length
  const between = template.kind === 'auto-fill' && (others + repeated.length - 1) * gap > room ? 0 : gap
  // The device forgets the gap between the repeated tracks and the others.
  const left = room - sum(before) - sum(after) - Math.max(0, others - 1) * between
  const times = Math.min(countIn(left, sum(repeated) + (repeated.length - 1) * between, between), MOST_TRACKS)
  const pattern = template.kind === 'auto-fill' ? repeated : [(left + between) / times - between]
  return new Tracks([...before, ...repeat(pattern, times), ...after], between)
}

/** Percentages are of what the gaps leave. Gaps that would leave nothing are dropped. */
function listedTracks(tracks: readonly Track[], room: number, wantedGap: number): Tracks {
  const gap = room > (tracks.length - 1) * wantedGap ? wantedGap : 0
  const shared = room - (tracks.length - 1) * gap
  const total = (unit: string): number => sum(tracks.map((track) => (track.unit === unit ? track.amount : 0)))
  const fr = (shared * (1 - Math.min(total('%'), 100) / 100) - total('px')) / Math.max(1, total('fr'))
  let pxLeft = shared
  let percentLeft = 100
  const sizes = tracks.map(({ amount, unit }) => {
    if (unit === 'fr') return fr * amount
    const size = unit === 'px' ? clamp(amount, 0, pxLeft) : (shared * Math.min(amount, percentLeft)) / 100
    if (unit === '%') percentLeft = Math.max(0, percentLeft - amount)
    pxLeft = Math.max(0, pxLeft - size)
    return size
  })
  return new Tracks(sizes, gap)
}
