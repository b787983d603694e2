import { alphaOf, cssColor } from '../../core/index.ts'
import { paintTree, Surface } from '../paint/index.ts'
import type { World } from './world.ts'

/** Paints the whole window and hands the surface to `read`. */
export function withPicture<T>(world: World, read: (surface: Surface) => T): T {
  const { sizePx, background } = world.options
  const surface = new Surface(sizePx.width, sizePx.height)
  try {
    if (alphaOf(background) > 0) {
      surface.canvas.fillStyle = cssColor(background)
      surface.canvas.fillRect(0, 0, sizePx.width, sizePx.height)
    }
    paintTree(surface.canvas, world.root.node)
    return read(surface)
  } finally {
    surface.dispose()
  }
}
