import type { Size } from '../../../core/index.ts'
import type { World } from '../../page/world.ts'
import { type Mark, paintMarks } from '../../paint/backend/sheet.ts'
import type { Canvas2D } from '../../paint/index.ts'
import { DrawingCanvas } from './canvas.ts'
import { Stage } from './stage.ts'

/** What a page's own drawing code is given. */
interface DrawContext {
  /** A `drawing.Canvas`, in px. */
  readonly canvas: object
  /** In vp. */
  readonly size: Size
  readonly sizeInPixel: Size
}

interface DrawSession {
  readonly context: DrawContext
  /** Paints what the page drew. A page that keeps the context draws nothing afterwards. */
  end(): void
}

/**
 * Lets the page draw on `canvas`, inside its origin and clip. The page never touches the canvas's own state. Call `end`
 * in a `finally`, before the canvas is moved or painted on again.
 */
export function drawContextOf(world: World, canvas: Canvas2D, sizePx: Size): DrawSession {
  const { width, height } = sizePx
  const size = { width: width / world.units.vp, height: height / world.units.vp }
  let marks: Mark[] | undefined = []
  const stage = new Stage({ size: { width, height }, add: (mark) => marks?.push(mark) })
  return {
    context: { canvas: new DrawingCanvas(world, stage), size, sizeInPixel: { width, height } },
    end() {
      while (stage.depth > 0) stage.restore()
      const drawn = marks ?? []
      marks = undefined
      paintMarks(canvas, drawn)
    },
  }
}
