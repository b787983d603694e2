import {
  type Argb,
  EMPTY_RECT,
  enums,
  fields,
  isEmpty,
  isObject,
  type Point,
  type Rect,
  type Size,
  union,
} from '../../../core/index.ts'
import { fitContent, leaveOut, measure, place } from '../../../layout/index.ts'
import { type ParseContext, stored } from '../../attributes/declare.ts'
import { fontSize, fontWeight, NORMAL_WEIGHT } from '../../attributes/font.ts'
import { color, enumOf, fixedLength, nonNegative, number, string } from '../../attributes/values.ts'
import { defineComponent, type NodeOf } from '../define.ts'
import { borderBox, fillBox, outlineBox } from './figures.ts'
import { Label } from './label.ts'

const PADDING_VP = 6
/** How far a mark with text juts out of the top right corner. */
const JUT_VP = 2
/** The default sizes in vp, which step up at this font scale and follow it no further. */
const LARGE_FONT_SCALE = 1.75
const USUAL = { diameter: 16, fontSize: 10 }
const LARGE = { diameter: 23, fontSize: 16 }

/** Lengths are in px. */
interface Mark {
  /** Empty for a dot. */
  readonly text: string
  readonly isCount: boolean
  readonly position: keyof typeof enums.BadgePosition | Point
  readonly diameter: number
  readonly fontSize: number
  readonly fontWeight: number
  readonly color: Argb
  readonly badgeColor: Argb
  readonly borderColor: Argb
  readonly borderWidth: number
}

const size = nonNegative(fixedLength)
const corner = enumOf(enums.BadgePosition)

/** Undefined for a count below 1, which shows nothing. */
function textOf(options: Readonly<Record<string, unknown>>, context: ParseContext): string | undefined {
  const value = string(options.value, context)
  if (value !== undefined) return value
  const count = Math.trunc(number(options.count, context) ?? 0)
  const limit = Math.trunc(number(options.maxCount, context) ?? 99)
  if (count <= 0) return undefined
  return count > limit ? `${limit}+` : String(count)
}

function markOf(raw: unknown, context: ParseContext): Mark | undefined {
  const options = fields(raw)
  const text = textOf(options, context)
  if (text === undefined) return undefined
  const { position } = options
  const style = fields(options.style)
  const { theme, units } = context
  if (style.outerBorderWidth !== undefined) context.unsupported("Badge's outer border")
  const defaults = units.fp >= LARGE_FONT_SCALE * units.vp ? LARGE : USUAL
  return {
    text,
    isCount: string(options.value, context) === undefined,
    position: isObject(position)
      ? { x: fixedLength(position.x, context) ?? 0, y: fixedLength(position.y, context) ?? 0 }
      : (corner(position, context) ?? 'RightTop'),
    diameter: size(style.badgeSize, context) ?? defaults.diameter * units.vp,
    // The device takes a number as vp, whatever the font scale.
    fontSize:
      (typeof style.fontSize === 'number' ? size : fontSize)(style.fontSize, context) ?? defaults.fontSize * units.vp,
    fontWeight: fontWeight(style.fontWeight, context) ?? NORMAL_WEIGHT,
    color: color(style.color, context) ?? theme.textOnPrimary,
    badgeColor: color(style.badgeColor, context) ?? theme.warning,
    borderColor: color(style.borderColor, context) ?? color(style.badgeColor, context) ?? theme.warning,
    borderWidth: size(style.borderWidth, context) ?? units.vp,
  }
}

const attributes = { mark: stored<Mark | undefined>({ initial: undefined, dirties: 'layout' }) }

interface BadgeState {
  readonly label: Label
  size: Size
}

type BadgeNode = NodeOf<typeof attributes, BadgeState>

function measureMark({ base, local, world }: BadgeNode, mark: Mark): Size {
  const style = { fontSize: mark.fontSize, fontWeight: mark.fontWeight, leftToRight: mark.isCount }
  const text = local.label.fit(base, mark.text, style)
  const height = mark.diameter > 0 ? Math.max(mark.diameter, text.height) : 0
  return { width: Math.max(height, mark.text.length > 1 ? text.width + 2 * PADDING_VP * world.units.vp : 0), height }
}

/** A long mark starts where a round one would, and grows to the right. */
function rectOf({ props: { mark }, local: { size }, frame, box, world }: BadgeNode): Rect {
  if (!mark || isEmpty(size)) return EMPTY_RECT
  const { position } = mark
  if (typeof position !== 'string') return { ...position, ...size }
  const x = (position === 'Left') === box.rtl ? frame.width - size.height : 0
  if (position !== 'RightTop') return { x, y: (frame.height - size.height) / 2, ...size }
  const jut = mark.text === '' ? 0 : JUT_VP * world.units.vp
  return { x: x + jut, y: -jut, ...size }
}

/** A mark over its last child, which keeps to the top corner. */
export const Badge = defineComponent({
  name: 'Badge',
  attributes,
  container: true,
  local: (): BadgeState => ({ label: new Label(), size: EMPTY_RECT }),
  create: (writer, options) => writer.write('mark', markOf(options, writer)),
  layout(node, space) {
    const { mark } = node.props
    const child = node.children.at(-1)
    for (const other of node.children.slice(0, -1)) leaveOut(other)
    node.local.size = mark && child ? measureMark(node, mark) : EMPTY_RECT
    const taken = child ? measure(child, space.child) : EMPTY_RECT
    const own = fitContent(space, taken)
    if (child) place(child, node.box.rtl ? own.width - taken.width : 0, 0)
    return own
  },
  inkBounds: (node) => union(borderBox(node), rectOf(node)),
  paintOver(node, canvas) {
    const { mark } = node.props
    const rect = rectOf(node)
    if (!mark || isEmpty(rect)) return
    fillBox(canvas, mark.badgeColor, rect)
    if (mark.borderColor !== mark.badgeColor) outlineBox(canvas, mark.borderColor, mark.borderWidth, rect)
    node.local.label.paintIn(canvas, rect, mark.color)
  },
  text(node) {
    const text = node.props.mark?.text
    node.local.label.centreIn(rectOf(node))
    return text ? node.local.label.content(text) : undefined
  },
})
