/** The counterparts of `@Styles`, `@Extend` and `@AnimatableExtend`. Their functions run inside the element's chain. */
import type { AnimatableArithmetic } from '../../anim/index.ts'
import { type Chain, ReusableStyle } from '../attributes/chain.ts'
import { type Live, readLive, readState, type State } from './state.ts'
import type { Attributes, Factory, Style } from './types.ts'

function style<Target>(apply: (chain: Chain) => void): Style<Target> {
  return new ReusableStyle(apply) as unknown as Style<Target>
}

/** Universal attributes for reuse, with `.apply(style)` or as a state of `stateStyles`. */
export function styles(set: (target: Attributes) => unknown): Style {
  return style((chain) => set(chain as unknown as Attributes))
}

/** Attributes of one component, with parameters. An argument may be a `State`; a function is passed as it is. */
export function extend<Own, Args extends unknown[]>(
  _component: Factory<Own, never>,
  set: (target: Attributes<Own>, ...args: Args) => unknown,
): (...args: { [Index in keyof Args]: Args[Index] | State<Args[Index]> }) => Style<Attributes<Own>> {
  return (...args) => style((chain) => set(chain as unknown as Attributes<Own>, ...(args.map(readState) as Args)))
}

let animatables = 0

/** An attribute of your own that `.animation()` can move. `set` is called on every frame, so layout follows. */
export function animatableExtend<Own, Value extends number | AnimatableArithmetic<Value>>(
  _component: Factory<Own, never>,
  set: (target: Attributes<Own>, value: Value) => unknown,
): (value: Live<Value>) => Style<Attributes<Own>> {
  const name = `animatableExtend ${++animatables}`
  const apply = set as unknown as (chain: Chain, value: unknown) => void
  return (value) => style((chain) => chain.$animatable(name, apply, readLive(value)))
}
