/** `bindPopup`: a bubble with a message and up to two buttons, or with the page's own content. */
import { enums, fields, formatColor, isObject, isResource, TRANSPARENT } from '../../core/index.ts'
import { builder } from '../attributes/builder.ts'
import { color, fixedLength } from '../attributes/values.ts'
import { listOf } from './alert.ts'
import { offsetOf, placeBeside, placementName } from './beside.ts'
import type { Binding } from './bindings.ts'
import { type ModalOptions, warnOfOptions } from './modal.ts'
import { colorOr, frosted, paletteOf } from './palette.ts'
import { type Child, notify, part } from './parts.ts'

const RADIUS_VP = 20
const MARGIN_VP = 6
const MAX_WIDTH_VP = 400

function messageOf(binding: Binding): Child[] {
  const { world } = binding.host
  const { primaryButton, secondaryButton } = binding.bound.options
  const buttons = listOf([primaryButton, secondaryButton]).map(({ value, action }) =>
    part('Button', {
      $create: value,
      fontSize: 14,
      fontColor: formatColor(paletteOf(world).accent),
      backgroundColor: formatColor(TRANSPARENT),
      onClick() {
        notify(action)
        binding.modal?.close()
      },
    }),
  )
  const text = part('Text', () => {
    const { message, messageOptions } = binding.bound.options
    const { textColor, font } = fields(messageOptions)
    return {
      $create: message,
      font: { size: 14, ...fields(font) },
      fontColor: colorOr(world, textColor, world.theme.textPrimary),
      constraintSize: { minHeight: buttons[0] ? 0 : 48 },
      padding: { left: 16, right: 16, top: 12, bottom: buttons[0] ? 0 : 12 },
    }
  })
  return [text, buttons.length > 0 && part('Row', { margin: { left: 4, right: 4, bottom: 4 } }, ...buttons)]
}

export function popupOf(binding: Binding): ModalOptions {
  const { world } = binding.host
  const { parsing, units } = world
  const { options } = binding.bound
  warnOfOptions(world, 'bindPopup', options, 'arrowOffset arrowPointPosition transition outlineWidth borderWidth')
  const content = builder(binding.bound.content, parsing)
  const { popupColor, backgroundBlurStyle, mask } = options
  const plain = world.apiVersion < 11 ? color(popupColor, parsing) : undefined
  const fill = plain ?? frosted(world, 'A popup', popupColor, backgroundBlurStyle)
  const px = (raw: unknown, fallbackVp: number): number => fixedLength(raw, parsing) ?? fallbackVp * units.vp
  const maskColor = isObject(mask) && !isResource(mask) ? mask.color : options.maskColor
  const look = {
    width: options.width,
    constraintSize: { maxWidth: Math.min(MAX_WIDTH_VP, world.options.size.width - 2 * MARGIN_VP) },
    alignItems: content ? undefined : enums.HorizontalAlign.End,
    backgroundColor: formatColor(fill),
    borderRadius: options.radius ?? RADIUS_VP,
    shadow: options.shadow ?? enums.ShadowStyle.OUTER_DEFAULT_MD,
  }
  return {
    surface: 'Popup',
    panel: part('Column', look, ...(content ? [content] : messageOf(binding))),
    mask: mask === false ? undefined : (color(maskColor, parsing) ?? TRANSPARENT),
    motion: 'fade',
    passive: options.focusable !== true,
    autoCancel: options.autoCancel !== false,
    events: () => binding.bound.options,
    locate(size, window, anchor) {
      const now = binding.bound.options
      const arrow = { width: px(now.arrowWidth, 16), height: px(now.arrowHeight, 8) }
      return placeBeside(size, window, anchor, {
        placement: placementName(now.placement, parsing) ?? (now.placementOnTop === true ? 'Top' : 'Bottom'),
        gap: px(now.targetSpace, 8),
        margin: MARGIN_VP * units.vp,
        offset: offsetOf(now.offset, parsing),
        arrow: now.enableArrow === false ? undefined : { ...arrow, color: fill, inset: px(now.radius, RADIUS_VP) },
      })
    },
  }
}
