/** What each decorator of a struct's field means. */
import type { FieldDescription, Param } from '../../arkts/index.ts'
import { Cell, type Variable } from './cell.ts'
import { deepCopy } from './deep-copy.ts'
import { defineVariable, variableOf } from './view.ts'

/** What a field may ask of the custom component that is being created. */
export interface FieldHost {
  readonly view: object
  readonly params: Readonly<Record<string, Param>>
  /** Calls `read` now, and again before the next frame whenever what it read has changed. */
  follow(read: () => void): void
  /** Calls `react` during each write that changes `variable`. */
  watch(variable: Variable, react: () => void): void
  provide(name: string, variable: Variable): void
  consume(name: string): Variable | undefined
  fail(field: FieldDescription, code: string, message: string): never
  unsupported(field: FieldDescription, decorator: string): void
}

type Kind = (field: FieldDescription, host: FieldHost, args: unknown[]) => Variable

/** What the parent passed or, if that is undefined, the field's own initialiser. */
function startingValue(field: FieldDescription, host: FieldHost): unknown {
  const passed = host.params[field.name]?.[0]()
  return passed === undefined ? field.initial?.call(host.view) : passed
}

const state: Kind = (field, host) => new Cell(startingValue(field, host))

const KINDS: Readonly<Record<string, Kind>> = {
  State: state,

  Prop(field, host) {
    const read = host.params[field.name]?.[0]
    if (!read) return state(field, host, [])
    let cell: Cell | undefined
    host.follow(() => {
      const value = deepCopy(read())
      if (cell) cell.set(value)
      else cell = new Cell(value === undefined ? field.initial?.call(host.view) : value)
    })
    return cell as Cell
  },

  Link(field, host) {
    const [, owner, name = ''] = host.params[field.name] ?? []
    const message = `@Link '${field.name}' must be given a state variable of the parent, as in { ${field.name}: this.value }.`
    return variableOf(owner, name) ?? host.fail(field, 'link-source', message)
  },

  Provide(field, host, [alias]) {
    const variable = state(field, host, [])
    host.provide(field.name, variable)
    const other = typeof alias === 'object' ? (alias as { allowOverride?: unknown } | null)?.allowOverride : alias
    if (typeof other === 'string') host.provide(other, variable)
    return variable
  },

  Consume(field, host, [alias]) {
    const name = typeof alias === 'string' ? alias : field.name
    return host.consume(name) ?? host.fail(field, 'consume-source', `No ancestor has a @Provide named '${name}'.`)
  },
}

/** These need no variable of their own. */
const MARKERS = new Set(['Watch', 'BuilderParam', 'Require'])

/** Gives a new custom component its fields, in source order. */
export function initialiseFields(fields: readonly FieldDescription[], host: FieldHost): void {
  const view = host.view as Record<string, unknown>
  for (const field of fields) {
    const decorator = Object.keys(field.decorators).find((name) => !MARKERS.has(name))
    if (decorator === undefined) {
      view[field.name] = startingValue(field, host)
      continue
    }
    const kind = KINDS[decorator]
    if (!kind) host.unsupported(field, decorator)
    defineVariable(view, field.name, (kind ?? state)(field, host, field.decorators[decorator]?.() ?? []))
  }
  for (const field of fields) {
    const variable = variableOf(view, field.name)
    const [name] = field.decorators.Watch?.() ?? []
    if (!variable || name === undefined) continue
    const method = view[String(name)]
    if (typeof method !== 'function')
      host.fail(field, 'watch-method', `@Watch names '${name}', which is not a method of the struct.`)
    host.watch(variable, () => method.call(view, field.name))
  }
}
