import { enums } from '../../../core/index.ts'
import { Element } from '../../tree/element.ts'
import type { Node } from '../../tree/node.ts'
import type { Destinations } from './destinations.ts'
import type { DestinationNode } from './nav-destination.ts'
import type { Path } from './path-stack.ts'
import { mappedRoute } from './route-map.ts'

/** The `NavDestinationContext` of a path. */
export function contextOf(owner: Destinations, path: Path): object {
  return {
    get pathInfo() {
      return path.info
    },
    get mode() {
      return enums.NavDestinationMode[owner.built.get(path)?.node?.props.mode ?? 'STANDARD']
    },
    pathStack: owner.stack,
    navDestinationId: path.info.navDestinationId,
    getConfigInRouteMap: () => mappedRoute(owner.world, path.info.name)?.config,
  }
}

/** What was built for one path. While it is covered it keeps its state, and gives the Navigation none of its nodes. */
export class StackedDestination extends Element {
  readonly owner: Destinations
  readonly path: Path
  /** Set by the NavDestination that is built in it. */
  node: DestinationNode | undefined
  shown = false
  /** What its callbacks have last been told. */
  readonly told = { shown: false, active: false }

  constructor(owner: Destinations, path: Path) {
    super(owner, owner.site)
    this.owner = owner
    this.path = path
  }

  update(): void {}

  override collectNodes(into: Node[]): void {
    if (this.shown) super.collectNodes(into)
  }

  /** Ends what was built in it. */
  empty(): void {
    this.unlink()
    for (const child of this.children.splice(0)) child.dispose()
  }

  override dispose(): void {
    this.unlink()
    super.dispose()
  }

  /** With no parent to see them go, covered nodes are freed at once. */
  private unlink(): void {
    const nodes: Node[] = []
    super.collectNodes(nodes)
    for (const node of nodes) if (!node.parent?.children.includes(node)) node.parent = undefined
  }
}
