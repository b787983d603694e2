import { DrawingColorFilter, PixelMap } from '../../images/index.ts'
import type { World } from '../../page/world.ts'
import type { Kit } from '../define.ts'
import { withMissingMembers } from '../inert.ts'
import { Brush, Pen } from './brush.ts'
import { DrawingCanvas, SamplingOptions } from './canvas.ts'
import { effectFactories } from './effects.ts'
import { drawingEnums } from './enums.ts'
import { Font, TextBlob, textBlobFactories } from './font.ts'
import { DrawingMatrix } from './matrix.ts'
import { instance } from './numbers.ts'
import { Path } from './path.ts'
import { pixelMapTarget } from './pixel-map-target.ts'
import { RoundRect } from './round-rect.ts'
import { Stage } from './stage.ts'
import { classFor } from './system-object.ts'

class PixelMapCanvas extends DrawingCanvas {
  constructor(world: World, pixelMap: unknown) {
    super(world, new Stage(pixelMapTarget(instance(pixelMap, PixelMap, 'PixelMap'))))
  }
}

function members(world: World): object {
  const classes = { Brush, Canvas: PixelMapCanvas, Font, Matrix: DrawingMatrix, Path, Pen, RoundRect }
  const blobs = Object.assign(classFor(world, TextBlob), textBlobFactories(world))
  return {
    ...drawingEnums,
    ...Object.fromEntries(Object.entries(classes).map(([name, Class]) => [name, classFor(world, Class)])),
    ...effectFactories(world),
    ColorFilter: DrawingColorFilter,
    SamplingOptions,
    TextBlob: withMissingMembers(world, 'drawing.TextBlob', blobs),
  }
}

/** `drawing`, and `common2D`, which has only types. */
export const drawing: Kit = {
  modules: [
    { specifiers: ['@ohos.graphics.drawing'], kit: '@kit.ArkGraphics2D', name: 'drawing', members },
    { specifiers: ['@ohos.graphics.common2D'], kit: '@kit.ArkGraphics2D', name: 'common2D', members: () => ({}) },
  ],
}
