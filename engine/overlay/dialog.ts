/** The frame that all dialogs share, with the default theme's figures from API 12 on. */
import { enums, fields, formatColor, resolveLength } from '../../core/index.ts'
import { type Alignment, alignIn } from '../../layout/index.ts'
import { color, enumOf, length, number } from '../attributes/values.ts'
import type { World } from '../page/world.ts'
import { type ModalOptions, warnOfOptions } from './modal.ts'
import { frosted, paletteOf } from './palette.ts'
import { type Child, notify, type Options, part } from './parts.ts'

const MARGIN_VP = 16
const MAX_WIDTH_VP = 400
const MAX_HEIGHT = '90%'
/** The grid that `gridCount` counts in. */
const GUTTER_VP = 12
const UNDRAWN = 'maskRect transition dialogTransition maskTransition openAnimation closeAnimation backgroundEffect'

const alignmentName = enumOf(enums.DialogAlignment)

function alignmentOf(world: World, raw: unknown, fallback: Alignment): Alignment {
  const name = alignmentName(raw, world.parsing) ?? 'Default'
  if (name === 'CenterStart') return 'Start'
  if (name === 'CenterEnd') return 'End'
  return name === 'Default' ? fallback : name
}

function widthVp({ options, parsing }: World, gridCount: unknown): number {
  const { width } = options.size
  const count = Math.floor(number(gridCount, parsing) ?? 0)
  if (count <= 0) return Math.min(MAX_WIDTH_VP, width - 2 * MARGIN_VP)
  const columns = width < 600 ? 4 : width < 840 ? 8 : 12
  return Math.min(MAX_WIDTH_VP, ((width - GUTTER_VP) / columns) * Math.min(count, columns) - GUTTER_VP)
}

function cardOf(world: World, options: Options): Options {
  const { backgroundColor, backgroundBlurStyle, borderWidth, borderColor, borderStyle, shadow, height } = options
  const modern = world.apiVersion >= 12
  return {
    width: options.width ?? widthVp(world, options.gridCount),
    height,
    constraintSize: { maxHeight: height === undefined ? MAX_HEIGHT : '100%' },
    // A colour of the page's own shows as it is, unless the page asks for a blur too.
    backgroundColor:
      backgroundColor !== undefined && backgroundBlurStyle === undefined
        ? backgroundColor
        : formatColor(frosted(world, 'A dialog', backgroundColor, backgroundBlurStyle)),
    borderRadius: options.cornerRadius ?? (modern ? 32 : 24),
    clip: true,
    borderWidth,
    borderColor,
    borderStyle,
    shadow,
  }
}

/** A dialog around `content`, from the options that every kind of dialog takes. */
export function dialogOf(
  world: World,
  surface: 'Dialog' | 'AlertDialog' | 'ActionSheet',
  options: Options,
  content: readonly Child[],
): ModalOptions {
  const { parsing, units } = world
  warnOfOptions(world, 'a dialog', options, UNDRAWN)
  const bare = options.customStyle === true
  const low = surface === 'ActionSheet' || world.apiVersion < 11
  const alignment = alignmentOf(world, options.alignment, low ? 'Bottom' : 'Center')
  const lift = !bare && alignment.startsWith('Bottom') ? MARGIN_VP * units.vp : 0
  const [dx, dy] = [fields(options.offset).dx, fields(options.offset).dy].map((raw) => length(raw, parsing))
  return {
    surface,
    panel: part('Column', bare ? {} : cardOf(world, options), ...content),
    mask: options.isModal === false ? undefined : (color(options.maskColor, parsing) ?? paletteOf(world).mask),
    motion: 'zoom',
    autoCancel: options.autoCancel !== false,
    events: () => options,
    cancelled: () => notify(options.cancel),
    locate(size, window) {
      const { x, y } = alignIn(window, size, alignment)
      return {
        x: x + (dx ? resolveLength(dx, window.width) : 0),
        y: y - lift + (dy ? resolveLength(dy, window.height) : 0),
      }
    },
  }
}
