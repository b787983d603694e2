import { enums, fields } from '../../../core/index.ts'
import { fitContent, measure, place } from '../../../layout/index.ts'
import { attribute, event, stored } from '../../attributes/declare.ts'
import { enumOf } from '../../attributes/values.ts'
import { tap } from '../../input/gestures/index.ts'
import type { Node } from '../../tree/node.ts'
import { defineComponent, type NodeOf } from '../define.ts'
import type { NavigationNode } from './navigation.ts'
import { NavPathInfo, type Path } from './path-stack.ts'

const attributes = {
  route: stored<(() => NavPathInfo) | undefined>({ initial: undefined, dirties: 'nothing' }),
  mode: attribute({ parse: enumOf(enums.NavRouteMode), initial: 'PUSH_WITH_RECREATE', dirties: 'nothing' }),
  onStateChange: event<[activated: boolean]>(),
}

interface RouterState {
  /** Builds the NavDestination among its children. */
  build?: () => void
}

export type RouterNode = NodeOf<typeof attributes, RouterState>

function open(node: RouterNode): void {
  let navigation: Node | undefined = node.parent
  let inHome = true
  for (; navigation && navigation.component.name !== 'Navigation'; navigation = navigation.parent)
    if (navigation.component.name === 'NavDestination') inHome = false
  const list = (navigation as NavigationNode | undefined)?.local.destinations?.list
  const { route, mode } = node.props
  if (!list || !(route || node.local.build)) return
  const path: Path = {
    info: route?.() ?? new NavPathInfo(''),
    build: route ? undefined : node.local.build,
    shownChanged: (shown) => node.props.onStateChange?.(shown),
  }
  const replaces = mode === 'REPLACE'
  list.become([...(inHome ? [] : replaces ? list.paths.slice(0, -1) : list.paths), path], true, replaces)
}

/** Shows its first child. A click opens its second, a NavDestination, or the route that it names. */
export const NavRouter = defineComponent<typeof attributes, RouterState>({
  name: 'NavRouter',
  container: true,
  attributes,
  local: () => ({}),
  create(writer, route) {
    const { name, param } = fields(route)
    writer.write('route', typeof name === 'string' ? () => new NavPathInfo(name, param) : undefined)
  },
  gestures: (node) => [
    tap({
      onAction(click) {
        open(node)
        node.props.onClick?.(click as never)
      },
    }),
  ],
  layout(node, space) {
    const shown = node.children.find((child) => child.component.name !== 'NavDestination')
    if (!shown) return fitContent(space, { width: 0, height: 0 })
    const size = measure(shown, space.child)
    place(shown, space.insets.left, space.insets.top)
    return fitContent(space, size)
  },
})
