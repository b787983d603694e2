import { ImageData, type Path2D } from 'skia-canvas'
import { type Bitmap, isEmpty, type Matrix, type Rect, type Size } from '../../../core/index.ts'
import { drawableOf, rasterize } from './image.ts'
import type { Canvas2D } from './surface.ts'
import { concat, matrixOf } from './transform.ts'

/** One step of a clip, inside the steps before it. */
export interface Clip {
  readonly outer: Clip | undefined
  /** In the picture's pixels. */
  readonly path: Path2D
  readonly rule: 'nonzero' | 'evenodd'
}

/** One drawing call. It holds nothing that can still change, so it may be painted later. */
export interface Mark {
  readonly matrix: Matrix
  readonly clip: Clip | undefined
  /** The bytes of pixels that it holds or makes. */
  readonly bytes: number
  /** It may leave the canvas in any state, with saves and restores balanced. */
  paint(canvas: Canvas2D): void
}

/** Paints marks in the canvas's present coordinates, and leaves its state alone. Neighbours share their clip. */
export function paintMarks(canvas: Canvas2D, marks: readonly Mark[]): void {
  let clip: Clip | undefined
  canvas.save()
  for (const mark of marks) {
    if (mark.clip !== clip) {
      canvas.restore()
      canvas.save()
      clip = mark.clip
      for (let step = clip; step; step = step.outer) canvas.clip(step.path, step.rule)
    }
    canvas.save()
    concat(canvas, mark.matrix)
    mark.paint(canvas)
    canvas.restore()
  }
  canvas.restore()
}

/** It shares the bitmap's bytes. */
function imageDataOf({ data, width, height }: Bitmap): ImageData {
  return new ImageData(new Uint8ClampedArray(data.buffer, data.byteOffset, data.byteLength), width, height)
}

const MAX_WAITING_MARKS = 4096
const MAX_WAITING_BYTES = 64 << 20

/**
 * A picture that is drawn on for as long as a page lives: a bitmap, and a bounded list of the marks made since. A
 * `Surface` would keep every command for ever, so one exists only while the marks are merged into the bitmap, and a
 * sheet has nothing to dispose of.
 */
export class Sheet {
  /** In whole pixels. */
  size: Size
  /** Hears of every change. */
  changed: (() => void) | undefined
  private base: Bitmap | undefined
  private marks: Mark[] = []
  private bytes = 0

  constructor(size: Size) {
    this.size = size
  }

  get waiting(): number {
    return this.marks.length
  }

  add(mark: Mark): void {
    this.marks.push(mark)
    this.bytes += mark.bytes
    if (this.marks.length >= MAX_WAITING_MARKS || this.bytes >= MAX_WAITING_BYTES) this.bitmap()
    this.changed?.()
  }

  /** Starts again from a bitmap of the sheet's size, or from nothing. */
  reset(base?: Bitmap): void {
    this.base = base
    this.marks = []
    this.bytes = 0
    this.changed?.()
  }

  /** The picture so far, which is never written to afterwards. Undefined while it is blank. */
  bitmap(): Bitmap | undefined {
    const { base, marks, size } = this
    if (marks.length === 0) return this.base
    this.marks = []
    this.bytes = 0
    if (isEmpty(size)) return undefined
    this.base = rasterize(size, (canvas) => {
      if (base) canvas.putImageData(imageDataOf(base), 0, 0)
      paintMarks(canvas, marks)
    })
    return this.base
  }

  /** Lays the picture on a canvas, with its corner at x, y. */
  paint(canvas: Canvas2D, x: number, y: number): void {
    const bitmap = this.bitmap()
    if (!bitmap) return
    const [a, b, c, d, e, f] = matrixOf(canvas)
    const aligned = a === 1 && b === 0 && d === 0 && e === 1 && Number.isInteger(c + x) && Number.isInteger(f + y)
    canvas.drawImage(aligned ? imageDataOf(bitmap) : drawableOf(bitmap), x, y)
  }

  /** A copy of an area of whole pixels. What lies off the sheet is transparent. */
  read(area: Rect): Bitmap {
    return areaOf(this.bitmap(), area)
  }
}

/** The area may reach past the bitmap. */
export function areaOf(source: Bitmap | undefined, { x, y, width, height }: Rect): Bitmap {
  const data = new Uint8Array(width * height * 4)
  if (source) {
    const left = Math.max(0, x)
    const right = Math.min(source.width, x + width)
    for (let row = Math.max(0, y); left < right && row < Math.min(source.height, y + height); row++) {
      const start = row * source.width
      data.set(source.data.subarray((start + left) * 4, (start + right) * 4), ((row - y) * width + left - x) * 4)
    }
  }
  return { width, height, data }
}
