/** One tab of the bar: a Column around the page's builder, or around an icon and a label. */
import { enums, fields, formatColor } from '../../../core/index.ts'
import type { ParseContext } from '../../attributes/declare.ts'
import type { PartAttributes } from '../../tree/assembler.ts'
import type { Node } from '../../tree/node.ts'
import type { Part } from '../../tree/part.ts'
import type { Tab } from './tab-styles.ts'

const ICON_VP = 24
const BOTTOM_FONT = { stacked: '10vp', beside: '12vp' }
const BOARD_RADIUS_VP = 8
const BOARD_PADDING_VP = { left: 16, right: 16, top: 8, bottom: 8 }
const LABEL_OPTIONS = ['minFontSize', 'maxFontSize', 'heightAdaptivePolicy']

/** The theme's colour of what is selected. */
export function activeColor({ theme }: ParseContext): number {
  return theme.dark ? 0xff3f97e9 : 0xff007dff
}

function isBoard({ options }: Tab): boolean {
  return options.selectedMode === enums.SelectedMode.BOARD
}

export class TabItem {
  readonly tab: Tab
  readonly label: Node | undefined
  private readonly box: Part
  private readonly styled: Node[] = []
  private selected: boolean

  constructor(bar: Part, tab: Tab, selected: boolean) {
    this.tab = tab
    this.selected = selected
    const { kind, options, builder } = tab
    const { parsing } = bar.node.world
    const beside = options.layoutMode === enums.LayoutMode.HORIZONTAL
    const sides = builder ? 0 : kind === 'bottom' ? 4 : 8
    const align = { [enums.VerticalAlign.Top]: 'Start', [enums.VerticalAlign.Bottom]: 'End' } as const
    const justify = beside ? 'Center' : (align[options.verticalAlign as keyof typeof align] ?? 'Center')
    this.box = bar.add(beside ? 'Row' : 'Column', () => ({
      $create: { space: kind === 'bottom' ? (beside ? 8 : 2) : 0 },
      justifyContent: enums.FlexAlign[justify],
      padding: options.padding ?? { left: sides, right: sides },
      id: options.id,
      ...(beside && { alignItems: options.verticalAlign }),
    }))
    this.box.build(builder)
    if (options.icon) this.styled.push(this.box.add('Image', () => this.iconStyle(parsing)).node)
    if (options.text === undefined) return
    this.label = this.box.add('Text', () => this.labelStyle(parsing, beside)).node
    this.styled.push(this.label)
  }

  get node(): Node {
    return this.box.node
  }

  /** Whether a line is drawn under it while it is selected. */
  get underlined(): boolean {
    return this.label !== undefined && this.tab.kind !== 'bottom' && !this.tab.options.icon && !isBoard(this.tab)
  }

  select(selected: boolean): void {
    if (selected === this.selected) return
    this.selected = selected
    for (const node of this.styled) node.restyle?.()
  }

  remove(): void {
    this.box.remove()
  }

  private iconStyle(context: ParseContext): PartAttributes {
    const { kind, options } = this.tab
    const { selectedColor, unselectedColor } = fields(options.iconStyle)
    const off = context.theme.dark ? '#33ffffff' : '#33182431'
    const fillColor = this.selected ? (selectedColor ?? formatColor(activeColor(context))) : (unselectedColor ?? off)
    return { $create: options.icon, width: ICON_VP, height: ICON_VP, ...(kind === 'bottom' && { fillColor }) }
  }

  private labelStyle(context: ParseContext, beside: boolean): PartAttributes {
    const { selected, tab } = this
    const { kind, options } = tab
    const style = fields(options.labelStyle)
    const font = fields(style.font)
    const active = formatColor(activeColor(context))
    const on = style.selectedColor ?? (isBoard(tab) ? '#ffffffff' : active)
    return {
      $create: options.text,
      fontColor: selected ? on : (style.unselectedColor ?? formatColor(context.theme.textSecondary)),
      fontSize: font.size ?? (kind === 'bottom' ? BOTTOM_FONT[beside ? 'beside' : 'stacked'] : undefined),
      fontWeight: font.weight ?? (selected || kind === 'bottom' ? enums.FontWeight.Medium : enums.FontWeight.Normal),
      fontFamily: font.family,
      fontStyle: font.style,
      maxLines: style.maxLines ?? 1,
      textOverflow: { overflow: style.overflow ?? enums.TextOverflow.Ellipsis },
      ...Object.fromEntries(
        LABEL_OPTIONS.filter((name) => style[name] !== undefined).map((name) => [name, style[name]]),
      ),
      ...(isBoard(tab) && {
        padding: BOARD_PADDING_VP,
        borderRadius: fields(options.board).borderRadius ?? BOARD_RADIUS_VP,
        backgroundColor: selected ? (fields(options.indicator).color ?? active) : undefined,
      }),
    }
  }
}
