/** How many lines of items a List, a Grid or a WaterFlow keeps built on each side of its viewport. */
import { type PropsOf, shorthand, stored } from '../../attributes/declare.ts'
import { boolean, number } from '../../attributes/values.ts'

const MOST_CACHED_BY_DEFAULT = 16

export const cacheAttributes = {
  cachedCount: shorthand<[count: number, show?: boolean]>((writer, count, show) => {
    const lines = number(count, writer)
    writer.write('cachedLines', lines === undefined ? undefined : lines < 0 ? 1 : Math.trunc(lines))
    writer.write('showCached', boolean(show, writer))
  }),
  cachedLines: stored<number | undefined>({ initial: undefined, dirties: 'layout' }),
  showCached: stored<boolean>({ initial: false, dirties: 'layout' }),
}

/** By default, as many as are in view. */
export function linesToCache({ cachedLines }: PropsOf<typeof cacheAttributes>, inView: number): number {
  return cachedLines ?? Math.min(inView, MOST_CACHED_BY_DEFAULT)
}
