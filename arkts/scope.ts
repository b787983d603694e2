import type { ReusableStyles } from './reusable-styles.ts'
import type { TS } from './typescript.ts'
import type { Unit } from './unit.ts'

/** What the code being transformed can see. */
export interface Scope {
  readonly unit: Unit
  readonly styles: ReusableStyles
  /** The enclosing struct's `@Styles` methods and fields; empty outside a struct. */
  readonly ownStyles: ReadonlySet<string>
  readonly ownFields: ReadonlySet<string>
  /** Transforms ordinary code. */
  plain<N extends TS.Node>(node: N): N
}
