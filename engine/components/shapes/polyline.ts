import { attribute } from '../../attributes/declare.ts'
import { defineShape } from './define-shape.ts'
import { figureThrough, pointList } from './points.ts'

/** Points are from the corner of the border box, whatever the padding, and give the shape no size. */
const attributes = { points: attribute({ parse: pointList, initial: [], dirties: 'paint' }) }

export const Polyline = defineShape({
  name: 'Polyline',
  attributes,
  figure: ({ points }) => figureThrough(points, false),
})

export const Polygon = defineShape({
  name: 'Polygon',
  attributes,
  figure: ({ points }) => figureThrough(points, true),
})
