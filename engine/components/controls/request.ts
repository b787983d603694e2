import type { Node } from '../../tree/node.ts'

/**
 * Tells when the value in a control's chain replaces the one that the user chose. On the device every run of the chain
 * does, but a change of `stateStyles`, which runs the chain here, is no such run.
 */
export class Request<T> {
  private states: Node['states'] = new Set()
  private last: T | undefined

  /** For the control's `updated`: the value to take, if any. */
  take(node: Node, asked: T | undefined): T | undefined {
    const restyled = [...node.styledStates].some((state) => node.states.has(state) !== this.states.has(state))
    const stale = restyled && asked === this.last
    this.states = node.states
    this.last = asked
    return stale ? undefined : asked
  }
}
