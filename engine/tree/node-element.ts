import type { Timing } from '../../anim/index.ts'
import type { Build } from '../../arkts/index.ts'
import { limitError } from '../../core/index.ts'
import type { Chain } from '../attributes/chain.ts'
import { appear, disappear } from '../motion/transitions.ts'
import type { World } from '../page/world.ts'
import { Assembler } from './assembler.ts'
import { runChain } from './chain-run.ts'
import { ChildList } from './child-list.ts'
import { buildInto, outsideBuild } from './cursor.ts'
import { Element, type Part } from './element.ts'
import { Node, type Site } from './node.ts'
import { type NodeType, nodeTypeOf } from './node-type.ts'
import { Slot } from './slot.ts'

/** A built-in component: its node, and the chain that sets the node's props. */
export class NodeElement extends Element {
  readonly node: Node
  private readonly chain: (chain: Chain) => void
  /** Like the node's children, it changes only when they are linked. */
  private parts: Part[] | undefined
  private readonly slots: Slot[] = []

  constructor(parent: Element | World, site: Site, type: NodeType, chain: (chain: Chain) => void, children?: Build) {
    checkRoomIn(parent instanceof Element ? parent.world : parent, site)
    super(parent, site)
    this.world.nodeCount++
    const node = new Node(this.world, type, site)
    const { scheduler } = this.world
    this.node = node
    this.chain = chain
    node.restyle = () => scheduler.schedule(this)
    if (type.component.lazy) node.childList = () => this.childList()
    scheduler.running = site
    this.run(true)
    const { onAttach, onAppear } = node.props
    if (onAttach) outsideBuild(onAttach)
    if (onAppear) scheduler.post(() => this.disposed || onAppear(), site)
    if (type.missing)
      node.warn('unsupported-component', `${type.component.name} is not supported yet, and is drawn as a placeholder.`)
    else if (type.component.assemble) {
      const assembler = new Assembler(this, chain, children, (into, name, ...rest) => {
        return new NodeElement(into, site, nodeTypeOf(name), ...rest).node
      })
      buildInto(this, () => type.component.assemble?.(node, assembler))
    } else if (children) buildInto(this, children)
  }

  update(): void {
    this.run(false)
  }

  private run(first: boolean): void {
    this.world.work.runs++
    outsideBuild(() => this.observer.run(() => runChain(this.node, this.chain, first)))
    this.node.setState('disabled', !this.node.props.enabled)
    this.world.attachments.update(this)
    this.world.overlays.bindings.update(this)
    this.world.areas.update(this.node)
    for (const [index, content] of this.node.component.slots?.(this.node).entries() ?? []) {
      if (content) this.slots[index] ??= new Slot(this, this.site)
      this.slots[index]?.fill(content)
    }
  }

  override collectNodes(into: Node[]): void {
    into.push(this.node)
  }

  override collectParts(into: Part[]): void {
    into.push(this.node)
  }

  protected override get hostOfChildren(): Node {
    return this.node
  }

  private childList(): ChildList {
    const { node, world } = this
    return new ChildList(node, {
      parts: () => {
        if (this.parts) return this.parts
        this.parts = []
        super.collectParts(this.parts)
        return this.parts
      },
      finishBuilding: () => world.scheduler.runRelinks(this.depth),
      sync: () => {
        const before = node.children
        node.children = this.childNodes()
        for (const child of node.children) child.parent = node
        for (const [index, child] of before.entries()) if (child.removed) leave(node, child, index, undefined)
      },
    })
  }

  private childNodes(): Node[] {
    const children: Node[] = []
    super.collectNodes(children)
    if (this.slots.length === 0) return children
    return [...(this.slots[0]?.nodes ?? []), ...children, ...(this.slots[1]?.nodes ?? [])]
  }

  override childrenChanged(): void {
    this.world.scheduler.scheduleRelink(this)
  }

  /** Brings the node's children into line with the elements below. With a timing, their siblings travel. */
  relink(timing: Timing | undefined): void {
    const { node } = this
    const wanted = this.childNodes()
    const same = wanted.length === node.children.length && wanted.every((child, at) => child === node.children[at])
    // A lazy container's items may have changed although none that is built has.
    if (same && !node.childList) return
    // What is inside a new node comes in with it.
    const onScreen = node.placed || !this.parent
    this.world.animator.setChildren(node, node.placed ? timing : undefined, () => {
      const before = node.children
      // A lazy container may have built or dropped items since.
      const children = this.childNodes()
      const added = children.filter((child) => !child.parent)
      for (const child of added) child.parent = node
      // The copy has no spare room, which most nodes would never use.
      node.children = children.slice()
      this.parts = undefined
      if (this.slots.length > 0) node.slots = [this.slots[0]?.nodes[0], this.slots[1]?.nodes[0]]
      node.invalidate('layout')
      for (const [index, child] of before.entries()) if (child.removed) leave(node, child, index, timing)
      if (onScreen) for (const child of added) appear(child, node.placed ? timing : undefined)
    })
  }

  override dispose(): void {
    const { node } = this
    if (!this.disposed) this.world.nodeCount--
    super.dispose()
    node.removed = true
    this.world.pointer.forget(node)
    this.world.focus.forget(node)
    // A node that has a parent is released by it, once it has been seen going.
    if (!node.parent) release(node)
    node.props.onDetach?.()
    node.props.onDisAppear?.()
  }
}

/** The window's own node is not counted. */
function checkRoomIn({ nodeCount, options: { limits } }: World, site: Site): void {
  if (nodeCount <= limits.nodes) return
  throw limitError(
    limits,
    'nodes',
    { what: 'The page has too many components. LazyForEach builds only those in view.' },
    site(),
  )
}

function leave(parent: Node, node: Node, index: number, timing: Timing | undefined): void {
  const gone = (): void => {
    parent.leavers?.delete(node)
    parent.invalidate('paint')
    release(node)
  }
  if (disappear(node, timing, gone)) parent.leavers = (parent.leavers ?? new Map()).set(node, index)
  else release(node)
}

/** Frees what a subtree holds, once it is off the screen for good. */
function release(node: Node): void {
  const below = [...node.children, ...(node.leavers?.keys() ?? [])]
  if (node.attached) below.push(node.attached)
  node.attached = undefined
  node.children = []
  node.leavers = undefined
  for (const child of below) release(child)
  if (node.released) return
  node.released = true
  node.world.animator.forget(node)
  node.component.dispose?.(node)
}
