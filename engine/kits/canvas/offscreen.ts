import { isEmpty } from '../../../core/index.ts'
import { pictureOf } from '../../images/index.ts'
import type { World } from '../../page/world.ts'
import { Sheet } from '../../paint/backend/sheet.ts'
import { wholeOf } from '../drawing/ink.ts'
import { Stage } from '../drawing/stage.ts'
import { SystemObject } from '../drawing/system-object.ts'
import { ImageBitmap, pixelSize } from './images.ts'
import { CanvasRenderer } from './renderer.ts'
import { pxPerUnit } from './unit.ts'

function sheetOf(world: World, width: unknown, height: unknown, unit: unknown): Sheet {
  return new Sheet(pixelSize('An OffscreenCanvas', width, height, pxPerUnit(world, unit), world.options.limits))
}

/** Unlike on the web, the canvas keeps its picture. */
function snapshot(world: World, sheet: Sheet, unit: unknown): ImageBitmap {
  const picture = isEmpty(sheet.size) ? undefined : pictureOf(sheet.bitmap() ?? sheet.read(wholeOf(sheet.size)))
  return new ImageBitmap(world, picture, unit)
}

export class OffscreenCanvasRenderingContext2D extends CanvasRenderer {
  readonly #sheet: Sheet

  /** An OffscreenCanvas gives its sheet in place of a size. */
  constructor(world: World, width: unknown, height: unknown, settings?: unknown, unit?: unknown) {
    const sheet = width instanceof Sheet ? width : sheetOf(world, width, height, unit)
    super(world, 'OffscreenCanvasRenderingContext2D', { sheet, stage: new Stage(sheet) }, settings, unit)
    this.#sheet = sheet
  }

  transferToImageBitmap(): ImageBitmap {
    return snapshot(this.world, this.#sheet, this.unit)
  }
}

export class OffscreenCanvas extends SystemObject {
  readonly #sheet: Sheet
  readonly #unit: unknown

  constructor(world: World, width: unknown, height: unknown, unit?: unknown) {
    super(world, 'OffscreenCanvas')
    this.#sheet = sheetOf(world, width, height, unit)
    this.#unit = unit
  }

  #resize(width: unknown, height: unknown): void {
    this.#sheet.size = sheetOf(this.world, width, height, this.#unit).size
    this.#sheet.reset()
  }

  get width(): number {
    return this.#sheet.size.width / pxPerUnit(this.world, this.#unit)
  }

  set width(width: number) {
    this.#resize(width, this.height)
  }

  get height(): number {
    return this.#sheet.size.height / pxPerUnit(this.world, this.#unit)
  }

  set height(height: number) {
    this.#resize(this.width, height)
  }

  /** Each call gives a new context on the same picture. */
  getContext(type: unknown, settings?: unknown): OffscreenCanvasRenderingContext2D | undefined {
    if (type !== '2d') return undefined
    return new OffscreenCanvasRenderingContext2D(this.world, this.#sheet, undefined, settings, this.#unit)
  }

  transferToImageBitmap(): ImageBitmap {
    return snapshot(this.world, this.#sheet, this.#unit)
  }
}
