import type { World } from '../../page/world.ts'
import type { Node } from '../../tree/node.ts'

/** A group's name counts only within one page of the router, or one NavDestination. */
function scopeOf(node: Node): Node {
  const { parent } = node
  return parent?.parent && node.component.name !== 'NavDestination' ? scopeOf(parent) : node
}

/** The controls of one kind on a page, by the name of their group. */
class Groups<N extends { base: Node }> {
  private readonly names = new Map<N, string>()
  private readonly members = new Map<string, Set<N>>()

  /** Undefined takes the node out. Returns whether its group is a new one. */
  assign(node: N, name: string | undefined): boolean {
    const before = this.names.get(node)
    if (before === name) return false
    if (before !== undefined) {
      const left = this.members.get(before)
      left?.delete(node)
      if (left?.size === 0) this.members.delete(before)
      this.names.delete(node)
    }
    if (name === undefined) return true
    this.names.set(node, name)
    this.members.set(name, (this.members.get(name) ?? new Set()).add(node))
    return true
  }

  /** Those of every scope whose group is `name`, oldest first. */
  named(name: string | undefined): N[] {
    return [...((name !== undefined && this.members.get(name)) || [])]
  }

  /** Those in the group `name` as `node` sees it. The tree must be up to date. */
  around(node: Node, name: string | undefined): N[] {
    const scope = scopeOf(node)
    return this.named(name).filter(({ base }) => scopeOf(base) === scope)
  }
}

/** Gives a function that finds a page's one `Groups` of a kind. */
export function groupsOfKind<N extends { base: Node }>(): (world: World) => Groups<N> {
  const make = (): Groups<N> => new Groups()
  return (world) => world.once(make)
}
