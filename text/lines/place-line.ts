import type { ParagraphStyle } from '../input.ts'
import type { Cell, Glyph, GlyphRun, Line, PlacedBox } from '../output.ts'
import { type Cluster, trimmedLength, widthOf } from '../shape/cluster.ts'
import type { Source } from '../shape/source.ts'
import { visualOrder } from '../unicode/bidi.ts'
import type { BrokenLine } from './break-lines.ts'
import { ELLIPSIS } from './ellipsize.ts'
import { extentOfBox, lineMetrics } from './line-metrics.ts'

interface OpenRun extends GlyphRun {
  width: number
  readonly glyphs: Glyph[]
}

/** Orders, aligns and positions a line whose top is at `y`, in a layout `boxWidth` wide. */
export function placeLine(source: Source, line: BrokenLine, y: number, boxWidth: number): Line {
  const { style } = line.paragraph
  const room = boxWidth - line.inset
  const clusters = style.align === 'justify' && line.wrapped ? justified(line.clusters, room) : line.clusters
  const width = widthOf(clusters)
  // Trailing spaces count: without `optimizeTrailingSpace`, the device aligns the line together with them.
  const lead = line.inset + Math.max(0, room - width) * shareBefore(style)
  const left = style.direction === 'rtl' ? boxWidth - lead - width : lead

  // Skia rounds the height of each line, and the baseline within it, to whole pixels.
  const metrics = lineMetrics(source, line)
  const height = Math.round(metrics.ascent + metrics.descent)
  const baseline = y + Math.round(metrics.ascent)

  const runs: OpenRun[] = []
  const boxes: PlacedBox[] = []
  const cells: Cell[] = []
  let x = left
  let previous: Cluster | undefined
  for (const cluster of visualOrder(withTrailingSpacesAtEnd(clusters, style))) {
    const { start, end, box, font, run, level } = cluster
    cells.push({ start, end, x, width: cluster.width, rtl: level % 2 === 1 })
    if (box) {
      const top = y + metrics.ascent - extentOfBox(box, metrics.text).ascent
      boxes.push({ id: box.id, rect: { x, y: top, width: box.width, height: box.height } })
    } else {
      if (!previous || previous.box || previous.run !== run || previous.font !== font || previous.level !== level) {
        const { size, baselineShift = 0 } = source.styleOf(run)
        runs.push({ run, ...font, size, x, width: 0, baseline: baseline - Math.round(baselineShift), glyphs: [] })
      }
      const open = runs.at(-1) as OpenRun
      for (const glyph of cluster.glyphs) open.glyphs.push({ id: glyph.id, x: x + glyph.x, y: open.baseline + glyph.y })
      open.width += cluster.width
    }
    x += cluster.width
    previous = cluster
  }
  const { start, end } = line
  const text = shownText(source.input.text, line)
  return { x: left, y, width, height, start, end, text, direction: style.direction, baseline, runs, boxes, cells }
}

/** The share of the free room that goes before the line, in the paragraph's direction. */
function shareBefore({ align, direction }: ParagraphStyle): number {
  if (align === 'center') return 0.5
  return align === 'end' || align === (direction === 'rtl' ? 'left' : 'right') ? 1 : 0
}

/** Rule L1 of UAX 9. */
function withTrailingSpacesAtEnd(clusters: readonly Cluster[], { direction }: ParagraphStyle): readonly Cluster[] {
  const level = direction === 'rtl' ? 1 : 0
  const count = trimmedLength(clusters)
  if (clusters.slice(count).every((space) => space.level === level)) return clusters
  return clusters.map((cluster, index) => (index < count ? cluster : { ...cluster, level }))
}

/** Shares the free room among the places where the line could have broken: after words, and between ideographs. */
function justified(clusters: readonly Cluster[], room: number): readonly Cluster[] {
  const words = clusters.slice(0, trimmedLength(clusters))
  const isGap = (cluster: Cluster, index: number): boolean => cluster.breakAfter && index < words.length - 1
  const extra = Math.max(0, room - widthOf(words)) / Math.max(1, words.filter(isGap).length)
  return clusters.map((cluster, index) =>
    isGap(cluster, index) ? { ...cluster, width: cluster.width + extra } : cluster,
  )
}

function shownText(text: string, { clusters, start, end }: BrokenLine): string {
  const at = clusters.findIndex((cluster) => cluster.start === cluster.end)
  if (at < 0) return text.slice(start, end)
  return text.slice(start, clusters[at]?.start) + ELLIPSIS + text.slice(clusters[at + 1]?.start ?? end, end)
}
