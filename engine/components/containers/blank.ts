import { blendColor } from '../../../anim/index.ts'
import { alphaOf, cssColor, deflate, TRANSPARENT } from '../../../core/index.ts'
import { layoutBox } from '../../../layout/index.ts'
import { attribute, stored } from '../../attributes/declare.ts'
import { formatWith } from '../../attributes/formats.ts'
import { color } from '../../attributes/values.ts'
import { defineComponent } from '../define.ts'
import { gap } from './linear.ts'

/** Takes up the free space of a Row, a Column or a Flex, which know it by its `blankMin`. */
export const Blank = defineComponent({
  name: 'Blank',
  attributes: {
    blankMin: stored<number>({ initial: 0, dirties: 'layout' }),
    color: attribute({ parse: color, initial: TRANSPARENT, dirties: 'paint', blend: blendColor }),
  },
  create: (writer, min) => writer.write('blankMin', gap(min, writer)),
  inspect: ({ given }, context) => ({ min: formatWith(gap, given.$create, context) ?? '0.00vp' }),
  layout: layoutBox,
  paint({ props, frame, box }, canvas) {
    if (alphaOf(props.color) === 0) return
    const { x, y, width, height } = deflate({ ...frame, x: 0, y: 0 }, box.insets)
    canvas.save()
    canvas.fillStyle = cssColor(props.color)
    canvas.fillRect(x, y, width, height)
    canvas.restore()
  },
})
