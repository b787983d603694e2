import type { Point } from '../../../core/index.ts'
import { attribute } from '../../attributes/declare.ts'
import { defineShape } from './define-shape.ts'
import { figureThrough, point } from './points.ts'

const end = attribute({ parse: point, initial: { x: 0, y: 0 }, dirties: 'layout' })

export const Line = defineShape({
  name: 'Line',
  attributes: { startPoint: end, endPoint: end },
  extent: ({ startPoint, endPoint }, strokeWidth) => ({
    width: Math.max(0, startPoint.x, endPoint.x) || strokeWidth,
    height: Math.max(0, startPoint.y, endPoint.y) || strokeWidth,
  }),
  figure({ startPoint, endPoint }, content) {
    const inContent = ({ x, y }: Point): Point => ({ x: content.x + x, y: content.y + y })
    return figureThrough([inContent(startPoint), inContent(endPoint)], false)
  },
})
