/** The title bar's and the tool bar's attributes, which Navigation and NavDestination share. */
import { type Argb, enums, fields, isResource, type Length } from '../../../core/index.ts'
import { type Builder, builder } from '../../attributes/builder.ts'
import {
  attribute,
  noEffect,
  type ParseContext,
  type Parser,
  type PropsOf,
  shorthand,
  stored,
  type Writer,
} from '../../attributes/declare.ts'
import { boolean, color, enumOf, fixedLength, length, string } from '../../attributes/values.ts'

export interface Title {
  readonly main?: string | undefined
  readonly sub?: string | undefined
  readonly custom?: Builder | undefined
  readonly height?: Length | undefined
}

export interface BarItem {
  readonly label: string
  /** An Image's source. */
  readonly icon: unknown
  readonly enabled: boolean
  readonly active: boolean
  readonly action: (() => void) | undefined
}

export type BarContent = readonly BarItem[] | Builder

export interface BarOptions {
  readonly background?: Argb | undefined
  /** The bar lies over the content. */
  readonly floats?: boolean
  /** In px. */
  readonly paddingStart?: number | undefined
  readonly paddingEnd?: number | undefined
  readonly hideLabels?: boolean
  /** The tool bar of the outdated `toolBar`, which has no background and no line. */
  readonly plain?: boolean
}

/** By `TitleHeight`. */
const TITLE_HEIGHTS_VP = [56, 82]
const UNDRAWN_OPTIONS = ['backgroundEffect', 'mainTitleModifier', 'subTitleModifier']

const barStyle = enumOf(enums.BarStyle)
const blurStyle = enumOf(enums.BlurStyle)
const itemStatus = enumOf(enums.ToolbarItemStatus)

function parseTitle(raw: unknown, context: ParseContext): Title | undefined {
  if (typeof raw === 'string' || isResource(raw)) return { main: string(raw, context) }
  const given = fields(raw)
  const custom = builder(raw, context) ?? builder(given.builder, context)
  if (!custom) return { main: string(given.main, context), sub: string(given.sub, context) }
  const named = typeof given.height === 'number' ? TITLE_HEIGHTS_VP[given.height] : undefined
  const height = length(named ?? given.height, context)
  return { custom, height: height && height.px >= 0 && height.fraction >= 0 ? height : undefined }
}

function parseItem(raw: unknown, context: ParseContext): BarItem {
  const { value, icon, activeIcon, symbolIcon, isEnabled, status, action } = fields(raw)
  if (symbolIcon) context.unsupported("A bar item's symbolIcon")
  const state = itemStatus(status, context)
  return {
    label: string(value, context) ?? '',
    icon: (state === 'ACTIVE' && activeIcon) || icon,
    enabled: isEnabled !== false && state !== 'DISABLED',
    active: state === 'ACTIVE',
    action: typeof action === 'function' ? (action as () => void) : undefined,
  }
}

const content: Parser<unknown, BarContent> = (raw, context) => {
  if (!Array.isArray(raw)) return builder(raw, context)
  return raw.length > 0 ? Array.from(raw, (item) => parseItem(item, context)) : undefined
}

function parseOptions(raw: unknown, context: ParseContext): BarOptions {
  const options = fields(raw)
  for (const name of UNDRAWN_OPTIONS) if (options[name]) context.unsupported(`A bar's ${name}`)
  if ((blurStyle(options.backgroundBlurStyle, context) ?? 'NONE') !== 'NONE')
    context.unsupported("A bar's backgroundBlurStyle")
  const style = barStyle(options.barStyle, context)
  if (style === 'SAFE_AREA_PADDING') context.unsupported('BarStyle.SAFE_AREA_PADDING')
  return {
    background: color(options.backgroundColor, context),
    floats: style === 'STACK',
    paddingStart: fixedLength(options.paddingStart, context),
    paddingEnd: fixedLength(options.paddingEnd, context),
    hideLabels: options.hideItemValue === true,
  }
}

/** The outdated `toolBar`, which takes `{ items }` or a builder. */
export function writePlainToolBar(writer: Writer, raw: unknown): void {
  writer.write('tools', content(fields(raw).items ?? raw, writer))
  writer.write('toolOptions', { plain: true })
}

/** The bars are components of their own, which are built again from these; so none of them dirties anything. */
const flag = attribute({ parse: boolean, initial: false, dirties: 'nothing' })

export const barAttributes = {
  heading: stored<Title>({ initial: {}, dirties: 'nothing' }),
  headingOptions: stored<BarOptions>({ initial: {}, dirties: 'nothing' }),
  tools: stored<BarContent | undefined>({ initial: undefined, dirties: 'nothing' }),
  toolOptions: stored<BarOptions>({ initial: {}, dirties: 'nothing' }),
  title: shorthand((writer, title, options) => {
    writer.write('heading', parseTitle(title, writer))
    writer.write('headingOptions', parseOptions(options, writer))
  }),
  toolbarConfiguration: shorthand((writer, items, options) => {
    writer.write('tools', content(items, writer))
    writer.write('toolOptions', parseOptions(options, writer))
  }),
  menus: attribute({ parse: content, dirties: 'nothing' }),
  backButtonIcon: attribute({ parse: (raw: unknown) => raw || undefined, dirties: 'nothing' }),
  hideTitleBar: flag,
  hideToolBar: flag,
  hideBackButton: flag,
  ...noEffect('ignoreLayoutSafeArea', 'systemBarStyle', 'recoverable'),
}

export type BarProps = PropsOf<typeof barAttributes>

export function isItems(given: BarContent | undefined): given is readonly BarItem[] {
  return Array.isArray(given)
}
