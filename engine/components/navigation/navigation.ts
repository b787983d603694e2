import { cssColor, enums, type Length, type Rect, resolveLength, type Size } from '../../../core/index.ts'
import { contentSizeOf, type Space } from '../../../layout/index.ts'
import { pageStackOf } from '../../app/page-stack.ts'
import { attribute, event, noEffect, type Parser, shorthand, stored } from '../../attributes/declare.ts'
import { boolean, enumOf, string } from '../../attributes/values.ts'
import { Dependency } from '../../state/observer.ts'
import type { Assembler } from '../../tree/assembler.ts'
import { defineComponent, type NodeOf } from '../define.ts'
import { barAttributes, writePlainToolBar } from './bar-attributes.ts'
import { Destinations } from './destinations.ts'
import { type NavPathStack, pathListOf } from './path-stack.ts'
import { addScreen, extent, offeredSize, screenSizes, settle } from './screen.ts'

const BAR_VP = { width: 240, least: 240, most: 432 }
/** The default limit of the home's width, as a share of the Navigation's. */
const BAR_MOST_SHARE = 0.4
const CONTENT_LEAST_VP = 360
/** Where `Auto` splits before API 10. */
const OLD_SPLIT_VP = 520
const DIVIDER_PX = 1

const range: Parser<unknown, readonly (Length | undefined)[]> = (raw, context) =>
  Array.isArray(raw) ? [extent(raw[0], context), extent(raw[1], context)] : undefined

const attributes = {
  ...barAttributes,
  /** Behind a function, so that two stacks never compare as the same value. */
  stack: stored<(() => NavPathStack) | undefined>({ initial: undefined, dirties: 'nothing' }),
  mode: attribute({ parse: enumOf(enums.NavigationMode), initial: 'Auto', dirties: 'layout' }),
  titleMode: attribute({ parse: enumOf(enums.NavigationTitleMode), initial: 'Free', dirties: 'nothing' }),
  subTitle: attribute({ parse: string, dirties: 'nothing' }),
  toolBar: shorthand(writePlainToolBar),
  hideNavBar: attribute({ parse: boolean, initial: false, dirties: 'layout' }),
  navBarPosition: attribute({ parse: enumOf(enums.NavBarPosition), initial: 'Start', dirties: 'layout' }),
  navBarWidth: attribute({ parse: extent, dirties: 'layout' }),
  navBarWidthRange: attribute({ parse: range, dirties: 'layout' }),
  minContentWidth: attribute({ parse: extent, dirties: 'layout' }),
  navDestination: event<[name: string, param: unknown]>(),
  onNavBarStateChange: event<[visible: boolean]>(),
  onNavigationModeChange: event<[mode: number]>(),
  ...noEffect('enableModeChangeAnimation'),
}

interface NavigationState {
  /** Changes with each run of the chain. */
  readonly changes: Dependency
  destinations?: Destinations
  /** As last laid out. */
  split: boolean
  homeShown: boolean
  divider?: Rect | undefined
  /** What the page has last been told. */
  toldSplit?: boolean
  toldHomeShown?: boolean
}

export type NavigationNode = NodeOf<typeof attributes, NavigationState>

/** The width of the home when it is beside the destinations; undefined when they cover it. */
function splitWidth({ props, world }: NavigationNode, width: number): number | undefined {
  const { vp } = world.units
  const px = (given: Length | undefined, otherwise: number): number => (given ? resolveLength(given, width) : otherwise)
  const least = px(props.navBarWidthRange?.[0], BAR_VP.least * vp)
  const most = px(props.navBarWidthRange?.[1], Math.min(BAR_VP.most * vp, width * BAR_MOST_SHARE))
  const content = px(props.minContentWidth, CONTENT_LEAST_VP * vp)
  const threshold = world.apiVersion < 10 ? OLD_SPLIT_VP * vp : least + content
  if (props.mode === 'Stack' || (props.mode !== 'Split' && width < threshold)) return undefined
  const wanted = px(props.navBarWidth, BAR_VP.width * vp)
  // A width that is given alone holds, whatever the default limits are.
  if (props.navBarWidth && !props.navBarWidthRange && !props.minContentWidth) return Math.min(wanted, width)
  return Math.min(width, Math.max(least, Math.min(wanted, most, width - content - DIVIDER_PX)))
}

