import { BoundedCache, EMPTY_RECT, type Size } from '../../../core/index.ts'
import { attribute } from '../../attributes/declare.ts'
import { string } from '../../attributes/values.ts'
import { parsePath } from '../../paint/index.ts'
import { defineShape } from './define-shape.ts'
import type { Figure } from './figure.ts'

interface Outline extends Figure {
  /** The largest x and y of its points, control points included, which is what the device sizes a Path by. */
  readonly far: Size
  readonly weight: number
}

const CACHED_CHARACTERS = 4_000_000
/** What an entry weighs besides its commands, in characters. */
const ENTRY_WEIGHT = 500

const outlines = new BoundedCache<string, Outline>(CACHED_CHARACTERS, (outline) => outline.weight)

function parse(commands: string): Outline {
  const path = parsePath(commands)
  const { left, top, width, height } = path.bounds
  const far = { width: 0, height: 0 }
  for (const [, ...numbers] of path.edges) {
    for (let at = 0; at + 1 < numbers.length; at += 2) {
      far.width = Math.max(far.width, numbers[at] ?? 0)
      far.height = Math.max(far.height, numbers[at + 1] ?? 0)
    }
  }
  return {
    bounds: { x: left, y: top, width, height },
    path: () => path,
    multipliesOpacity: true,
    far,
    weight: commands.length + ENTRY_WEIGHT,
  }
}

const outlineOf = (commands: string): Outline => outlines.get(commands, () => parse(commands))

/** Commands are SVG path data in px, not vp, from the corner of the border box. */
export const Path = defineShape({
  name: 'Path',
  attributes: { commands: attribute({ parse: string, initial: '', dirties: 'layout' }) },
  options: ['commands'],
  extent({ commands }, strokeWidth) {
    const { width, height } = outlineOf(commands).far
    return width + height === 0 ? EMPTY_RECT : { width: width || strokeWidth, height: height || strokeWidth }
  },
  figure: ({ commands }) => outlineOf(commands),
})
