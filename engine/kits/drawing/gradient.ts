import { type Argb, cssColor, TRANSPARENT } from '../../../core/index.ts'
import type { Canvas2D } from '../../paint/index.ts'
import type { Shader } from './ink.ts'

export type GradientShape = (canvas: Canvas2D) => ReturnType<Canvas2D['createLinearGradient']>

export interface Stop {
  /** 0 to 1. */
  readonly offset: number
  readonly color: Argb
}

export function gradientShader(shape: GradientShape, stops: readonly Stop[]): Shader {
  return (canvas) => {
    if (stops.length === 0) return cssColor(TRANSPARENT)
    const gradient = shape(canvas)
    for (const { offset, color } of stops) gradient.addColorStop(offset, cssColor(color))
    return gradient
  }
}
