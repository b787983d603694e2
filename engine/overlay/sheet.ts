/** `bindSheet`. Lengths are in vp. */
import { enums, fields, formatColor, resolveLength } from '../../core/index.ts'
import { alignIn } from '../../layout/index.ts'
import { builder } from '../attributes/builder.ts'
import { color, length } from '../attributes/values.ts'
import type { World } from '../page/world.ts'
import type { Binding } from './bindings.ts'
import { type ModalOptions, warnOfOptions } from './modal.ts'
import { colorOr, paletteOf } from './palette.ts'
import { type Child, type Options, type Part, part } from './parts.ts'
import { draggedBetween } from './sheet-drag.ts'

const TOP_GAP = 8
const MEDIUM_SHARE = 0.6
const RADIUS = 32
/** From this width on, a sheet is no wider than `CENTERED`, and in a window as high it stands in the middle. */
const WIDE = 600
const CENTERED = { width: 480, height: 560 }

const shownIf = (shown: boolean): number => (shown ? enums.Visibility.Visible : enums.Visibility.None)

/** The heights at which it rests, the first one first. Undefined fits the content. */
function detentsOf(world: World, options: Options, centered: boolean): (number | undefined)[] {
  const { MEDIUM, LARGE, FIT_CONTENT } = enums.SheetSize
  const { size, sizePx } = world.options
  const largest = centered ? size.height * 0.9 : size.height - TOP_GAP
  const usual = centered ? Math.min(CENTERED.height, largest) : largest
  const given: unknown[] = Array.isArray(options.detents) && !centered ? Array.from(options.detents) : []
  return (given.length > 0 ? given.slice(0, 3) : [options.height]).map((raw) => {
    if (raw === FIT_CONTENT) return undefined
    if (raw === MEDIUM && !centered) return size.height * MEDIUM_SHARE
    const asked = raw === LARGE || raw === MEDIUM ? undefined : length(raw, world.parsing)
    const height = asked ? resolveLength(asked, sizePx.height) / world.units.vp : -1
    return height < 0 ? usual : Math.min(height, largest)
  })
}

function titleBar(world: World, now: () => Options): Child {
  const { title, showClose } = now()
  if (!title) return undefined
  const line = (name: string, fontSize: number, fontWeight: number, ink: number): Part =>
    part('Text', () => ({
      $create: fields(now().title)[name],
      visibility: shownIf(fields(now().title)[name] !== undefined),
      fontSize,
      fontWeight,
      fontColor: formatColor(ink),
      maxLines: 1,
      textOverflow: { overflow: enums.TextOverflow.Ellipsis },
    }))
  const custom = builder(title, world.parsing)
  const look = {
    $create: { space: 2 },
    width: '100%',
    constraintSize: { minHeight: fields(title).subtitle ? 72 : 56 },
    margin: { top: 8 },
    padding: { left: 16, right: showClose === false ? 16 : 64 },
    alignItems: enums.HorizontalAlign.Start,
    justifyContent: enums.FlexAlign.Center,
  }
  const { textPrimary, textSecondary } = world.theme
  const lines = custom ? [custom] : [line('title', 20, 700, textPrimary), line('subtitle', 14, 400, textSecondary)]
  return part('Column', look, ...lines)
}

function dragBar(world: World, now: () => Options, detents: () => readonly unknown[]): Part {
  const { theme } = world
  return part(
    'Row',
    () => ({
      width: '100%',
      position: { x: 0, y: 8 },
      justifyContent: enums.FlexAlign.Center,
      visibility: shownIf(now().dragBar !== false && (detents().length > 1 || world.apiVersion < 11)),
    }),
    part('Row', { width: 48, height: 4, borderRadius: 2, backgroundColor: formatColor(theme.listSeparator) }),
  )
}

function closeButton(binding: Binding, now: () => Options): Part {
  const { world } = binding.host
  const { theme } = world
  return part(
    'Button',
    () => ({
      type: enums.ButtonType.Circle,
      size: { width: 40, height: 40 },
      position: { top: 16, right: 16 },
      backgroundColor: formatColor(theme.buttonNormal),
      visibility: shownIf(now().showClose !== false && world.apiVersion >= 11),
      onClick: () => binding.modal?.dismiss('CLOSE_BUTTON'),
    }),
    part('__Icon__', { $create: 'close', width: 18, height: 18, color: formatColor(theme.textPrimary) }),
  )
}

export function sheetOf(binding: Binding): ModalOptions {
  const { world } = binding.host
  const { parsing } = world
  const now = (): Options => binding.bound.options
  warnOfOptions(
    world,
    'bindSheet',
    now(),
    'blurStyle onHeightDidChange onWidthDidChange onTypeDidChange onWillSpringBackWhenDismiss mode',
  )
  const { size } = world.options
  const wide = size.width >= WIDE
  const centered = wide && size.height >= WIDE && now().preferType !== enums.SheetType.BOTTOM
  if (wide && Number(now().preferType) > enums.SheetType.CENTER) parsing.unsupported('This preferType of bindSheet')
  const detents = (): (number | undefined)[] => detentsOf(world, now(), centered)
  const { gesture, height } = draggedBetween(binding, detents)

  const card = (): Options => ({
    width: wide ? (now().width ?? CENTERED.width) : '100%',
    height: height() ?? 'auto',
    constraintSize: { maxHeight: size.height - TOP_GAP },
    backgroundColor: colorOr(world, now().backgroundColor, paletteOf(world).sheet),
    border: { width: now().borderWidth, color: now().borderColor, style: now().borderStyle },
    borderRadius: now().radius ?? (centered ? RADIUS : { topLeft: RADIUS, topRight: RADIUS }),
    shadow: now().shadow,
    clip: true,
    ...(!centered && { gesture }),
  })
  const body = part(
    'Scroll',
    () => ({ width: '100%', align: enums.Alignment.Top, flexShrink: 1, layoutWeight: height() === undefined ? 0 : 1 }),
    builder(binding.bound.content, parsing),
  )
  const masked = now().enableOutsideInteractive !== true
  return {
    surface: 'SheetWrapper',
    panel: part('Column', card, titleBar(world, now), body, dragBar(world, now, detents), closeButton(binding, now)),
    mask: masked ? (color(now().maskColor, parsing) ?? paletteOf(world).mask) : undefined,
    motion: 'slide',
    events: now,
    locate: (panel, window) => alignIn(window, panel, centered ? 'Center' : 'Bottom'),
  }
}
