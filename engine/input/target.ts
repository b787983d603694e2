import { contains, didYouMean, type Point, pageError } from '../../core/index.ts'
import type { World } from '../page/world.ts'
import { descendants, isVisible, pointInWindow } from '../tree/geometry.ts'
import type { Node } from '../tree/node.ts'
import { hitTest } from './hit-test.ts'

/** `'#id'`, `'X,Y'` or `{ x, y }` in vp, or text: a whole match first, else a part of a node's text. */
export type Target = string | Point

interface Aim {
  readonly node: Node
  readonly point: Point
}

/** Reads `X,Y`. */
export function parsePair(text: string): Point | undefined {
  const match = /^\s*(-?\d*\.?\d+)\s*,\s*(-?\d*\.?\d+)\s*$/.exec(text)
  return match ? { x: Number(match[1]), y: Number(match[2]) } : undefined
}

/** The point that a step aims at, in px from the window's corner. What is hit there is for hit testing to say. */
export function aimAt(world: World, target: Target): Point {
  const { sizePx, density } = world.options
  const onScreen = (point: Point): boolean => contains({ x: 0, y: 0, ...sizePx }, point)
  const outside = (what: string, { x, y }: Point, node?: Node): Error => {
    const message = `${what} is at ${+(x / density).toFixed(1)},${+(y / density).toFixed(1)}, outside the window.`
    return pageError('target-outside', message, node?.site())
  }
  const given = typeof target === 'string' ? parsePair(target) : target
  if (given) {
    const point = { x: given.x * density, y: given.y * density }
    if (onScreen(point)) return point
    throw outside('The target', point)
  }
  const aims = findAims(world.root.node, String(target))
  const shown = aims.filter(({ point }) => onScreen(point))
  const [first] = aims as [Aim]
  const aim = shown.find(({ node, point }) => hitTest(world.root.node, point).includes(node)) ?? shown[0]
  if (aim) return aim.point
  throw outside(`'${target}'`, first.point, first.node)
}

/** Never empty. */
function findAims(root: Node, target: string): Aim[] {
  const nodes = descendants(root, isVisible)
  const centres = (found: Node[]): Aim[] =>
    found.map((node) => ({ node, point: pointInWindow(node, node.component.aim?.(node)) }))
  const byId = centres(nodes.filter((node) => node.props.id !== undefined && `#${node.props.id}` === target))
  if (byId.length > 0) return byId

  const texts = nodes.flatMap((node) => {
    const content = node.component.text?.(node)
    return content ? [{ node, content }] : []
  })
  const whole = centres(texts.filter(({ content }) => content.text === target).map(({ node }) => node))
  if (whole.length > 0) return whole

  const parts = texts.flatMap(({ node, content }) => {
    const start = content.text.indexOf(target)
    const local = start < 0 ? undefined : content.pointOf(start, start + target.length)
    return local ? [{ node, point: pointInWindow(node, local) }] : []
  })
  if (parts.length > 0) return parts

  const isId = target.startsWith('#')
  const known = isId
    ? nodes.flatMap(({ props }) => (props.id ? [`#${props.id}`] : []))
    : texts.map(({ content }) => content.text)
  const what = isId ? `has the id '${target.slice(1)}'` : `shows the text '${target}'`
  throw pageError('target-not-found', `No visible component ${what}.${didYouMean(target, known)}`)
}
