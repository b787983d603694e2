import type { Build } from '../../arkts/index.ts'
import { buildInto, outsideBuild } from './cursor.ts'
import { Element } from './element.ts'
import type { Site } from './node.ts'

/** An `if`. Its content is made anew when, and only when, another branch is taken. */
export class Branch extends Element {
  private readonly choose: () => number
  private readonly branches: readonly Build[]
  private taken = -1

  constructor(parent: Element, site: Site, choose: () => number, branches: readonly Build[]) {
    super(parent, site)
    this.choose = choose
    this.branches = branches
    this.update()
  }

  update(): void {
    this.world.work.runs++
    const taken = outsideBuild(() => this.observer.run(this.choose))
    if (taken === this.taken) return
    this.taken = taken
    for (const child of this.children.splice(0)) child.dispose()
    this.childrenChanged()
    const build = this.branches[taken]
    if (build) buildInto(this, build)
  }
}
