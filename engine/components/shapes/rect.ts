import { allCorners, type Corners, isEmpty, mapCorners } from '../../../core/index.ts'
import { items } from '../../attributes/coordinates.ts'
import { shorthand, stored, type Writer } from '../../attributes/declare.ts'
import { fixedLength, type LengthInput, nonNegative } from '../../attributes/values.ts'
import { Path2D, roundRect, traceRoundRect } from '../../paint/index.ts'
import { defineShape } from './define-shape.ts'

type Radii = Corners<number | undefined>

const radius = nonNegative(fixedLength)

/** In px. A corner with a radius on one axis alone has the same on the other. */
const radii = stored<Radii>({ initial: allCorners(undefined), dirties: 'paint' })

const CLOCKWISE = { topLeft: 0, topRight: 1, bottomRight: 2, bottomLeft: 3 } as const

/** One radius, or an `[x, y]` pair for each corner, clockwise from the top left. */
function writeRadius(writer: Writer, raw: unknown): void {
  const pairs = items(raw)
  const along = (axis: 0 | 1): Radii =>
    mapCorners(CLOCKWISE, (index) => radius(pairs.length > 0 ? items(pairs[index])[axis] : raw, writer))
  writer.write('radiiX', along(0))
  writer.write('radiiY', along(1))
}

export const Rect = defineShape({
  name: 'Rect',
  attributes: {
    radiiX: radii,
    radiiY: radii,
    radiusWidth: shorthand<[radius: LengthInput]>((writer, raw) =>
      writer.write('radiiX', allCorners(radius(raw, writer))),
    ),
    radiusHeight: shorthand<[radius: LengthInput]>((writer, raw) =>
      writer.write('radiiY', allCorners(radius(raw, writer))),
    ),
    radius: shorthand<[radius: LengthInput | readonly (readonly LengthInput[])[]]>(writeRadius),
  },
  options: ['radiusWidth', 'radiusHeight', 'radius'],
  figure({ radiiX, radiiY }, bounds) {
    if (isEmpty(bounds)) return undefined
    const corners = mapCorners(radiiX, (x, at) => ({ x: x ?? radiiY[at] ?? 0, y: radiiY[at] ?? x ?? 0 }))
    return {
      bounds,
      path() {
        const path = new Path2D()
        traceRoundRect(path, roundRect(bounds, corners))
        return path
      },
    }
  },
})
