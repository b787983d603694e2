/** What a Navigation's home and a NavDestination both are: the page's block between a title bar and a tool bar. */
import type { Size } from '../../../core/index.ts'
import { contentSizeOf, fitContent, measure, offer, place, type Space } from '../../../layout/index.ts'
import { length, refine } from '../../attributes/values.ts'
import type { Assembler } from '../../tree/assembler.ts'
import type { Node } from '../../tree/node.ts'
import type { BarProps } from './bar-attributes.ts'
import { addTitleBar, type TitleBar } from './title-bar.ts'
import { addToolBar } from './tool-bar.ts'

/** A width that is not negative. */
export const extent = refine(length, (value) => (value.px >= 0 && value.fraction >= 0 ? value : undefined))

/** `props` reads state, and the screen follows it. */
export function addScreen(
  ui: Assembler,
  props: () => BarProps & Pick<Node['props'], 'height'>,
  own: Omit<TitleBar, 'options' | 'menus'>,
): void {
  const bar: TitleBar = { ...own, options: () => props().headingOptions, menus: () => props().menus }
  const hasTitleBar = (): boolean => {
    const { main, sub, custom } = bar.title()
    return !props().hideTitleBar && Boolean(main || sub || custom || bar.menus() || bar.hasBack())
  }
  ui.add('Column', {}, () => {
    ui.follow(
      () => [hasTitleBar()],
      (shown) => shown && addTitleBar(ui, bar),
    )
    ui.add('Column', () => ({ width: '100%', layoutWeight: props().height === 'auto' ? 0 : 1 }), ui.block)
    ui.follow(
      () => [props().hideToolBar ? undefined : props().tools, props().toolOptions],
      (tools, options) => tools && addToolBar(ui, tools, options),
    )
  })
}

/** All that is on offer. Where that is endless, the base of percentages stands in. */
export function offeredSize(space: Space): Size {
  const { maxWidth, maxHeight, percentWidth, percentHeight } = space.child
  const finite = (...extents: number[]): number => extents.find(Number.isFinite) ?? 0
  return fitContent(space, { width: finite(maxWidth, percentWidth), height: finite(maxHeight, percentHeight) })
}

/** A node's border box and content box. It fills what is offered, unless its height is `'auto'` and so that of `shown`. */
export function screenSizes(node: Node, space: Space, shown: Node | undefined): { size: Size; inner: Size } {
  let size = offeredSize(space)
  if (node.props.height === 'auto' && shown) {
    const { width } = contentSizeOf(size, space.insets)
    size = fitContent(space, { width, height: measure(shown, { ...space.child, width }).height })
  }
  return { size, inner: contentSizeOf(size, space.insets) }
}

/** Gives a child a margin box, which is also the base of its percentages. */
export function settle(child: Node, x: number, y: number, { width, height }: Size): void {
  const limits = { minWidth: 0, minHeight: 0, maxWidth: width, maxHeight: height }
  offer(child, { ...limits, width, height, percentWidth: width, percentHeight: height })
  place(child, x, y)
}
