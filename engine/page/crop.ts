import { didYouMean, intersection, isEmpty, pageError, type Rect, roundOut, UsageError } from '../../core/index.ts'
import { descendants, isVisible, pointInWindow } from '../tree/geometry.ts'
import type { Node } from '../tree/node.ts'
import type { World } from './world.ts'

export function checkCrop(crop: unknown): void {
  if (crop === undefined || (typeof crop === 'string' && /^#./s.test(crop))) return
  throw new UsageError(`A crop is '#' and a component's id, such as '#card', not '${String(crop)}'.`)
}

/** The whole pixels around a node's box as it shows in the window, transforms included. */
function shownBounds(node: Node): Rect {
  const { width, height } = node.frame
  const corners = [0, width].flatMap((x) => [0, height].map((y) => pointInWindow(node, { x, y })))
  // The arithmetic of a quarter turn must not add a pixel.
  const along = (axis: 'x' | 'y'): number[] => corners.map((corner) => Math.round(corner[axis] * 1024) / 1024)
  const [x, y] = [Math.min(...along('x')), Math.min(...along('y'))]
  return roundOut({ x, y, width: Math.max(...along('x')) - x, height: Math.max(...along('y')) - y })
}

/** The part of the window, in px, that the component `#id` covers now. Undefined for no crop. */
export function cropArea(world: World, crop: string | undefined): Rect | undefined {
  if (crop === undefined) return undefined
  const named = descendants(world.root.node, isVisible).filter(({ props }) => props.id !== undefined)
  const nodes = named.filter(({ props }) => `#${props.id}` === crop)
  if (nodes.length === 0) {
    const hint = didYouMean(
      crop,
      named.map(({ props }) => `#${props.id}`),
    )
    throw pageError('target-not-found', `Cannot crop: no visible component has the id '${crop.slice(1)}'.${hint}`)
  }
  const window = { x: 0, y: 0, ...world.options.sizePx }
  const area = nodes.map((node) => intersection(shownBounds(node), window)).find((rect) => !isEmpty(rect))
  if (area) return area
  throw pageError('target-outside', `Cannot crop to '${crop}': it is empty or outside the window.`, nodes[0]?.site())
}
