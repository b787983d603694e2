/** The tool bar: up to five items of equal width, or a builder's content. */
import { enums, formatColor } from '../../../core/index.ts'
import type { Assembler, PartAttributes } from '../../tree/assembler.ts'
import { buildContent } from '../../tree/build-content.ts'
import { type BarContent, type BarItem, type BarOptions, isItems } from './bar-attributes.ts'
import { addIcon, ICON_VP } from './icons.ts'
import { DISABLED_OPACITY, fitItems } from './title-bar.ts'

const HEIGHT_VP = 56
const LABEL_VP = 10
const MOST_ITEMS = 5
/** The theme's `comp_background_gray`. */
const BACKGROUND = { light: 0xfff1f3f5, dark: 0xff000000 }

function addItem(ui: Assembler, item: BarItem, options: BarOptions, drawIcon?: () => void): void {
  const { theme } = ui.element.world
  const { label, icon, enabled, active, action } = item
  const tint = formatColor(active ? theme.emphasize : theme.textPrimary)
  const box: PartAttributes = {
    $create: { space: 2 },
    layoutWeight: 1,
    height: '100%',
    justifyContent: enums.FlexAlign.Center,
    enabled,
    opacity: enabled ? 1 : DISABLED_OPACITY,
    onClick: () => action?.(),
  }
  ui.add('Column', box, () => {
    drawIcon?.()
    if (icon) ui.add('Image', { $create: icon, width: ICON_VP, height: ICON_VP, fillColor: tint })
    if (!label || options.hideLabels) return
    ui.add('Text', {
      $create: label,
      fontSize: `${LABEL_VP}vp`,
      fontWeight: enums.FontWeight.Medium,
      fontColor: tint,
      textAlign: enums.TextAlign.Center,
      maxLines: 2,
      textOverflow: { overflow: enums.TextOverflow.Ellipsis },
    })
  })
}

export function addToolBar(ui: Assembler, content: BarContent, options: BarOptions): void {
  const { theme, options: settings } = ui.element.world
  const background = options.background ?? (options.plain ? 0 : BACKGROUND[theme.dark ? 'dark' : 'light'])
  const frame: PartAttributes = {
    width: '100%',
    height: HEIGHT_VP,
    backgroundColor: formatColor(background),
    ...(!options.plain && { border: { width: { top: '1px' }, color: formatColor(theme.listSeparator) } }),
    ...(options.floats && { position: { left: 0, bottom: 0 } }),
  }
  ui.add('Row', frame, () => {
    if (!isItems(content)) return buildContent(ui.parent, content)
    const { shown, more } = fitItems(ui, content, MOST_ITEMS)
    for (const item of shown) addItem(ui, item, options)
    if (!more) return
    const label = settings.locale.startsWith('zh') ? '更多' : 'More'
    const item = { label, icon: undefined, enabled: true, active: false, action: more }
    addItem(ui, item, options, () => addIcon(ui, 'more', theme.textPrimary))
  })
}
