import type { Node } from '../../tree/node.ts'

/**
 * Tells a text field when it gains or loses the focus, shown or not, and keeps the focus ring off it. Call `attach`
 * after each run of the chain, which may have put the page's own handlers back.
 */
export class FocusWatch {
  private readonly node: Node
  private readonly page: Partial<Record<'onFocus' | 'onBlur', (() => unknown) | undefined>> = {}
  private readonly own: Record<'onFocus' | 'onBlur', () => void>

  constructor(node: Node, changed: (focused: boolean) => void) {
    this.node = node
    const handler = (name: 'onFocus' | 'onBlur') => () => {
      this.page[name]?.()
      changed(name === 'onFocus')
    }
    this.own = { onFocus: handler('onFocus'), onBlur: handler('onBlur') }
  }

  attach(): void {
    const { node, page, own } = this
    for (const name of ['onFocus', 'onBlur'] as const) {
      if (node.props[name] !== own[name]) page[name] = node.props[name]
      node.set(name, own[name])
    }
    node.styledStates = new Set([...node.styledStates, 'focused'])
  }
}
