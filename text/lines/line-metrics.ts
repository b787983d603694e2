import type { Face } from '../fonts/face.ts'
import type { InlineBox, RunStyle } from '../input.ts'
import type { Cluster } from '../shape/cluster.ts'
import type { Source } from '../shape/source.ts'

/** In px above and below the baseline. */
interface Extent {
  readonly ascent: number
  readonly descent: number
}

export interface LineMetrics extends Extent {
  /** The extent of the text alone, against which boxes are aligned. */
  readonly text: Extent
}

const FLAT: Extent = { ascent: 0, descent: 0 }

function around(a: Extent | undefined, b: Extent): Extent {
  return a ? { ascent: Math.max(a.ascent, b.ascent), descent: Math.max(a.descent, b.descent) } : b
}

export function extentOfText(face: Face, { size, lineHeight, halfLeading, baselineShift = 0 }: RunStyle): Extent {
  const own = (face.ascent + face.descent) * size
  const height = lineHeight ?? own
  const extraAbove = halfLeading ? 0.5 : face.ascent / (face.ascent + face.descent)
  const ascent = face.ascent * size + (height - own) * extraAbove
  return { ascent: ascent + baselineShift, descent: height - ascent - baselineShift }
}

export function extentOfBox({ height, align, baselineShift = 0 }: InlineBox, text: Extent): Extent {
  const ascent = {
    baseline: height + baselineShift,
    top: text.ascent,
    center: (height + text.ascent - text.descent) / 2,
    bottom: height - text.descent,
  }[align]
  return { ascent, descent: height - ascent }
}

/** The room that everything on the line needs. An empty line is as high as the text that would go there. */
export function lineMetrics(source: Source, clusters: readonly Cluster[], start: number): LineMetrics {
  let text: Extent | undefined
  if (clusters.length === 0) {
    const run = source.runAt(start)
    text = extentOfText(source.stackOf(run).primary.face, source.styleOf(run))
  }
  let previous: Cluster | undefined
  for (const cluster of clusters) {
    if (cluster.box || (cluster.run === previous?.run && cluster.font === previous.font)) continue
    text = around(text, extentOfText(cluster.font.face, source.styleOf(cluster.run)))
    previous = cluster
  }
  let all = text
  for (const { box } of clusters) if (box) all = around(all, extentOfBox(box, text ?? FLAT))
  const { ascent, descent } = all ?? FLAT
  return { ascent, descent, text: text ?? FLAT }
}
