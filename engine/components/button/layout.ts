import { resolveLength, type Size } from '../../../core/index.ts'
import { contentSizeOf, fitContent, layoutBox, type Space, withAspectRatio } from '../../../layout/index.ts'
import { type BlockStyle, plainContent, type Room } from '../text/index.ts'
import { type ButtonNode, defaultFontSize } from './attributes.ts'
import { METRICS, MIN_FONT_SIZE_FP } from './metrics.ts'

/** A child takes the place of the label. */
export function labelOf({ props, children }: ButtonNode): string | undefined {
  return children.length > 0 ? undefined : props.label
}

export function layoutButton(node: ButtonNode, space: Space): Size {
  const label = labelOf(node)
  if (label !== undefined) return layoutLabel(node, label, space)
  if (node.props.type !== 'Circle') return layoutBox(node.base, space)
  const diameter = givenDiameter(node, space) ?? shorterSide(layoutBox(node.base, space))
  return layoutBox(node.base, { ...space, outer: { ...space.outer, width: diameter, height: diameter } })
}

export function shorterSide({ width, height }: Size): number {
  return Math.min(width, height)
}

/** A circle's size comes from its width or height, and only without both from its radius. */
function givenDiameter({ props }: ButtonNode, { outer: { width, height } }: Space): number | undefined {
  if (width !== undefined && height !== undefined) return Math.min(width, height)
  return width ?? height ?? (props.borderRadius && 2 * Math.max(0, resolveLength(props.borderRadius.topLeft, 0)))
}

function layoutLabel(node: ButtonNode, text: string, space: Space): Size {
  const { props, local, world } = node
  const metrics = METRICS[props.sizeClass ?? 'NORMAL']
  const defaultHeight = metrics.heightVp * world.units.vp
  const fontSize = props.fontSize ?? defaultFontSize(props, world)
  // A label shrinks to fit unless the page has chosen its size; then the button grows to fit the label instead.
  const shrinks = props.fontSize === undefined && props.sizeClass === undefined
  const { labelBlock, fontColor, fontFamily, fontStyle, fontWeight } = props
  const style: BlockStyle = {
    ...labelBlock,
    fontColor,
    fontFamily,
    fontStyle,
    fontWeight,
    fontSize,
    minFontSize: labelBlock.minFontSize ?? (shrinks ? MIN_FONT_SIZE_FP * world.units.fp : undefined),
    maxFontSize: labelBlock.maxFontSize ?? (shrinks ? fontSize : undefined),
  }
  const measure = (room: Omit<Room, 'minWidth'>): Size =>
    local.label.measure(node.base, plainContent(text), style, { ...room, minWidth: 0 })

  let size: Size
  if (props.type === 'Circle') {
    const diameter = givenDiameter(node, space) ?? defaultHeight
    size = { width: diameter, height: diameter }
    const { width, height } = contentSizeOf(size, space.insets)
    measure({ maxWidth: width, maxHeight: height })
  } else {
    const { maxWidth, maxHeight } = space.child
    const keepsHeight = shrinks && space.outer.height === undefined
    const label = measure({ maxWidth, maxHeight: keepsHeight ? Math.min(maxHeight, defaultHeight) : maxHeight })
    const height = Math.max(label.height, defaultHeight - space.insets.top - space.insets.bottom)
    size = withAspectRatio(props, fitContent(space, { width: label.width, height }))
  }
  local.label.place(node.base, size, space)
  return size
}
