/** The dialogs that the system lays out: a title, a message, a list of choices and buttons. */
import { enums, fields, formatColor, isObject, TRANSPARENT } from '../../core/index.ts'
import { string } from '../attributes/values.ts'
import type { World } from '../page/world.ts'
import { dialogOf } from './dialog.ts'
import type { Modal } from './modal.ts'
import { colorOr, paletteOf } from './palette.ts'
import { type Child, notify, type Options, type Part, part } from './parts.ts'

const PADDING_VP = 24
const ELLIPSIS = { overflow: enums.TextOverflow.Ellipsis }

/** Makes the click handler of a button or a choice. */
type Choose = (action: unknown) => () => void

/** The objects in what a page gave as an array. */
export function listOf(raw: unknown): Options[] {
  return Array.isArray(raw) ? Array.from(raw).filter(isObject) : []
}

function heading(world: World, options: Options, last: boolean): Child {
  const { theme, parsing } = world
  const line = (raw: unknown, fontSize: number, color: number, fontWeight: number): Child => {
    const text = string(raw, parsing)
    const font = { fontSize, fontWeight, fontColor: formatColor(color) }
    return !!text && part('Text', { $create: text, ...font, maxLines: 2, textOverflow: ELLIPSIS })
  }
  const lines = [line(options.title, 20, theme.textPrimary, 500), line(options.subtitle, 14, theme.textSecondary, 400)]
  const padding = { left: PADDING_VP, right: PADDING_VP, top: 16, bottom: last ? PADDING_VP : 16 }
  const look = { $create: { space: 2 }, width: '100%', alignItems: enums.HorizontalAlign.Start, padding, flexShrink: 0 }
  return lines.some(Boolean) && part('Column', look, ...lines)
}

function choice(world: World, { title, icon, action }: Options, choose: Choose): Part {
  return part(
    'Row',
    { width: '100%', constraintSize: { minHeight: 48 }, onClick: choose(action) },
    icon !== undefined && part('Image', { $create: icon, width: 40, height: 40, margin: { right: 16 } }),
    part('Text', { $create: title, fontSize: 16, fontColor: formatColor(world.theme.textPrimary), layoutWeight: 1 }),
  )
}

function buttonBar(world: World, buttons: readonly Options[], direction: unknown, choose: Choose): Part {
  const { HORIZONTAL, VERTICAL } = enums.DialogButtonDirection
  const inRow = direction === HORIZONTAL || (direction !== VERTICAL && buttons.length === 2)
  const { accent } = paletteOf(world)
  const focused = buttons.find(({ defaultFocus }) => defaultFocus === true)
  const children = buttons.flatMap((button, index) => {
    const filled = button.style === undefined ? button === focused : button.style === enums.DialogButtonStyle.HIGHLIGHT
    const divider = { vertical: true, height: 24, strokeWidth: '2px', margin: { left: 4, right: 4 } }
    return [
      inRow && index > 0 && part('Divider', divider),
      part('Button', {
        $create: string(button.value, world.parsing) ?? '',
        ...(inRow ? { layoutWeight: 1 } : { width: '100%' }),
        height: 40,
        fontColor: colorOr(world, button.fontColor, filled ? world.theme.textOnPrimary : accent),
        backgroundColor: colorOr(world, button.backgroundColor, filled ? accent : TRANSPARENT),
        enabled: button.enabled !== false,
        defaultFocus: button === focused,
        onClick: choose(button.action),
      }),
    ]
  })
  const look = { width: '100%', flexShrink: 0, padding: { left: 16, right: 16, top: 8, bottom: 16 } }
  return inRow ? part('Row', look, ...children) : part('Column', { ...look, $create: { space: 4 } }, ...children)
}

/** Takes the options of `AlertDialog.show` or of `ActionSheet.show`. */
export function showAlert(world: World, surface: 'AlertDialog' | 'ActionSheet' | 'Dialog', options: Options): void {
  const choose: Choose = (action) => () => {
    notify(action)
    modal.close()
  }
  const pair = listOf([options.primaryButton, options.secondaryButton])
  const buttons = [listOf([options.confirm]), pair, listOf(options.buttons)].find(({ length }) => length > 0) ?? []
  const message = string(options.message, world.parsing)
  const choices = listOf(options.sheets).flatMap((sheet, index) => [
    index > 0 && part('Divider', {}),
    choice(world, sheet, choose),
  ])
  const hasBody = !!message || choices.length > 0
  const head = heading(world, options, !hasBody && buttons.length === 0)
  const text = {
    $create: message,
    fontSize: 16,
    fontColor: formatColor(world.theme.textPrimary),
    wordBreak: fields(options.textStyle).wordBreak,
    margin: { bottom: choices.length > 0 ? 8 : 0 },
  }
  const body = {
    width: '100%',
    // A message of one line that has no title is centred.
    alignItems: head ? enums.HorizontalAlign.Start : enums.HorizontalAlign.Center,
    padding: { left: PADDING_VP, right: PADDING_VP, top: head ? 0 : PADDING_VP, bottom: buttons[0] ? 0 : PADDING_VP },
  }
  const content = [
    head,
    hasBody && part('Scroll', {}, part('Column', body, !!message && part('Text', text), ...choices)),
    buttons.length > 0 && buttonBar(world, buttons, options.buttonDirection, choose),
  ]
  // Only the body gives way when the card is too low for it all.
  const flex = { $create: { direction: enums.FlexDirection.Column }, height: options.height ? '100%' : 'auto' }
  const modal: Modal = world.overlays.show(dialogOf(world, surface, options, [part('Flex', flex, ...content)]))
}
