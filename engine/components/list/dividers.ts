import { cssColor, type Rect, union } from '../../../core/index.ts'
import type { Canvas2D } from '../../paint/index.ts'
import { arrangements } from './arrange.ts'
import type { SectionNode } from './section.ts'

const dividersOf = (node: SectionNode): readonly Rect[] => arrangements.get(node.base)?.dividers ?? []

export function paintDividers(node: SectionNode, canvas: Canvas2D, clip?: Rect): void {
  const { divider } = node.props
  if (!divider) return
  canvas.save()
  if (clip) {
    canvas.beginPath()
    canvas.rect(clip.x, clip.y, clip.width, clip.height)
    canvas.clip()
  }
  canvas.fillStyle = cssColor(divider.color)
  for (const { x, y, width, height } of dividersOf(node)) canvas.fillRect(x, y, width, height)
  canvas.restore()
}

export function boundsWithDividers(node: SectionNode): Rect {
  return dividersOf(node).reduce(union, { ...node.frame, x: 0, y: 0 })
}
