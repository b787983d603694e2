/** Gives a custom component its fields. What each decorator means is in `fields-v1.ts` and `fields-v2.ts`. */

import type { Described, FieldDescription, Param } from '../../arkts/index.ts'
import { isStackOverflow } from '../../core/index.ts'
import type { Variable } from './cell.ts'
import { computed, type Follow, monitor } from './derived.ts'
import { V1_KINDS } from './fields-v1.ts'
import { V2_KINDS } from './fields-v2.ts'
import { trackAnyChange } from './observed.ts'
import { Observer, untracked } from './observer.ts'
import type { Storage } from './storage.ts'
import { defineVariable, type Struct, variableOf } from './view.ts'

/** What a field may ask of the custom component that is being created. */
export interface FieldHost {
  readonly view: object
  readonly params: Readonly<Record<string, Param>>
  readonly appStorage: Storage
  readonly localStorage: Storage
  /** It lasts as long as the component. */
  readonly follow: Follow
  onDispose(cleanUp: () => void): void
  provide(name: string, variable: Variable): void
  /** What the nearest ancestor provides under `name`. */
  consume(name: string): Variable | undefined
  fail(at: Described, code: string, message: string): never
  /** Fails at the place where the component is used. */
  refuse(code: string, message: string): never
  unsupported(at: Described, decorator: string): void
}

export interface Field extends FieldDescription {
  /** The decorator's arguments. */
  readonly args: readonly unknown[]
  /** What its initialiser gives. */
  own(): unknown
  /** What the parent passed or, if that is undefined, `own()`. */
  first(): unknown
  /** The variable that a reused component had for it. */
  readonly kept: Variable | undefined
}

export type Kind = (field: Field, host: FieldHost) => Variable

const KINDS: Readonly<Record<string, Kind>> = { ...V1_KINDS, ...V2_KINDS }

/** These need no variable of their own. */
const MARKERS = new Set(['Watch', 'BuilderParam', 'Require', 'Once', 'Event'])

/** In source order. A `reused` component keeps its own values, and is bound anew to what its parent passes. */
export function initialiseFields(
  { fields, methods, name: structName }: Struct,
  host: FieldHost,
  reused: boolean,
): void {
  const view = host.view as Record<string, unknown>
  for (const { name, decorators } of methods) {
    const read = 'Computed' in decorators && Object.getOwnPropertyDescriptor(Object.getPrototypeOf(view), name)?.get
    if (read) Object.defineProperty(view, name, { get: computed(read), configurable: true })
    if ('LocalBuilder' in decorators && !reused) view[name] = (view[name] as () => unknown).bind(view)
  }
  const overridden: string[] = []
  for (const described of fields) {
    const { name, decorators, initial } = described
    if ('Require' in decorators && !host.params[name]) {
      host.refuse('required-field', `${structName} must be given '${name}', which has @Require.`)
    }
    const own = (): unknown => initial?.call(view)
    const first = (): unknown => {
      const passed = host.params[name]?.[0]()
      return passed === undefined ? own() : passed
    }
    const decorator = Object.keys(decorators).find((each) => !MARKERS.has(each))
    if (decorator === undefined) {
      if ('Event' in decorators) view[name] = first() ?? (() => {})
      else if (!reused) {
        view[name] = own()
        overridden.push(name)
      }
      continue
    }
    const kind = KINDS[decorator]
    if (!kind) host.unsupported(described, decorator)
    if (!reused && (!kind || decorator === 'State' || decorator === 'Provide')) overridden.push(name)
    const field = { ...described, own, first, args: decorators[decorator]?.() ?? [], kept: variableOf(view, name) }
    defineVariable(view, name, (kind ?? V1_KINDS.State)(field, host))
  }
  // As on the device, initialisers see the own value of a plain field, a `@State` or a `@Provide`, not the parent's.
  for (const name of overridden) {
    const passed = host.params[name]?.[0]()
    if (passed !== undefined) view[name] = passed
  }
  for (const field of fields) if ('Watch' in field.decorators) watch(field, host)
  for (const { name, decorators } of methods)
    if (decorators.Monitor) monitor(view, name, decorators.Monitor(), host.follow)
}

/** The method is called during the write, and not for the first value. */
function watch(field: FieldDescription, host: FieldHost): void {
  const [name] = field.decorators.Watch?.() ?? []
  const method: unknown = Reflect.get(host.view, String(name))
  if (typeof method !== 'function')
    host.fail(field, 'watch-method', `@Watch names '${name}', which is not a method of the struct.`)
  const listen = (): void => observer.run(() => trackAnyChange(variableOf(host.view, field.name)?.get()))
  let nesting = 0
  const observer: Observer = new Observer(() => {
    listen()
    nesting++
    try {
      untracked(() => method.call(host.view, field.name))
    } catch (thrown) {
      // The stack trace is too short to be sure of reaching the page's code.
      if (nesting === 1 || !isStackOverflow(thrown)) throw thrown
      host.fail(
        field,
        'update-loop',
        `The @Watch of '${field.name}' keeps changing it, and so calls itself without end.`,
      )
    } finally {
      nesting--
    }
  })
  listen()
  host.onDispose(() => observer.stop())
}
