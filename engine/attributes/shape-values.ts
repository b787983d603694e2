/** The shapes that a page gives to `clipShape` and `maskShape`. They keep what they are told; the attribute parses it. */

import { fields } from '../../core/index.ts'
import { Observable } from '../state/observable.ts'
import type { LengthInput, ResourceColor } from './values.ts'

export type ShapeKind = 'circle' | 'ellipse' | 'rect' | 'path'

interface ShapeSize {
  width?: LengthInput
  height?: LengthInput
}

interface Position {
  x?: LengthInput
  y?: LengthInput
}

/** One radius; or one for each corner, clockwise from the top left, which may be an `[x, y]` pair. */
type Radius = LengthInput | readonly (LengthInput | readonly LengthInput[])[]

export abstract class ShapeValue extends Observable {
  readonly $kind: ShapeKind
  $options: Readonly<Record<string, unknown>>

  constructor(kind: ShapeKind, options: unknown) {
    super()
    this.$kind = kind
    this.$options = { ...fields(options) }
  }

  offset(offset: Position): this {
    return told(this, { offset })
  }

  position(position: Position): this {
    return told(this, { position })
  }

  /** A mask lets through as much as its fill is light. */
  fill(fill: ResourceColor): this {
    return told(this, { fill })
  }
}

function told<T extends ShapeValue>(shape: T, options: object): T {
  shape.$options = { ...shape.$options, ...options }
  return shape
}

abstract class SizedShape extends ShapeValue {
  width(width: LengthInput): this {
    return told(this, { width })
  }

  height(height: LengthInput): this {
    return told(this, { height })
  }

  size(size: ShapeSize): this {
    return told(this, fields(size))
  }
}

export class CircleShape extends SizedShape {
  constructor(options?: ShapeSize) {
    super('circle', options)
  }
}

export class EllipseShape extends SizedShape {
  constructor(options?: ShapeSize) {
    super('ellipse', options)
  }
}

export class RectShape extends SizedShape {
  constructor(options?: ShapeSize & { radius?: Radius; radiusWidth?: LengthInput; radiusHeight?: LengthInput }) {
    super('rect', options)
  }

  radius(radius: Radius): this {
    return told(this, { radius, radiusWidth: undefined, radiusHeight: undefined })
  }

  radiusWidth(radiusWidth: LengthInput): this {
    return told(this, { radiusWidth })
  }

  radiusHeight(radiusHeight: LengthInput): this {
    return told(this, { radiusHeight })
  }
}

/** Commands are SVG path data in px. Its size changes nothing. */
export class PathShape extends SizedShape {
  constructor(options?: { commands?: string }) {
    super('path', options)
  }

  commands(commands: string): this {
    return told(this, { commands })
  }
}

/** A veil over a node, with a hole that waxes like the moon as `value` nears `total`. */
export class ProgressMask extends Observable {
  /** @internal */
  value: number
  /** @internal */
  total: number
  /** @internal */
  color: ResourceColor
  /** @internal */
  breathe = true

  constructor(value: number, total: number, color: ResourceColor) {
    super()
    this.value = value
    this.total = total
    this.color = color
  }

  updateProgress(value: number): void {
    this.value = value
  }

  updateColor(color: ResourceColor): void {
    this.color = color
  }

  /** Without it, the veil goes when the progress is complete. */
  enableBreathingAnimation(enable: boolean): void {
    this.breathe = enable
  }
}
