/** Contact sheets, which are scenes themselves. */
import { writeFileSync } from 'node:fs'
import { Column, Image, ImageFit, open, Row, Text } from '../../index.ts'

interface Tile {
  readonly caption: string
  /** The colour behind the caption. */
  readonly color: string
  /** The bytes of image files, shown side by side. A missing one leaves its place empty. */
  readonly pictures: readonly (Buffer | undefined)[]
}

/** Lengths are in px; `width` and `height` are those of one picture. */
interface SheetLayout {
  readonly columns: number
  readonly rows: number
  readonly width: number
  readonly height: number
}

const GAP = 6
const CAPTION = 28

function chunks<T>(items: readonly T[], size: number): T[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, at) => items.slice(at * size, (at + 1) * size))
}

/** Writes `<stem>-01.png` and so on. */
export async function writeSheets(stem: string, tiles: readonly Tile[], layout: SheetLayout): Promise<void> {
  const { columns, rows, width, height } = layout
  const tileWidth = width * (tiles[0]?.pictures.length ?? 1)
  const pictureOf = (bytes: Buffer | undefined) =>
    Image(bytes ? `data:;base64,${bytes.toString('base64')}` : '')
      .size({ width, height })
      .objectFit(ImageFit.Contain)
  const show = ({ caption, color, pictures }: Tile) =>
    Column(
      Text(caption).fontSize(11).maxLines(2).width(tileWidth).height(CAPTION).backgroundColor(color),
      Row(...pictures.map(pictureOf)),
    ).margin(GAP / 2)
  for (const [index, onSheet] of chunks(tiles, columns * rows).entries()) {
    const lines = chunks(onSheet, columns)
    const size = { width: columns * (tileWidth + GAP), height: lines.length * (height + CAPTION + GAP) }
    const scene = () => Column(...lines.map((line) => Row(...line.map(show)).width('100%')))
    // Of an animated screenshot the first frame is the one that is wanted.
    const page = await open(scene, { size, density: 1, background: '#888888', onWarning() {} })
    writeFileSync(`${stem}-${String(index + 1).padStart(2, '0')}.png`, await page.png().finally(() => page.close()))
  }
}

export const VERDICT_COLORS = {
  clean: '#C8F0C8',
  'drawn with warnings': '#FFF0B0',
  blank: '#C8D8FF',
  failed: '#FFB8B8',
} as const
