/** How a component declares parts of its own around the page's block, as Navigation does with its bars. */
import type { Build } from '../../arkts/index.ts'
import type { Chain } from '../attributes/chain.ts'
import { buildInto, currentParent, outsideBuild } from './cursor.ts'
import { Element } from './element.ts'
import type { Node } from './node.ts'

/** Attributes by name, each with its argument as a page would write it. `$create` is the constructor's. */
export type PartAttributes = Readonly<Record<string, unknown>>

type Create = (parent: Element, name: string, chain: (chain: Chain) => void, children?: Build) => Node

/** Content that is made anew when, and only when, one of the values that it was made from is another. */
class Region<Values extends readonly unknown[]> extends Element {
  private readonly read: () => Values
  private readonly build: (...values: Values) => void
  private values: Values | undefined

  constructor(parent: Element, read: () => Values, build: (...values: Values) => void) {
    super(parent, parent.site)
    this.read = read
    this.build = build
    this.update()
  }

  update(): void {
    const values = outsideBuild(() => this.observer.run(this.read))
    if (this.values?.every((value, at) => Object.is(value, values[at]))) return
    this.values = values
    for (const child of this.children.splice(0)) child.dispose()
    this.childrenChanged()
    buildInto(this, () => this.build(...values))
  }
}

/** Its methods create elements where building has got to, as the statements of a `build()` do. */
export class Assembler {
  /** The component's own element. */
  readonly element: Element
  /** The page's block of children. Nothing builds it unless the component does. */
  readonly block: Build | undefined
  private readonly chain: (chain: Chain) => void
  private readonly create: Create

  constructor(element: Element, chain: (chain: Chain) => void, block: Build | undefined, create: Create) {
    this.element = element
    this.chain = chain
    this.block = block
    this.create = create
  }

  get parent(): Element {
    return currentParent() ?? this.element
  }

  /** Adds a built-in component. Attributes given as a function follow the state that it reads. */
  add(name: string, attributes: PartAttributes | (() => PartAttributes), children?: Build): Node {
    const chain = ({ $target }: Chain): void => {
      const { $create, ...rest } = typeof attributes === 'function' ? attributes() : attributes
      $target.create($create === undefined ? [] : [$create])
      for (const [attribute, value] of Object.entries(rest)) $target.call(attribute, value)
    }
    return this.create(this.parent, name, chain, children)
  }

  /** Adds content that is built again whenever `read` gives other values. */
  follow<const Values extends readonly unknown[]>(read: () => Values, build: (...values: Values) => void): void {
    new Region(this.parent, read, build)
  }

  /** Adds a component with the same chain and block as this one. */
  repeatAs(name: string): void {
    this.create(this.parent, name, this.chain, this.block)
  }
}
