import type { Build } from '../../../arkts/index.ts'
import { layoutBox } from '../../../layout/index.ts'
import { attribute, event } from '../../attributes/declare.ts'
import type { Node } from '../../tree/node.ts'
import { Part } from '../../tree/part.ts'
import { defineComponent, type NodeOf } from '../define.ts'
import { tabFormat } from './tab-formats.ts'
import { NO_TAB, tab } from './tab-styles.ts'

const attributes = {
  tabBar: attribute({ parse: tab, initial: NO_TAB, dirties: 'layout', format: tabFormat }),
  onWillShow: event(),
  onWillHide: event(),
}

interface Pending {
  /** Set until the content has been built. */
  build?: Build | undefined
}

type TabContentNode = NodeOf<typeof attributes, Pending>

/** The TabContent that a child of a Tabs is, or that it wraps as a custom component with attributes. */
export function contentOf(page: Node | undefined): TabContentNode | undefined {
  if (page?.component.name === '__Common__') return contentOf(page.children[0])
  return page?.component.name === 'TabContent' ? (page as unknown as TabContentNode) : undefined
}

/** Builds a page's content, unless that has been done. It then stays for as long as the TabContent does. */
export function buildPage(page: Node | undefined): void {
  const local = contentOf(page)?.local
  const build = local?.build
  if (!build) return
  local.build = undefined
  build()
}

export const TabContent = defineComponent({
  name: 'TabContent',
  attributes,
  container: true,
  local: (): Pending => ({}),
  defaults: () => ({ clip: true }),
  assemble(node, assembler) {
    node.local.build = () => new Part(assembler, node.base).build(assembler.block)
  },
  layout: layoutBox,
})
