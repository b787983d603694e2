import { BLACK, cssColor } from '../../core/index.ts'
import { layoutBox } from '../../layout/index.ts'
import { attribute, stored } from '../attributes/declare.ts'
import { color } from '../attributes/values.ts'
import { defineComponent } from '../components/define.ts'

/** Lines in SVG's notation for points, from the centre of a square of 24. One that ends where it began is filled. */
const SHAPES = {
  check: ['-8,0 -2.5,5.5 8.5,-5.5'],
  next: ['-2.5,-6 3,0 -2.5,6'],
  close: ['-7,-7 7,7', '7,-7 -7,7'],
  down: ['-4,-2 4,-2 0,3 -4,-2'],
}
const SIDE = 24
const STROKE = 1.5

/** One of the small icons of menus and sheets. It is scaled to the node's height. */
export const Icon = defineComponent({
  name: '__Icon__',
  attributes: {
    shape: stored<keyof typeof SHAPES>({ initial: 'check', dirties: 'paint' }),
    color: attribute({ parse: color, initial: BLACK, dirties: 'paint' }),
  },
  create: (writer, shape) => writer.write('shape', shape),
  layout: layoutBox,
  paint({ props, frame }, canvas) {
    canvas.save()
    canvas.translate(frame.width / 2, frame.height / 2)
    canvas.scale(frame.height / SIDE, frame.height / SIDE)
    canvas.fillStyle = canvas.strokeStyle = cssColor(props.color)
    canvas.lineWidth = STROKE
    canvas.lineCap = canvas.lineJoin = 'round'
    for (const line of SHAPES[props.shape]) {
      const points = line.split(' ')
      canvas.beginPath()
      for (const point of points) canvas.lineTo(...(point.split(',').map(Number) as [number, number]))
      if (points[0] === points.at(-1)) canvas.fill()
      canvas.stroke()
    }
    canvas.restore()
  },
})
