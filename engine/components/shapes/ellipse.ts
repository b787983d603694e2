import { centerOf, isEmpty, type Rect } from '../../../core/index.ts'
import { Path2D } from '../../paint/index.ts'
import { defineShape } from './define-shape.ts'
import type { Figure } from './figure.ts'

/** It runs clockwise from 3 o'clock, which is where dashes start. */
function oval(bounds: Rect): Figure | undefined {
  if (isEmpty(bounds)) return undefined
  return {
    bounds,
    path() {
      const { x, y } = centerOf(bounds)
      const path = new Path2D()
      path.ellipse(x, y, bounds.width / 2, bounds.height / 2, 0, 0, 2 * Math.PI)
      path.closePath()
      return path
    },
  }
}

export const Ellipse = defineShape({ name: 'Ellipse', attributes: {}, figure: (_, content) => oval(content) })

/** The largest circle in the top left corner of the content box. */
export const Circle = defineShape({
  name: 'Circle',
  attributes: {},
  figure(_, content) {
    const diameter = Math.min(content.width, content.height)
    return oval({ ...content, width: diameter, height: diameter })
  },
})
