import { type Argb, type Bitmap, cssColor, inflate, type Rect, type Size } from '../../../core/index.ts'
import { FontSet, layoutText, prepareText } from '../../../text/index.ts'
import { drawableOf, rasterize } from '../../paint/backend/index.ts'
import type { Canvas2D } from '../../paint/index.ts'
import { paintText } from '../../paint/text/index.ts'
import { OutputFile } from '../output-file.ts'
import { encodePng } from '../png/encode-png.ts'
import type { Frame, FrameSink } from '../sink.ts'
import { WholePicture } from '../whole-picture.ts'
import { gridFor, LABEL_HEIGHT } from './grid.ts'
import { shrink } from './shrink.ts'
import { Spool } from './spool.ts'

const PAPER: Argb = 0xffe4e6ea
const EDGE: Argb = 0xffa8adb5
const INK: Argb = 0xff1c1f24
const LABEL_PX = 18

/** The indexes of `wanted` of `count` frames, evenly spaced from the first to the last; all of them if they are fewer. */
function evenlySpaced(wanted: number, count: number): number[] {
  const length = Math.min(wanted, count)
  return Array.from({ length }, (_, index) => Math.round((index * (count - 1)) / Math.max(1, length - 1)))
}

function paintLabel(canvas: Canvas2D, fonts: FontSet, text: string, cell: Rect): void {
  const runs = [{ end: text.length, style: { families: [], weight: 500, italic: false, size: LABEL_PX } }] as const
  const paragraphStyle = () => ({ direction: 'ltr', align: 'start', wordBreak: 'normal' }) as const
  const label = layoutText(prepareText({ text, runs, paragraphStyle }, fonts), { maxWidth: Number.POSITIVE_INFINITY })
  const corner = { x: cell.x + (cell.width - label.width) / 2, y: cell.y + cell.height + LABEL_HEIGHT - label.height }
  paintText(canvas, label, corner, () => INK)
}

function fill(canvas: Canvas2D, { x, y, width, height }: Rect, color: Argb): void {
  canvas.fillStyle = cssColor(color)
  canvas.fillRect(x, y, width, height)
}

/** Writes a contact sheet. Which frames it shows is known only at the end, so until then they all wait on disk. */
export class SheetSink implements FrameSink {
  private readonly wanted: number
  private readonly output: OutputFile
  private readonly spool: Spool
  private size: Size | undefined

  constructor(file: string, wanted: number) {
    this.wanted = wanted
    this.output = new OutputFile(file)
    this.spool = new Spool(file)
  }

  add(frame: Frame): void {
    this.size ??= { width: frame.pixels.width, height: frame.pixels.height }
    this.spool.add(frame)
  }

  finish(): void {
    if (!this.size) throw new Error('A contact sheet needs at least one frame.')
    this.output.write(encodePng(this.draw(this.size)))
    this.spool.remove()
    this.output.commit()
  }

  abort(): void {
    this.spool.remove()
    this.output.discard()
  }

  private draw(size: Size): Bitmap {
    const chosen = evenlySpaced(this.wanted, this.spool.count)
    const grid = gridFor(size, chosen.length)
    const fonts = new FontSet('en-US')
    const picture = new WholePicture()
    return rasterize(grid, (canvas) => {
      fill(canvas, { x: 0, y: 0, ...grid }, PAPER)
      let index = 0
      for (const frame of this.spool.frames()) {
        picture.apply(frame)
        const cell = grid.cells[chosen.indexOf(index++)]
        if (!cell) continue
        fill(canvas, inflate(cell, 1), EDGE)
        fill(canvas, cell, PAPER)
        canvas.drawImage(drawableOf(shrink(picture, cell)), cell.x, cell.y)
        paintLabel(canvas, fonts, `${Math.round(frame.timeMs)} ms`, cell)
      }
    })
  }
}
