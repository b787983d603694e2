/** What stands beside a field's text: its icons, the button of a Search, and a unit. */
import { cssColor, type Point, type Size, withOpacity } from '../../../core/index.ts'
import { measure, place, type Space } from '../../../layout/index.ts'
import { loadImage, paintImage } from '../../images/index.ts'
import type { Canvas2D } from '../../paint/index.ts'
import { baseFont } from '../editor/attributes.ts'
import { plainContent, TextBlock } from '../text/index.ts'
import { accentOf, type IconOptions } from './attributes.ts'
import { type IconName, paintIcon } from './icons.ts'
import type { FieldModel } from './model.ts'

export const DISABLED_OPACITY = 0.4
const ICON_VP = 16
const EYE_VP = 24
const GAP_VP = 8
const SEARCH_EDGE_VP = 12
const BUTTON = { marginVp: 16, fontSizeFp: 14, dividerVp: 16 }

/** In px. `outside` is the room left towards the field's edge, and `inside` that towards its text. */
export interface Part extends Size {
  readonly outside: number
  readonly inside: number
  /** The text of a button. */
  readonly label?: TextBlock
  /** Where the layout has put its corner. */
  at?: Point
  placed?(at: Point): void
  paint?(canvas: Canvas2D, at: Point): void
  press?(): void
}

function iconPart(model: FieldModel, name: IconName, options: IconOptions, outsideVp: number): Part {
  const { world, site } = model.node
  const { vp } = world.units
  const side = options.size ?? ICON_VP * vp
  const picture = loadImage(world, options.src, site)
  const size = { width: side, height: side }
  return {
    ...size,
    outside: outsideVp * vp,
    inside: GAP_VP * vp,
    paint(canvas, at) {
      const rect = { ...at, ...size }
      if (!picture) paintIcon(canvas, name, rect, options.color ?? world.theme.textSecondary)
      else paintImage(canvas, picture, rect, { fit: 'Contain', fillColor: picture.vector ? options.color : undefined })
    },
  }
}

function eyePart(model: FieldModel): Part | undefined {
  const { props, world } = model.node
  if (!model.secret || !props.showPasswordIcon) return undefined
  const src = props.passwordIcon?.[model.revealed ? 'on' : 'off']
  const options = { size: EYE_VP * world.units.vp, src, color: src ? undefined : baseFont(world.parsing).fontColor }
  return { ...iconPart(model, model.revealed ? 'eye' : 'struckEye', options, 0), press: () => model.toggleRevealed() }
}

function cancelPart(model: FieldModel): Part | undefined {
  const { cancel } = model.node.props
  if (!cancel || cancel.style === 'INVISIBLE' || (cancel.style === 'INPUT' && model.value === '')) return undefined
  const part = iconPart(model, 'cross', cancel, model.variant === 'search' ? SEARCH_EDGE_VP : 0)
  return { ...part, press: () => model.clear() }
}

function buttonPart(model: FieldModel, { child, outer }: Space): Part | undefined {
  const { props, world, base, box } = model.node
  const { button } = props
  if (!button) return undefined
  const { vp, fp } = world.units
  const enabled = !button.autoDisable || model.value !== ''
  const font = {
    ...baseFont(world.parsing),
    fontSize: button.fontSize ?? BUTTON.fontSizeFp * fp,
    fontColor: withOpacity(button.fontColor ?? accentOf(world.parsing), enabled ? 1 : DISABLED_OPACITY),
  }
  const label = new TextBlock()
  const room = { minWidth: 0, maxWidth: (outer.width ?? child.maxWidth) / 2, maxHeight: Number.POSITIVE_INFINITY }
  const size = label.measure(base, plainContent(button.label), { ...font, maxLines: 1, textOverflow: 'Ellipsis' }, room)
  const margin = BUTTON.marginVp * vp
  return {
    ...size,
    label,
    outside: margin,
    inside: margin,
    placed(at) {
      label.origin = at
    },
    paint(canvas, { x, y }) {
      label.paint(canvas, font)
      const height = BUTTON.dividerVp * vp
      canvas.fillStyle = cssColor(world.theme.listSeparator)
      canvas.fillRect(
        Math.round(box.rtl ? x + size.width + margin : x - margin),
        y + (size.height - height) / 2,
        1,
        height,
      )
    },
    press: () => enabled && model.submit(),
  }
}

function unitPart({ node }: FieldModel, { child }: Space): Part | undefined {
  const [, unit] = node.slots
  return unit && { ...measure(unit, child), outside: 0, inside: 0, placed: ({ x, y }) => place(unit, x, y) }
}

/** The parts before the text and those after it, each from the field's edge inwards. */
export function partsOf(model: FieldModel, space: Space): { leading: Part[]; trailing: Part[] } {
  const present = (parts: (Part | undefined)[]): Part[] => parts.filter((part) => part !== undefined)
  if (model.variant !== 'search')
    return { leading: [], trailing: present([eyePart(model), unitPart(model, space), cancelPart(model)]) }
  const { props, world } = model.node
  const trailing = present([buttonPart(model, space), cancelPart(model)])
  const edge = { width: 0, height: 0, outside: SEARCH_EDGE_VP * world.units.vp, inside: 0 }
  return {
    leading: [iconPart(model, 'magnifier', props.magnifier ?? {}, SEARCH_EDGE_VP)],
    trailing: trailing.length > 0 ? trailing : [edge],
  }
}
