import { enums, TRANSPARENT } from '../../../core/index.ts'
import { attribute, event, noEffect } from '../../attributes/declare.ts'
import { enumOf } from '../../attributes/values.ts'
import { Dependency } from '../../state/observer.ts'
import type { Assembler } from '../../tree/assembler.ts'
import { outsideBuild } from '../../tree/cursor.ts'
import { defineComponent, type NodeOf } from '../define.ts'
import { barAttributes } from './bar-attributes.ts'
import { elementAround } from './destinations.ts'
import { NavRouter, type RouterNode } from './nav-router.ts'
import { addScreen, screenSizes, settle } from './screen.ts'
import { contextOf, StackedDestination } from './stacked-destination.ts'

/** The theme's `ohos_id_color_background`. */
const BACKGROUND = { light: 0xffffffff, dark: 0xff18181a }

const attributes = {
  ...barAttributes,
  mode: attribute({ parse: enumOf(enums.NavDestinationMode), initial: 'STANDARD', dirties: 'paint' }),
  onReady: event<[context: object]>(),
  onWillAppear: event(),
  onWillShow: event(),
  onShown: event<[reason: number]>(),
  onActive: event<[reason: number]>(),
  onWillHide: event(),
  onInactive: event<[reason: number]>(),
  onHidden: event<[reason: number]>(),
  onWillDisappear: event(),
  onBackPressed: event(),
  onResult: event<[result: unknown]>(),
  onNewParam: event<[param: unknown]>(),
  ...noEffect('enableStatusBar', 'enableNavigationIndicator'),
}

interface DestinationState {
  /** Changes with each run of the chain. */
  readonly changes: Dependency
  stacked?: StackedDestination
  /** Whether it was a dialog when the stack was last arranged. */
  dialog?: boolean
}

export type DestinationNode = NodeOf<typeof attributes, DestinationState>

function assemble(node: DestinationNode, ui: Assembler): void {
  const { host } = ui.element
  // In a NavRouter it is only the pattern of the destination that a click opens.
  if (host?.component === NavRouter) {
    const { local } = host as RouterNode
    local.build = () => ui.repeatAs(node.component.name)
    return
  }
  const around = elementAround(ui.element, StackedDestination)
  const stacked = around?.node ? undefined : around
  if (stacked) {
    stacked.node = node
    node.local.stacked = stacked
    outsideBuild(() => {
      node.props.onReady?.(contextOf(stacked.owner, stacked.path))
      node.props.onWillAppear?.()
    })
  }
  const props = (): DestinationNode['props'] => {
    node.local.changes.track()
    return node.props
  }
  addScreen(ui, props, {
    title: () => props().heading,
    large: () => false,
    hasBack: () => !props().hideBackButton && (stacked?.owner.leadsBack(stacked.path) ?? false),
    backIcon: () => props().backButtonIcon ?? stacked?.owner.navigation.props.backButtonIcon,
    growsAlone: false,
    rtl: node.box.rtl,
    back: () => stacked?.owner.pressBack(),
  })
}

/** One screen of a Navigation's stack. */
export const NavDestination = defineComponent<typeof attributes, DestinationState>({
  name: 'NavDestination',
  container: true,
  attributes,
  defaults: ({ theme }) => ({ backgroundColor: BACKGROUND[theme.dark ? 'dark' : 'light'] }),
  local: () => ({ changes: new Dependency() }),
  updated({ local, props }) {
    const dialog = props.mode === 'DIALOG'
    if (dialog !== local.dialog) local.stacked?.owner.arrange()
    local.dialog = dialog
    local.changes.notify()
  },
  look: ({ props, given }) =>
    props.mode === 'DIALOG' && given.backgroundColor === undefined ? { backgroundColor: TRANSPARENT } : {},
  assemble,
  layout(node, space) {
    const [screen] = node.children
    const { size, inner } = screenSizes(node.base, space, screen)
    if (screen) settle(screen, space.insets.left, space.insets.top, inner)
    return size
  },
})
