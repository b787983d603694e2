import { deflate, EMPTY_RECT, fields, type Rect, type Size } from '../../../core/index.ts'
import { fitContent } from '../../../layout/index.ts'
import type { Declarations, PropsOf, Writer } from '../../attributes/declare.ts'
import type { Node } from '../../tree/node.ts'
import { type Component, defineComponent } from '../define.ts'
import { type Figure, inkOf, paintFigure } from './figure.ts'
import { styleAttributes, styleOf } from './style.ts'

interface ShapeOptions<A extends Declarations> {
  readonly name: string
  readonly attributes: A
  /** The attributes that the constructor's options may set, besides `width` and `height`. */
  readonly options?: readonly (keyof A & string)[]
  /** The size of the content on an axis that has none set; 0 if this is left out. */
  extent?(props: PropsOf<A>, strokeWidth: number): Size
  /** `content` is the content box. */
  figure(props: PropsOf<A>, content: Rect): Figure | undefined
}

type ShapeComponent<A> = Component<typeof styleAttributes & A>

/** A leaf that draws one figure with the fill and stroke attributes. Nothing is clipped to its box. */
export function defineShape<A extends Declarations>(shape: ShapeOptions<A>): ShapeComponent<A> {
  const propsOf = (node: Node<unknown>) => node.props as PropsOf<A>
  const figureOf = (node: Node): Figure | undefined =>
    shape.figure(propsOf(node), deflate({ ...node.frame, x: 0, y: 0 }, node.box.insets))

  return defineComponent({
    name: shape.name,
    attributes: { ...styleAttributes, ...shape.attributes } as typeof styleAttributes,
    create(writer: Writer, raw) {
      const options = fields(raw)
      for (const name of ['width', 'height', ...(shape.options ?? [])]) {
        if (name in options) writer.call(name, options[name])
      }
    },
    layout: (node, space) =>
      fitContent(space, shape.extent?.(propsOf(node), node.props.strokeWidth ?? node.world.units.vp) ?? EMPTY_RECT),
    inkBounds({ base }) {
      const figure = figureOf(base)
      return figure ? inkOf(figure, styleOf(base)) : EMPTY_RECT
    },
    paint({ base }, canvas) {
      const figure = figureOf(base)
      if (figure) paintFigure(canvas, figure, styleOf(base))
    },
  }) as ShapeComponent<A>
}
