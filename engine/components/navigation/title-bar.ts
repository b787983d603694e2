/** The title bar: a back button, the title and the menus. */
import { enums, formatColor } from '../../../core/index.ts'
import type { Assembler, PartAttributes } from '../../tree/assembler.ts'
import { buildContent } from '../../tree/build-content.ts'
import { type BarContent, type BarItem, type BarOptions, isItems, type Title } from './bar-attributes.ts'
import { addIcon, ICON_VP } from './icons.ts'

/** What a title bar shows. The functions read state, and the bar follows them. */
export interface TitleBar {
  title(): Title
  options(): BarOptions
  menus(): BarContent | undefined
  /** The title has a line of its own, under the menus. */
  large(): boolean
  hasBack(): boolean
  backIcon(): unknown
  /** A small title is larger when it has no back button beside it. */
  readonly growsAlone: boolean
  readonly rtl: boolean
  back(): void
}

/** In vp. From API 12 the buttons are tinted discs, nearer to the edge, and the title is bold. */
const STYLES = {
  current: {
    edge: 16,
    button: 40,
    buttonEdge: 16,
    gap: 8,
    afterBack: 8,
    twoLines: 56,
    alone: 26,
    weight: 700,
    disc: true,
  },
  before12: {
    edge: 24,
    button: 48,
    buttonEdge: 12,
    gap: 0,
    afterBack: 4,
    twoLines: 82,
    alone: 20,
    weight: 500,
    disc: false,
  },
}
const ROW_VP = 56
const LARGE_VP = { oneLine: 112, twoLines: 138 }
const FONT_VP = { large: 30, small: 20, least: 14, sub: 14 }
const MOST_MENUS = { portrait: 3, landscape: 5 }
export const DISABLED_OPACITY = 0.4

const styleOf = ({ element }: Assembler) => (element.world.apiVersion >= 12 ? STYLES.current : STYLES.before12)
const metrics = (value: number): object => ({ value, unit: 1 })

/** The items that fit in a bar of `most` places. If there are more, the last place is the button that would list them. */
export function fitItems(
  ui: Assembler,
  items: readonly BarItem[],
  most: number,
): { shown: readonly BarItem[]; more?: () => void } {
  if (items.length <= most) return { shown: items }
  const { world, site } = ui.element
  const message = "The menu of a bar's further items is not supported yet."
  return { shown: items.slice(0, most - 1), more: () => world.reporter.warn('unsupported-value', message, site()) }
}

function addButton(ui: Assembler, attributes: PartAttributes, icon: () => void): void {
  const { button, disc } = styleOf(ui)
  const { buttonNormal } = ui.element.world.theme
  const shape = { width: button, height: button, borderRadius: button / 2 }
  ui.add('Stack', { ...shape, ...(disc && { backgroundColor: formatColor(buttonNormal) }), ...attributes }, icon)
}

function addPicture(ui: Assembler, source: unknown): void {
  const fillColor = formatColor(ui.element.world.theme.textPrimary)
  if (source) ui.add('Image', { $create: source, width: ICON_VP, height: ICON_VP, fillColor })
}

function addMenus(ui: Assembler, menus: BarContent | undefined, paddingEnd: number | undefined): void {
  if (!menus) return
  if (!isItems(menus)) {
    buildContent(ui.parent, menus)
    return
  }
  const { theme, options, units } = ui.element.world
  const { gap, buttonEdge } = styleOf(ui)
  const { shown, more } = fitItems(
    ui,
    menus,
    MOST_MENUS[options.sizePx.width > options.sizePx.height ? 'landscape' : 'portrait'],
  )
  const padding = { start: metrics(gap), end: metrics(paddingEnd === undefined ? buttonEdge : paddingEnd / units.vp) }
  ui.add('Row', { $create: { space: gap }, height: ROW_VP, padding }, () => {
    for (const { icon, enabled, action } of shown)
      addButton(ui, { enabled, opacity: enabled ? 1 : DISABLED_OPACITY, onClick: () => action?.() }, () =>
        addPicture(ui, icon),
      )
    if (more) addButton(ui, { onClick: more }, () => addIcon(ui, 'more', theme.textPrimary))
  })
}

