import { BLACK } from '../../../core/index.ts'
import type { Figure, Ink } from './ink.ts'
import type { Stage } from './stage.ts'

/** Canvas 2D applies these to the whole picture, and the `drawing` kit only where the figure is. */
const UNBOUNDED = new Set(['SRC', 'SRC_IN', 'DST_IN', 'SRC_OUT', 'DST_ATOP'])
const RENAMED = new Map([
  ['SRC', 'copy'],
  ['DST', 'destination'],
  ['PLUS', 'lighter'],
])

export function operationOf(blend: string): Ink['operation'] {
  const name = blend.toLowerCase().replace('src_', 'source-').replace('dst_', 'destination-').replace('_', '-')
  return (RENAMED.get(blend) ?? name) as Ink['operation']
}

/** Draws a figure under the `BlendMode` of that name. Returns false if it cannot. */
export function drawBlended(stage: Stage, figure: Figure, ink: Ink, blend: string): boolean {
  if (blend === 'CLEAR' || blend === 'SRC') {
    stage.drawFigure(figure, { ...ink, source: BLACK, opacity: 1, operation: 'destination-out' })
    if (blend === 'SRC') stage.drawFigure(figure, { ...ink, operation: 'lighter' })
    return true
  }
  const blended = { ...ink, operation: operationOf(blend) }
  if (!UNBOUNDED.has(blend)) stage.drawFigure(figure, blended)
  else if (ink.stroke) return false
  else {
    stage.save()
    stage.clipTo(figure.path(), figure.rule ?? 'nonzero')
    stage.drawFigure(figure, blended)
    stage.restore()
  }
  return true
}
