import type { Kit, PerPage } from '../define.ts'
import { classFor } from '../drawing/system-object.ts'
import { ImageBitmap, ImageData } from './images.ts'
import { Matrix2D } from './matrix-2d.ts'
import { OffscreenCanvas, OffscreenCanvasRenderingContext2D } from './offscreen.ts'
import { CanvasRenderingContext2D, DrawingRenderingContext, RenderingContextSettings } from './onscreen.ts'
import { Path2D } from './path-2d.ts'
import { CanvasGradient, CanvasPattern } from './styles.ts'

const classes = {
  CanvasGradient,
  CanvasPattern,
  CanvasRenderingContext2D,
  DrawingRenderingContext,
  ImageBitmap,
  ImageData,
  Matrix2D,
  OffscreenCanvas,
  OffscreenCanvasRenderingContext2D,
  Path2D,
}

/** The classes that go with the Canvas component. */
export const canvas: Kit = {
  globals: {
    ...Object.fromEntries(
      Object.entries(classes).map(([name, Class]): [string, PerPage] => [name, (world) => classFor(world, Class)]),
    ),
    RenderingContextSettings: () => RenderingContextSettings,
  },
}