function addBack(ui: Assembler, bar: TitleBar, icon: unknown, paddingStart: number | undefined): void {
  const { theme, units } = ui.element.world
  const { buttonEdge, afterBack, disc } = styleOf(ui)
  const padding = {
    start: metrics(paddingStart === undefined ? buttonEdge : paddingStart / units.vp),
    end: metrics(afterBack),
  }
  ui.add('Row', { height: ROW_VP, padding }, () =>
    addButton(ui, { onClick: () => bar.back() }, () =>
      icon ? addPicture(ui, icon) : addIcon(ui, disc ? 'chevron' : 'arrow', theme.textPrimary, ICON_VP, bar.rtl),
    ),
  )
}

function addTexts(ui: Assembler, bar: TitleBar): void {
  const { theme, units } = ui.element.world
  const style = styleOf(ui)
  const ellipsis = { textOverflow: { overflow: enums.TextOverflow.Ellipsis } }
  const box = (): PartAttributes => {
    const { paddingStart } = bar.options()
    const start = bar.hasBack() ? 0 : paddingStart === undefined ? style.edge : paddingStart / units.vp
    return {
      $create: { space: 2 },
      height: '100%',
      padding: { start: metrics(start), end: metrics(bar.menus() && !bar.large() ? 0 : style.edge) },
      alignItems: enums.HorizontalAlign.Start,
      justifyContent: enums.FlexAlign.Center,
    }
  }
  const main = (): PartAttributes => {
    const size = bar.large() ? FONT_VP.large : bar.growsAlone && !bar.hasBack() ? style.alone : FONT_VP.small
    return {
      $create: bar.title().main ?? '',
      fontSize: `${size}vp`,
      maxFontSize: `${size}vp`,
      minFontSize: `${bar.large() ? FONT_VP.small : FONT_VP.least}vp`,
      fontWeight: style.weight,
      fontColor: formatColor(theme.textPrimary),
      maxLines: 1,
      ...ellipsis,
    }
  }
  ui.add('Column', box, () => {
    ui.follow(
      () => [Boolean(bar.title().main)],
      (given) => given && ui.add('Text', main),
    )
    ui.follow(
      () => [bar.title().sub],
      (sub) => {
        const fontColor = formatColor(theme.textSecondary)
        if (sub) ui.add('Text', { $create: sub, fontSize: `${FONT_VP.sub}vp`, fontColor, maxLines: 1, ...ellipsis })
      },
    )
  })
}

function heightOf(ui: Assembler, bar: TitleBar): number | string {
  const { sub, height } = bar.title()
  if (height) return height.fraction ? `${height.fraction * 100}%` : `${height.px}px`
  if (bar.large()) return sub ? LARGE_VP.twoLines : LARGE_VP.oneLine
  return sub ? styleOf(ui).twoLines : ROW_VP
}

export function addTitleBar(ui: Assembler, bar: TitleBar): void {
  const title = (size: PartAttributes): void =>
    void ui.add('Stack', { $create: { alignContent: enums.Alignment.TopStart }, layoutWeight: 1, ...size }, () =>
      ui.follow(
        () => [bar.title().custom],
        (custom) => (custom ? buildContent(ui.parent, custom) : addTexts(ui, bar)),
      ),
    )
  const menus = (): void =>
    ui.follow(
      () => [bar.menus(), bar.options().paddingEnd],
      (...given) => addMenus(ui, ...given),
    )
  const frame = (): PartAttributes => {
    const { background, floats } = bar.options()
    return {
      width: '100%',
      height: heightOf(ui, bar),
      backgroundColor: background === undefined ? undefined : formatColor(background),
      position: floats ? { x: 0, y: 0 } : undefined,
      zIndex: 1,
      clip: true,
    }
  }
  const small = (): void =>
    void ui.add('Row', { width: '100%', height: '100%', alignItems: enums.VerticalAlign.Top }, () => {
      ui.follow(
        () => [bar.hasBack(), bar.backIcon(), bar.options().paddingStart],
        (hasBack, ...given) => hasBack && addBack(ui, bar, ...given),
      )
      title({ height: '100%' })
      menus()
    })
  const large = (): void => {
    // A builder's menus take only their own height, and the title starts under them.
    const height = (): number | undefined => (bar.menus() && !isItems(bar.menus()) ? undefined : ROW_VP)
    ui.add('Row', () => ({ width: '100%', height: height(), justifyContent: enums.FlexAlign.End }), menus)
    title({ width: '100%' })
  }
  ui.add('Column', frame, () =>
    ui.follow(
      () => [bar.large()],
      (isLarge) => (isLarge ? large() : small()),
    ),
  )
}
