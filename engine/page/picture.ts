/** Pictures of a world. Parts are always painted in the window's own coordinates, so they equal the whole, pixel for pixel. */
import {
  alphaOf,
  type Banded,
  type Bitmap,
  bitmapOf,
  borrowWords,
  cssColor,
  EMPTY_RECT,
  intersection,
  isEmpty,
  type Rect,
  returnWords,
  sameValue,
  union,
} from '../../core/index.ts'
import { Damage, Extents, hidesAll, paintTree, Surface } from '../paint/index.ts'
import { paintTouchMark, type TouchMark, touchMarkBounds, touchMarkOf } from './touch-mark.ts'
import type { World } from './world.ts'

interface PictureOptions {
  /** A part of the window, on whole pixels. */
  readonly area?: Rect | undefined
  readonly showTouches?: boolean | undefined
}

/** The pixels of a changed region, and where they go in the picture. The next patch reuses their memory. */
interface Patch {
  readonly x: number
  readonly y: number
  readonly pixels: Bitmap
}

/** A surface keeps every command that it was given, so it is replaced now and then. */
const FRAMES_PER_SURFACE = 32

const windowOf = (world: World): Rect => ({ x: 0, y: 0, ...world.options.sizePx })

function surfaceFor({ options: { sizePx, background } }: World): Surface {
  return new Surface(sizePx.width, sizePx.height, alphaOf(background) === 255)
}

function paintRegion(
  { canvas }: Surface,
  world: World,
  region: Rect,
  extents: Extents,
  mark: TouchMark | undefined,
): void {
  const { background } = world.options
  if (alphaOf(background) < 255) canvas.clearRect(region.x, region.y, region.width, region.height)
  if (alphaOf(background) > 0 && !hidesAll(world.root.node, region, extents)) {
    canvas.fillStyle = cssColor(background)
    canvas.fillRect(region.x, region.y, region.width, region.height)
  }
  paintTree(canvas, world.root.node, region, extents)
  if (mark) paintTouchMark(canvas, world, mark)
}

/** Paints the world afresh and lends the picture to `read`. */
export function withPicture<T>(
  world: World,
  read: (picture: Banded) => T,
  { area, showTouches }: PictureOptions = {},
): T {
  const window = windowOf(world)
  const surface = surfaceFor(world)
  try {
    paintRegion(surface, world, window, new Extents(), showTouches ? touchMarkOf(world) : undefined)
    return read(surface.banded(area))
  } finally {
    surface.dispose()
  }
}

/** Follows a world from frame to frame, and paints and reads only what has changed. */
export class Repainter {
  private readonly world: World
  private readonly area: Rect
  private readonly showTouches: boolean
  private readonly damage = new Damage()
  private surface: Surface | undefined
  private memory: Int32Array | undefined
  private frames = 0
  private revision = -1
  private mark: TouchMark | undefined

  constructor(world: World, { area = windowOf(world), showTouches = false }: PictureOptions = {}) {
    this.world = world
    this.area = area
    this.showTouches = showTouches
    world.damages.add(this.damage)
  }

  /** First the whole area; after that what has changed in it, if anything has. The world is up to date. */
  next(): Patch | undefined {
    const { world, area } = this
    const mark = this.showTouches ? touchMarkOf(world) : undefined
    const markMoved = !sameValue(mark, this.mark)
    if (this.revision === world.revision && !markMoved) return undefined
    const window = windowOf(world)
    const marks = markMoved ? [this.mark, mark] : []
    const also =
      this.revision < 0 ? window : marks.map((each) => touchMarkBounds(world, each)).reduce(union, EMPTY_RECT)
    this.revision = world.revision
    this.mark = mark

    const extents = new Extents()
    const region = this.damage.collect(world.root.node, extents, window, also)
    const wanted = intersection(region, area)
    if (isEmpty(wanted)) return undefined
    if (this.frames++ % FRAMES_PER_SURFACE === 0) this.dropSurface()
    this.surface ??= surfaceFor(world)
    paintRegion(this.surface, world, region, extents, mark)
    this.memory ??= borrowWords(area.width * area.height)
    const pixels = bitmapOf(this.surface.banded(wanted), this.memory.buffer)
    return { x: wanted.x - area.x, y: wanted.y - area.y, pixels }
  }

  dispose(): void {
    this.world.damages.delete(this.damage)
    if (this.memory) returnWords(this.memory)
    this.memory = undefined
    this.dropSurface()
  }

  private dropSurface(): void {
    this.surface?.dispose()
    this.surface = undefined
  }
}
