import type { Rect, Size } from '../../../core/index.ts'

/** A sheet fits in this, in px, which suits a screen and what image models take in. */
const MAX_SIZE: Size = { width: 2000, height: 1500 }
const GAP = 16
export const LABEL_HEIGHT = 28
/** Room for a label under a narrow frame. */
const MIN_CELL_WIDTH = 88

interface Grid extends Size {
  /** Where each frame goes, in reading order. Its label is below it. */
  readonly cells: readonly Rect[]
}

/** The grid that shows `count` frames largest, never enlarged; of those, the nearest to the shape of a screen. */
export function gridFor(frame: Size, count: number): Grid {
  const choices = Array.from({ length: count }, (_, index) => {
    const rows = Math.ceil(count / (index + 1))
    const columns = Math.ceil(count / rows)
    const roomX = Math.floor((MAX_SIZE.width - GAP) / columns) - GAP
    const roomY = Math.floor((MAX_SIZE.height - GAP) / rows) - GAP - LABEL_HEIGHT
    const scale = roomX < MIN_CELL_WIDTH ? 0 : Math.min(1, roomX / frame.width, roomY / frame.height)
    const width = Math.max(1, Math.round(frame.width * scale))
    const height = Math.max(1, Math.round(frame.height * scale))
    const pitch = { x: Math.max(width, MIN_CELL_WIDTH) + GAP, y: height + LABEL_HEIGHT + GAP }
    const size = { width: GAP + columns * pitch.x, height: GAP + rows * pitch.y }
    const fullness = Math.max(size.width / MAX_SIZE.width, size.height / MAX_SIZE.height)
    return { columns, scale, width, height, pitch, size, fullness }
  })
  const { columns, width, height, pitch, size } = choices.reduce((best, next) =>
    (next.scale - best.scale || best.fullness - next.fullness) > 0 ? next : best,
  )
  const cells = Array.from({ length: count }, (_, index) => ({
    x: GAP + (index % columns) * pitch.x + ((pitch.x - GAP - width) >> 1),
    y: GAP + Math.floor(index / columns) * pitch.y,
    width,
    height,
  }))
  return { ...size, cells }
}
