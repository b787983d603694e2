import { didYouMean } from '../../core/index.ts'

/** Receives the calls of a chain. */
export interface ChainTarget {
  create(args: unknown[]): void
  call(name: string, ...args: unknown[]): void
  animation(options: unknown): void
  stateStyles(styles: unknown): void
  attributeModifier(modifier: unknown): void
  animatable(name: string, apply: (chain: Chain, value: unknown) => void, value: unknown): void
}

/** The attributes that act on the chain itself, and so have no declaration. */
export const chainMethods = ['animation', 'stateStyles', 'attributeModifier'] as const

/**
 * The object on which attributes are called, by compiled code, by scenes and by an `AttributeModifier`.
 * Each component has a subclass with a method for each of its attributes.
 */
export class Chain {
  readonly $target: ChainTarget

  constructor(target: ChainTarget) {
    this.$target = target
  }

  $create(...args: unknown[]): void {
    this.$target.create(args)
  }

  $animatable(name: string, apply: (chain: Chain, value: unknown) => void, value: unknown): void {
    this.$target.animatable(name, apply, value)
  }

  apply(style: unknown): this {
    if (!(style instanceof ReusableStyle))
      throw new TypeError('apply() takes what styles, extend or animatableExtend made.')
    style.setOn(this)
    return this
  }
}

/** Attributes that a scene has packed up for reuse. */
export class ReusableStyle {
  readonly setOn: (chain: Chain) => void

  constructor(setOn: (chain: Chain) => void) {
    this.setOn = setOn
  }
}

export type ChainClass = new (target: ChainTarget) => Chain

/** Methods are made on first use: a page calls a handful of the hundreds of attributes that a component has. */
export function chainClassFor(component: string, attributes: readonly string[]): ChainClass {
  class ComponentChain extends Chain {}
  const known = new Set(attributes)
  const onFirstUse = new Proxy(Chain.prototype, {
    get(base, name, receiver) {
      if (typeof name === 'symbol' || name in base) return Reflect.get(base, name, receiver)
      if (name === 'then' || name === 'toJSON') return undefined
      if (!known.has(name))
        throw new TypeError(`'${name}' is not an attribute of ${component}.${didYouMean(name, known)}`)
      const value = methodFor(name)
      Object.defineProperty(ComponentChain.prototype, name, { value })
      return value
    },
  })
  Object.setPrototypeOf(ComponentChain.prototype, onFirstUse)
  Object.defineProperty(ComponentChain.prototype, '$target', { writable: true })
  return ComponentChain
}

function methodFor(name: string): (this: Chain, ...args: unknown[]) => Chain {
  const special = chainMethods.find((method) => method === name)
  return function (...args) {
    if (special) this.$target[special](args[0])
    else this.$target.call(name, ...args)
    return this
  }
}
