import type { Font } from '../fonts/font-stack.ts'
import type { ParagraphStyle, TextDirection } from '../input.ts'
import type { Cell, Glyph, GlyphRun, Line, PlacedBox } from '../output.ts'
import { type Cluster, trimmedLength, widthOf } from '../shape/cluster.ts'
import { sharesOf } from '../shape/ligatures.ts'
import type { Source } from '../shape/source.ts'
import { visualOrder } from '../unicode/bidi.ts'
import type { BrokenLine } from './break-lines.ts'
import { ELLIPSIS } from './ellipsize.ts'
import { extentOfBox, extentOfText, type LineMetrics, lineMetrics } from './line-metrics.ts'

interface OpenRun extends GlyphRun {
  width: number
  readonly glyphs: Glyph[]
}

type Contents = Pick<Line, 'runs' | 'boxes' | 'cells'>

/** A line with its place. Its contents are ordered and positioned on first need, since measuring never reads them. */
export class PlacedLine implements Line {
  readonly x: number
  readonly y: number
  readonly width: number
  readonly height: number
  readonly baseline: number
  readonly start: number
  readonly end: number
  readonly direction: TextDirection
  private readonly source: Source
  private readonly broken: BrokenLine
  private readonly room: number
  private readonly metrics: LineMetrics
  private placed: Contents | undefined

  /** `y` is the top of the line, in a layout `boxWidth` wide. */
  constructor(source: Source, line: BrokenLine, y: number, boxWidth: number) {
    const { style } = line.paragraph
    const room = boxWidth - line.inset
    this.source = source
    this.broken = line
    this.start = line.start
    this.end = line.end
    this.direction = style.direction
    this.room = room
    const clusters = this.clusters()
    this.width = widthOf(clusters)
    // Trailing spaces count: without `optimizeTrailingSpace`, the device aligns the line together with them.
    const lead = line.inset + Math.max(0, room - this.width) * shareBefore(style)
    this.x = style.direction === 'rtl' ? boxWidth - lead - this.width : lead
    this.y = y
    // Skia rounds the height of each line, and the baseline within it, to whole pixels.
    this.metrics = lineMetrics(source, clusters, line.start)
    this.height = Math.round(this.metrics.ascent + this.metrics.descent)
    this.baseline = y + Math.round(this.metrics.ascent)
  }

  get text(): string {
    return shownText(this.source.input.text, this.broken)
  }

  get runs(): readonly GlyphRun[] {
    return this.contents().runs
  }

  get boxes(): readonly PlacedBox[] {
    return this.contents().boxes
  }

  get cells(): readonly Cell[] {
    return this.contents().cells
  }

  private clusters(): readonly Cluster[] {
    const { paragraph, wrapped, clusters } = this.broken
    return paragraph.style.align === 'justify' && wrapped ? justified(clusters(), this.room) : clusters()
  }

  private contents(): Contents {
    if (this.placed) return this.placed
    const runs: OpenRun[] = []
    const boxes: PlacedBox[] = []
    const cells: Cell[] = []
    let { x } = this
    let previous: Cluster | undefined
    for (const cluster of visualOrder(withTrailingSpacesAtEnd(this.clusters(), this.direction))) {
      const { start, end, width, box, font, run, level } = cluster
      cells.push({ start, end, x, width, rtl: level % 2 === 1 })
      const shares = sharesOf(this.source, cluster)
      if (box) {
        const y = this.y + this.metrics.ascent - extentOfBox(box, this.metrics.text).ascent
        boxes.push({ id: box.id, rect: { x, y, width, height: box.height } })
      } else if (shares) {
        for (const [index, share] of shares.entries()) {
          const left = index === 0 ? Number.NEGATIVE_INFINITY : x + share.x
          const right = index === shares.length - 1 ? Number.POSITIVE_INFINITY : x + share.x + share.width
          const part = { ...this.openRun(share.run, font, x + share.x), width: share.width, clip: { left, right } }
          addGlyphs(part, cluster, x)
          runs.push(part)
        }
      } else {
        if (previous?.run !== run || previous.font !== font || previous.level !== level) {
          runs.push(this.openRun(run, font, x))
        }
        const open = runs.at(-1) as OpenRun
        addGlyphs(open, cluster, x)
        open.width += width
      }
      x += width
      previous = box || shares ? undefined : cluster
    }
    this.placed = { runs, boxes, cells }
    return this.placed
  }

  private openRun(run: number, { face, slant }: Font, x: number): OpenRun {
    const style = this.source.styleOf(run)
    const { size, baselineShift = 0 } = style
    const baseline = this.baseline - Math.round(baselineShift)
    const extent = extentOfText(face, style)
    const [ascent, descent] = [extent.ascent - baselineShift, extent.descent + baselineShift]
    return { run, face, slant, size, x, width: 0, baseline, ascent, descent, glyphs: [] }
  }
}

function addGlyphs(run: OpenRun, { glyphs }: Cluster, left: number): void {
  for (const { id, x, y } of glyphs) run.glyphs.push({ id, x: left + x, y: run.baseline + y })
}

/** The share of the free room that goes before the line, in the paragraph's direction. */
function shareBefore({ align, direction }: ParagraphStyle): number {
  if (align === 'center') return 0.5
  return align === 'end' || align === (direction === 'rtl' ? 'left' : 'right') ? 1 : 0
}

/** Rule L1 of UAX 9. */
function withTrailingSpacesAtEnd(clusters: readonly Cluster[], direction: TextDirection): readonly Cluster[] {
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

function shownText(text: string, line: BrokenLine): string {
  const { start, end } = line
  const clusters = line.clusters()
  const at = clusters.findIndex((cluster) => cluster.start === cluster.end)
  if (at < 0) return text.slice(start, end)
  return text.slice(start, clusters[at]?.start) + ELLIPSIS + text.slice(clusters[at + 1]?.start ?? end, end)
}
