import type { Build } from '../../arkts/index.ts'
import type { Chain } from '../attributes/chain.ts'
import type { World } from '../page/world.ts'
import { runChain } from './chain-run.ts'
import { buildInto, outsideBuild } from './cursor.ts'
import { Element } from './element.ts'
import { Node, type Site } from './node.ts'
import type { NodeType } from './node-type.ts'

/** A built-in component: its node, and the chain that sets the node's props. */
export class NodeElement extends Element {
  readonly node: Node
  private readonly chain: (chain: Chain) => void

  constructor(parent: Element | World, site: Site, type: NodeType, chain: (chain: Chain) => void, children?: Build) {
    super(parent, site)
    const node = new Node(this.world, type, site)
    const { scheduler } = this.world
    this.node = node
    this.chain = chain
    node.restyle = () => scheduler.schedule(this)
    scheduler.running = site
    this.run(true)
    const { onAttach, onAppear } = node.props
    if (onAttach) outsideBuild(onAttach)
    if (onAppear) scheduler.post(() => this.disposed || onAppear(), site)
    if (type.missing)
      node.warn('unsupported-component', `${type.component.name} is not supported yet, and is drawn as a placeholder.`)
    else if (children) buildInto(this, children)
  }

  update(): void {
    this.run(false)
  }

  private run(first: boolean): void {
    this.world.work.runs++
    outsideBuild(() => this.observer.run(() => runChain(this.node, this.chain, first)))
    this.node.setState('disabled', !this.node.props.enabled)
  }

  override collectNodes(into: Node[]): void {
    into.push(this.node)
  }

  override childrenChanged(): void {
    this.world.scheduler.scheduleRelink(this)
  }

  /** Brings the node's children into line with the elements below. */
  relink(): void {
    const nodes: Node[] = []
    super.collectNodes(nodes)
    const { node } = this
    if (nodes.length === node.children.length && nodes.every((child, index) => child === node.children[index])) return
    for (const child of nodes) child.parent = node
    node.children = nodes
    node.invalidate('layout')
  }

  override dispose(): void {
    const { node } = this
    super.dispose()
    this.world.forget(node)
    node.component.dispose?.(node)
    node.props.onDetach?.()
    node.props.onDisAppear?.()
  }
}
