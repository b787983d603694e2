import type { Argb, Rect, Size } from '../../../core/index.ts'
import { type FontProps, NORMAL_WEIGHT } from '../../attributes/font.ts'
import type { Canvas2D } from '../../paint/index.ts'
import type { Node } from '../../tree/node.ts'
import { type BlockStyle, plainContent, TextBlock } from '../text/index.ts'
import { centredIn } from './figures.ts'

const PLAIN: FontProps = { fontColor: 0, fontSize: 0, fontWeight: NORMAL_WEIGHT, fontStyle: 'Normal', fontFamily: [] }

/** One line of text that a component draws in the middle of one of its parts. */
export class Label extends TextBlock {
  private size: Size = { width: 0, height: 0 }

  fit(node: Node, text: string, font: Partial<BlockStyle>, maxWidth: number = Number.POSITIVE_INFINITY): Size {
    const style = { ...PLAIN, ...font, maxLines: 1, textOverflow: 'Ellipsis' } as const
    this.size = this.measure(node, plainContent(text), style, {
      minWidth: 0,
      maxWidth,
      maxHeight: Number.POSITIVE_INFINITY,
    })
    return this.size
  }

  centreIn(box: Rect): void {
    this.origin = centredIn(box, this.size)
  }

  paintIn(canvas: Canvas2D, box: Rect, fontColor: Argb): void {
    this.centreIn(box)
    this.paint(canvas, { fontColor })
  }
}
