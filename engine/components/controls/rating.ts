import { clamp, enums, fields, MOST_MARKS, type Rect } from '../../../core/index.ts'
import { fitContent } from '../../../layout/index.ts'
import { attribute, event, type Parser, stored } from '../../attributes/declare.ts'
import { boolean, nonNegative, number, type ResourceStr, refine } from '../../attributes/values.ts'
import { loadImage, paintImage } from '../../images/index.ts'
import { pan } from '../../input/gestures/index.ts'
import type { Canvas2D } from '../../paint/index.ts'
import { defineComponent, type NodeOf } from '../define.ts'
import { centredIn, contentBox, fill, within } from '../indicators/figures.ts'
import { dimmed, themed } from '../indicators/palette.ts'
import { click, later } from './checkable.ts'
import { Request } from './request.ts'

const STAR_VP = 28
const INDICATOR_STAR_VP = 12
const DEFAULT_STEP = 0.5

type Layer = 'backgroundUri' | 'foregroundUri' | 'secondaryUri'

const starStyle: Parser<Partial<Record<Layer, ResourceStr>>, Record<Layer, unknown>> = (raw) => {
  const { backgroundUri, foregroundUri, secondaryUri } = fields(raw)
  return { backgroundUri, foregroundUri, secondaryUri: secondaryUri || backgroundUri }
}

const attributes = {
  stars: attribute({
    parse: refine(number, (count) => (count >= 1 ? Math.floor(count) : undefined)),
    initial: 5,
    dirties: 'layout',
  }),
  stepSize: attribute({
    parse: refine(number, (step) => (step >= 0.1 ? step : undefined)),
    initial: DEFAULT_STEP,
    dirties: 'paint',
  }),
  starStyle: attribute({ parse: starStyle, dirties: 'paint' }),
  onChange: event<[rating: number]>(),

  rating: stored<number>({ initial: 0, dirties: 'nothing' }),
  indicator: stored<boolean>({ initial: false, dirties: 'layout' }),
  /** The rating that is shown. */
  score: stored<number>({ initial: 0, dirties: 'paint' }),
}

type RatingNode = NodeOf<typeof attributes, Request<number>>

function stepOf({ props }: RatingNode): number {
  return props.stepSize > props.stars ? DEFAULT_STEP : props.stepSize
}

function inSteps(node: RatingNode, score: number, round: (steps: number) => number): number {
  const step = stepOf(node)
  return +clamp(round(+(score / step).toFixed(6)) * step, 0, node.props.stars).toFixed(6)
}

/** A touch gives the step that it falls in. `xVp` is from the node's corner. */
function showAt(node: RatingNode, xVp: number): void {
  const box = contentBox(node)
  const share = (xVp * node.world.units.vp - box.x) / Math.max(1, box.width)
  node.set('score', inSteps(node, (node.box.rtl ? 1 - share : share) * node.props.stars, Math.ceil))
}

function tell({ props, twoWay }: RatingNode, before: number): void {
  if (props.score === before) return
  twoWay?.get('rating')?.(props.score)
  props.onChange?.call(undefined, props.score)
}

/** Five points, each with a rounded tip. */
function traceStar(canvas: Canvas2D, { x, y, width, height }: Rect): void {
  const corner = (index: number): [number, number] => {
    const reach = index % 2 === 0 ? 0.47 : 0.22
    const angle = (index * Math.PI) / 5
    return [x + width * (0.5 + reach * Math.sin(angle)), y + height * (0.53 - reach * Math.cos(angle))]
  }
  canvas.moveTo(...corner(9))
  for (let tip = 0; tip < 10; tip += 2) {
    canvas.arcTo(...corner(tip), ...corner(tip + 1), Math.min(width, height) * 0.03)
    canvas.lineTo(...corner(tip + 1))
  }
}

function paintRating(node: RatingNode, canvas: Canvas2D): void {
  const { props, world } = node
  const box = contentBox(node)
  const width = box.width / props.stars
  // Stars under a pixel wide show nothing.
  if (width < 1 || box.height <= 0) return
  const span = (from: number, to: number): Rect => ({
    ...box,
    x: box.x + width * (node.box.rtl ? props.stars - to : from),
    width: width * (to - from),
  })
  const paintStars = (layer: Layer, from: number, to: number): void => {
    if (to <= from) return
    const picture = loadImage(world, props.starStyle?.[layer], node.site)
    const ink = themed(world.theme, layer === 'foregroundUri' ? 'star' : 'track')
    const shown = span(from, to)
    within(
      canvas,
      () => canvas.rect(shown.x, shown.y, shown.width, shown.height),
      () => {
        for (let index = Math.floor(from); index < Math.min(to, MOST_MARKS); index++) {
          const cell = span(index, index + 1)
          const side = Math.min(cell.width, cell.height)
          if (picture) paintImage(canvas, picture, cell, { fit: 'Fill' })
          else fill(canvas, ink, () => traceStar(canvas, centredIn(cell, { width: side, height: side })))
        }
      },
    )
  }
  paintStars('foregroundUri', 0, props.score)
  paintStars('secondaryUri', props.score, Math.ceil(props.score))
  paintStars('backgroundUri', Math.ceil(props.score), props.stars)
}

export const Rating = defineComponent({
  name: 'Rating',
  attributes,
  focusable: true,
  local: () => new Request<number>(),
  create(writer, options) {
    writer.write('rating', nonNegative(number)(fields(options).rating, writer))
    writer.write('indicator', boolean(fields(options).indicator, writer))
  },
  updated(node) {
    const before = node.props.score
    const score = inSteps(node, node.local.take(node.base, node.props.rating) ?? before, Math.round)
    node.set('score', score)
    if (node.placed && score !== before) later(node.base, () => node.props.onChange?.call(undefined, score))
  },
  inspect: ({ props }) => ({ rating: props.score.toFixed(6), indicator: String(props.indicator) }),
  layout({ props, world }, space) {
    const { width, height } = space.content
    const side =
      height ??
      (width === undefined ? (props.indicator ? INDICATOR_STAR_VP : STAR_VP) * world.units.vp : width / props.stars)
    return fitContent(space, { width: side * props.stars, height: side })
  },
  look: dimmed,
  paint: paintRating,
  gestures(node) {
    if (node.props.indicator) return []
    const before = node.props.score
    return [
      click(node.base, ({ x }) => {
        showAt(node, x)
        tell(node, before)
      }),
      pan({
        directions: enums.PanDirection.Horizontal,
        onActionUpdate: ({ x }) => showAt(node, x),
        onActionEnd: () => tell(node, before),
      }),
    ]
  },
  key(node, { name }) {
    const { indicator, score } = node.props
    if (indicator || (name !== 'Left' && name !== 'Right')) return false
    node.set('score', inSteps(node, score + ((name === 'Right') === node.box.rtl ? -1 : 1) * stepOf(node), Math.round))
    tell(node, score)
    return true
  },
})
