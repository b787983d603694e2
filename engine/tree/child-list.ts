import type { Part } from './element.ts'
import { Node } from './node.ts'

/** How the container links what has been built and dropped in its layout. */
interface Links {
  parts(): readonly Part[]
  /** Completes the subtrees that were just built. */
  finishBuilding(): void
  /** Makes `node.children` what is built now. */
  sync(): void
}

/**
 * The children of a component that is `lazy`, by index, for its layout function. Those of a `LazyForEach` or a virtual
 * `Repeat` are built when they are asked for, and each such item counts as one child.
 */
export class ChildList {
  private readonly node: Node
  private readonly links: Links
  /** Each run of plain nodes, or set of lazy items, with the index of its first child. */
  private readonly runs: { readonly first: number; readonly part: Node[] | Exclude<Part, Node> }[] = []
  /** A copy of the node's children that is its own to add to. */
  private grown: Node[] = []
  readonly count: number

  constructor(node: Node, links: Links) {
    this.node = node
    this.links = links
    let count = 0
    for (const part of links.parts()) {
      if (!(part instanceof Node) && part.disposed) continue
      const last = this.runs.at(-1)?.part
      if (part instanceof Node && Array.isArray(last)) last.push(part)
      else this.runs.push({ first: count, part: part instanceof Node ? [part] : part })
      count += part instanceof Node ? 1 : part.count
    }
    this.count = count
  }

  /** Undefined past the end, and for an item that built nothing. */
  at(index: number): Node | undefined {
    const run = index >= 0 && index < this.count ? this.runs.findLast(({ first }) => first <= index) : undefined
    if (!run) return undefined
    if (Array.isArray(run.part)) return run.part[index - run.first]
    const child = run.part.nodeAt(index - run.first)
    if (child && !child.parent) {
      this.links.finishBuilding()
      child.parent = this.node
      if (this.node.children !== this.grown) this.grown = [...this.node.children]
      this.grown.push(child)
      this.node.children = this.grown
    }
    return child
  }

  /** The children that exist without building any, each with its index, in no set order. */
  *built(): Iterable<[index: number, node: Node]> {
    for (const { first, part } of this.runs) {
      for (const [index, node] of Array.isArray(part) ? part.entries() : part.builtNodes()) yield [first + index, node]
    }
  }

  /**
   * Drops the lazy items outside `first` to `last`, and brings `node.children` up to date. Call it at the end of a layout,
   * or in a task posted from there, so that a run for a trial offer drops nothing.
   */
  keep(first: number, last: number): void {
    for (const run of this.runs) if (!Array.isArray(run.part)) run.part.keep(first - run.first, last - run.first)
    if (this.runs.some(({ part }) => !Array.isArray(part))) this.links.sync()
  }
}
