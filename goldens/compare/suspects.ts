/** Puts changes down to components and their source lines. */
import { intersection, type Rect } from '../../core/index.ts'
import { readText, type ShownComponent } from '../../engine/index.ts'
import type { Suspect } from '../outcome.ts'
import { portablePath } from '../store/names.ts'
import { within } from './masks.ts'
import type { Difference } from './pixels.ts'

export const MAX_SUSPECTS = 10
const MAX_TEXT = 160

const shorten = (text: string): string => (text.length > MAX_TEXT ? `${text.slice(0, MAX_TEXT)}…` : text)

function lineOf(file: string, line: number): string | undefined {
  try {
    // The page has told of a guess at the encoding.
    const source = readText(file, { onGuess() {} })
    return source.split('\n', line)[line - 1]?.trim()
  } catch {
    return undefined
  }
}

/** Gives the source from the project's root, with its line, since the report may be read far from the checkout. */
export function suspectFrom({ type, id, text, source }: Suspect, root: string): Suspect {
  const [, file, line, column] = /^(.*):(\d+):(\d+)$/s.exec(source ?? '') ?? []
  const code = file && lineOf(file, Number(line))
  return {
    type,
    ...(id !== undefined && { id }),
    ...(text !== undefined && { text: shorten(text) }),
    ...(file && { source: `${portablePath(root, file)}:${line}:${column}` }),
    ...(code && { code: shorten(code) }),
  }
}

/**
 * Each changed pixel goes to the smallest component over it. The topmost would too often be an empty container that
 * covers the page.
 */
export function findSuspects(shown: ShownComponent[], area: Rect, difference: Difference, root: string): Suspect[] {
  const left = difference.map.slice()
  let remaining = difference.changed.count
  const found: { component: ShownComponent; pixels: number }[] = []
  const size = ({ own }: ShownComponent): number => own.width * own.height
  for (const component of shown.toReversed().sort((a, b) => size(a) - size(b))) {
    if (remaining === 0) break
    const { x, y, width, height } = intersection(within(area, component.own), difference.changed.bounds)
    let pixels = 0
    for (let row = y; row < y + height; row++) {
      const start = row * area.width + x
      for (let at = start; at < start + width; at++) pixels += left[at] as number
      left.fill(0, start, start + width)
    }
    if (pixels > 0) found.push({ component, pixels })
    remaining -= pixels
  }
  return found
    .sort((a, b) => b.pixels - a.pixels)
    .slice(0, MAX_SUSPECTS)
    .map(({ component, pixels }) => ({
      ...suspectFrom(component.describe(), root),
      bounds: within(area, component.own),
      pixels,
    }))
}
