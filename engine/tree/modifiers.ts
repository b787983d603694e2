/** Applies an `AttributeModifier` to a chain, and makes the classes from which a page may derive one. */
import { fields, sameValue } from '../../core/index.ts'
import type { Chain } from '../attributes/chain.ts'
import { rawOf } from '../state/observed.ts'
import { Dependency } from '../state/observer.ts'
import type { UiState } from './node.ts'

type Call = readonly [attribute: string, args: readonly unknown[]]

/** The method for each state, in the order in which the device applies them. */
const STATE_METHODS: readonly (readonly [UiState, string])[] = [
  ['hovered', 'applyHoveredAttribute'],
  ['pressed', 'applyPressedAttribute'],
  ['focused', 'applyFocusedAttribute'],
  ['disabled', 'applyDisabledAttribute'],
  ['selected', 'applySelectedAttribute'],
]

/** Unlike in `stateStyles`, the normal method always runs, beneath the others. */
export function applyModifier(modifier: unknown, chain: Chain, isOn: (state: UiState) => boolean): void {
  const methods = fields(modifier)
  const apply = (name: string): unknown => (methods[name] as (chain: Chain) => void).call(modifier, chain)
  if (typeof methods.applyNormalAttribute === 'function') apply('applyNormalAttribute')
  for (const [state, name] of STATE_METHODS) if (typeof methods[name] === 'function' && isOn(state)) apply(name)
}

/** `calls` ending with the given one; the same list if it has that call already. */
function including(calls: readonly Call[], attribute: string, args: readonly unknown[]): readonly Call[] {
  if (calls.some((call) => call[0] === attribute && sameValue(call[1], args))) return calls
  return [...calls.filter((call) => call[0] !== attribute), [attribute, args]]
}

function replay(calls: readonly Call[], chain: Chain): void {
  for (const [attribute, args] of calls) Reflect.get(chain, attribute).call(chain, ...args)
}

/** A prototype, above `base`, whose chainable methods hand their calls to `note`. */
function recorder<Owner extends object>(
  base: object,
  isAttribute: (name: string) => boolean,
  note: (owner: Owner, attribute: string, args: unknown[]) => void,
): object {
  return new Proxy(Object.create(base), {
    get(target, name, receiver) {
      if (typeof name === 'symbol' || !isAttribute(name)) return Reflect.get(target, name, receiver)
      return function (this: Owner, ...args: unknown[]): Owner {
        note(this, name, args)
        return this
      }
    },
  })
}

/**
 * A class such as `TextModifier`, which keeps the attributes called on it. `base` is the page's `Object.prototype`, and
 * the calls are an ordinary field, so that `@State` observes an instance and `@Prop` copies it.
 */
export function modifierClass(base: object, isAttribute: (name: string) => boolean): new () => object {
  class Modifier {
    __calls: readonly Call[] = []

    applyNormalAttribute(chain: Chain): void {
      replay(this.__calls, chain)
    }
  }
  const note = (owner: Modifier, attribute: string, args: unknown[]): void => {
    owner.__calls = including(rawOf(owner).__calls, attribute, args)
  }
  Object.setPrototypeOf(Modifier.prototype, recorder(base, isAttribute, note))
  return Modifier
}

/** What the page has set on a component through an `AttributeUpdater`. */
export class Updates {
  /** The updater's `attribute`. Undefined until it is on a component. */
  attribute: object | undefined
  private calls: readonly Call[] = []
  private readonly changes = new Dependency()

  note(attribute: string, args: readonly unknown[]): void {
    const before = this.calls
    this.calls = including(before, attribute, args)
    if (this.calls !== before) this.changes.notify()
  }

  /** The first time, has `updater` initialise itself. */
  attach(updater: unknown, chain: Chain): void {
    if (this.attribute) return
    const isAttribute = (name: string): boolean => typeof Reflect.get(chain, name) === 'function'
    this.attribute = recorder({}, isAttribute, (_owner, attribute, args) => this.note(attribute, args))
    ;(updater as AttributeUpdater).initializeModifier(this.attribute)
  }

  setOn(chain: Chain): void {
    this.changes.track()
    replay(this.calls, chain)
  }
}

const updates = new WeakMap<object, Updates>()

/** Undefined for a modifier that is not an `AttributeUpdater`. */
export function updatesOf(modifier: unknown): Updates | undefined {
  return updates.get(rawOf(modifier) as object)
}

/** A modifier through which the page sets attributes directly, with no state. */
export class AttributeUpdater {
  constructor() {
    updates.set(this, new Updates())
  }

  get attribute(): object | undefined {
    return updatesOf(this)?.attribute
  }

  updateConstructorParams(...args: unknown[]): object | undefined {
    if (this.attribute) updatesOf(this)?.note('$create', args)
    return this.attribute
  }

  applyNormalAttribute(_instance: object): void {}
  initializeModifier(_instance: object): void {}
  onComponentChanged(_instance: object): void {}
}
