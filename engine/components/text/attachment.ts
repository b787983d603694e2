/** The images of a styled string, which have no node of their own. */
import {
  allEdges,
  clamp,
  deflate,
  type Edges,
  mapCorners,
  mapEdges,
  resolveLength,
  ZERO_LENGTH,
} from '../../../core/index.ts'
import type { StyledImage, StyledLeadingMargin } from '../../../text/index.ts'
import type { ParseContext } from '../../attributes/declare.ts'
import { cornersOf, edgesOf } from '../../attributes/per-side.ts'
import { fixedLength, length, nonNegative } from '../../attributes/values.ts'
import { loadImage, paintImage, parseColorFilter } from '../../images/index.ts'
import type { Node } from '../../tree/node.ts'
import { wantedSize } from '../image/layout.ts'
import { type Inline, type LeadingMargin, MAX_INLINE_PX } from './content.ts'
import { boxAlignOf } from './parsers.ts'

const edges = edgesOf(length, ZERO_LENGTH)
const corners = cornersOf(length, ZERO_LENGTH)
const extent = nonNegative(fixedLength)

const NO_OFFER = { minWidth: 0, minHeight: 0, percentWidth: 0, percentHeight: 0 }

const finite = (px: number): number => (Number.isFinite(px) ? px : 0)
const across = ({ left, right }: Edges<number>): number => left + right
const down = ({ top, bottom }: Edges<number>): number => top + bottom

/** It is sized as an Image would be: its size includes the padding, and the margin lies outside. */
export function attachmentOf(node: Node, image: StyledImage, context: ParseContext): Inline {
  const picture = loadImage(node.world, image.source, node.site)
  const [width, height] = [image.size?.width, image.size?.height].map((raw) => length(raw, context))
  const radii = corners(image.borderRadius ?? 0, context)
  const style = { fit: image.objectFit, colorFilter: parseColorFilter(image.colorFilter) }
  const align = boxAlignOf(image.verticalAlign, context)
  let margin = allEdges(0)
  let padding = allEdges(0)
  return {
    measure({ maxWidth, maxHeight }) {
      const inPixels = (raw: unknown): Edges<number> =>
        mapEdges(edges(raw, context) ?? allEdges(ZERO_LENGTH), (side) =>
          Math.floor(resolveLength(side, finite(maxWidth))),
        )
      margin = inPixels(image.margin)
      padding = inPixels(image.padding)
      const inner = {
        width: width && Math.max(0, resolveLength(width, finite(maxWidth)) - across(padding)),
        height: height && Math.max(0, resolveLength(height, finite(maxHeight)) - down(padding)),
        maxWidth: Math.max(0, maxWidth - across(margin) - across(padding)),
        maxHeight: Math.max(0, maxHeight - down(margin) - down(padding)),
      }
      const wanted = picture && wantedSize(picture, { ...NO_OFFER, ...inner }, false, node.world.options.sizePx.width)
      const shownWidth = inner.width ?? Math.min(wanted?.width ?? 0, inner.maxWidth)
      const shownHeight = inner.height ?? Math.min(wanted?.height ?? 0, inner.maxHeight)
      return {
        width: clamp(shownWidth + across(padding) + across(margin), 0, MAX_INLINE_PX),
        height: clamp(shownHeight + down(padding) + down(margin), 0, MAX_INLINE_PX),
        align,
      }
    },
    paint(canvas, { rect }) {
      if (!picture) return
      const frame = deflate({ ...rect, x: Math.round(rect.x), y: Math.round(rect.y) }, margin)
      const rounding = radii && mapCorners(radii, (radius) => resolveLength(radius, frame.width))
      paintImage(canvas, picture, deflate(frame, padding), { ...style, radii: rounding })
    },
  }
}

export function leadingMarginOf(node: Node, margin: StyledLeadingMargin, context: ParseContext): LeadingMargin {
  const [width = 0, height = 0] = [margin.width, margin.height].map((raw) => extent(raw, context))
  const size = { width: Math.min(width, MAX_INLINE_PX), height: Math.min(height, MAX_INLINE_PX) }
  const picture = loadImage(node.world, margin.pixelMap, node.site)
  return picture ? { ...size, paint: (canvas, rect) => paintImage(canvas, picture, rect, { fit: 'Fill' }) } : size
}