function tell({ local, props, removed }: NavigationNode): void {
  const { split, homeShown, destinations, toldSplit, toldHomeShown } = local
  if (removed) return
  local.toldSplit = split
  local.toldHomeShown = homeShown
  if (split !== toldSplit) {
    const mode = enums.NavigationMode[split ? 'Split' : 'Stack']
    const modeChange = destinations?.list.interception.modeChange
    destinations?.arrangement.notify()
    props.onNavigationModeChange?.(mode)
    if (typeof modeChange === 'function') modeChange(mode)
  }
  if (homeShown !== toldHomeShown) props.onNavBarStateChange?.(homeShown)
}

function layout(node: NavigationNode, space: Space): Size {
  const { local, props } = node
  const [home, content] = node.children
  const barWidth = splitWidth(node, contentSizeOf(offeredSize(space), space.insets).width)
  local.split = barWidth !== undefined
  local.homeShown = !props.hideNavBar && (local.split || !local.destinations?.covering)
  local.divider = undefined
  if (local.split !== local.toldSplit || local.homeShown !== local.toldHomeShown)
    node.world.scheduler.post(() => tell(node), node.site)

  const { size, inner } = screenSizes(node.base, space, local.homeShown ? home : content)
  const { left, top } = space.insets
  if (!home || !content) return size
  if (barWidth === undefined || !local.homeShown) {
    if (local.homeShown) settle(home, left, top, inner)
    if (content.children.length > 0) settle(content, left, top, inner)
    return size
  }
  const { height } = inner
  const rest = Math.max(0, inner.width - barWidth - DIVIDER_PX)
  const onLeft = (props.navBarPosition === 'Start') !== node.box.rtl
  settle(home, onLeft ? left : left + inner.width - barWidth, top, { width: barWidth, height })
  settle(content, onLeft ? left + barWidth + DIVIDER_PX : left, top, { width: rest, height })
  local.divider = { x: left + (onLeft ? barWidth : rest), y: top, width: DIVIDER_PX, height }
  return size
}

function assemble(node: NavigationNode, ui: Assembler): void {
  const props = (): NavigationNode['props'] => {
    node.local.changes.track()
    return node.props
  }
  // A title with a height of its own is laid out as a small one, and has no back button.
  const small = (): boolean => props().titleMode === 'Mini'
  addScreen(ui, props, {
    title: () => ({
      ...props().heading,
      sub: props().heading.custom ? undefined : (props().heading.sub ?? props().subTitle),
    }),
    large: () => !small() && !props().heading.height,
    hasBack: () => small() && !props().hideBackButton && !props().heading.height,
    backIcon: () => props().backButtonIcon,
    growsAlone: true,
    rtl: node.box.rtl,
    back: () => pageStackOf(node.world).pressBack(),
  })
  ui.add('Stack', { $create: { alignContent: enums.Alignment.TopStart }, clip: true }, () => {
    node.local.destinations = new Destinations(node, ui)
  })
}

/** A home with a title bar and a tool bar, and a stack of destinations over it or beside it. */
export const Navigation = defineComponent<typeof attributes, NavigationState>({
  name: 'Navigation',
  container: true,
  attributes,
  local: () => ({ changes: new Dependency(), split: false, homeShown: true }),
  create(writer, stack, home) {
    if (pathListOf(stack)) writer.write('stack', () => stack)
    if (home) writer.unsupported("Navigation's homeDestination")
  },
  updated: (node) => node.local.changes.notify(),
  assemble,
  layout,
  paint({ local: { divider }, world }, canvas) {
    if (!divider) return
    canvas.save()
    canvas.fillStyle = cssColor(world.theme.listSeparator)
    canvas.fillRect(Math.round(divider.x), divider.y, divider.width, divider.height)
    canvas.restore()
  },
})
