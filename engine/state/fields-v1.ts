/** The state decorators of `@Component`. */
import { Cell, type Variable } from './cell.ts'
import { deepCopy } from './deep-copy.ts'
import type { Field, FieldHost, Kind } from './fields.ts'
import { trackAnyChange } from './observed.ts'
import { untracked } from './observer.ts'
import { variableOf } from './view.ts'

const state: Kind = (field) => field.kept ?? new Cell(field.own())

/** A cell that takes each new value of the parent's expression, through `take`. */
export function following(
  field: Field,
  host: FieldHost,
  make: (value: unknown) => Variable,
  take: (value: unknown) => unknown = (value) => value,
): Variable {
  const read = host.params[field.name]?.[0]
  if (!read) return field.kept ?? make(field.own())
  let cell: Variable | undefined
  let last: unknown
  host.follow(() => {
    const value = read()
    // An equal number or string leaves a change that the child has made alone.
    if (cell && Object.is(value, last) && (typeof value !== 'object' || value === null)) return
    last = value
    const taken = take(value)
    untracked(() => {
      if (cell) cell.set(taken)
      else cell = make(taken === undefined ? field.own() : taken)
    })
  })
  return cell as Variable
}

/** `variable`, with an assignment from the page refused. */
export function readOnly(variable: Variable, message: string): Variable {
  return {
    get: () => variable.get(),
    set() {
      throw new TypeError(message)
    },
  }
}

function stored(storage: 'appStorage' | 'localStorage', method: 'setAndLink' | 'setAndProp'): Kind {
  return (field, host) => {
    const key = String(field.args[0])
    const handle = host[storage][method](key, host[storage].has(key) ? undefined : field.own())
    host.onDispose(handle.aboutToBeDeleted)
    return handle
  }
}

export const V1_KINDS = {
  State: state,

  Prop: (field, host) =>
    following(
      field,
      host,
      (value) => new Cell(value),
      (value) => {
        trackAnyChange(value)
        return untracked(() => deepCopy(value))
      },
    ),

  /** It sees the object's changes only if the class is `@Observed`. */
  ObjectLink(field, host) {
    const cell = following(field, host, (value) => new Cell(value, (same) => same))
    return readOnly(cell, `@ObjectLink '${field.name}' cannot be assigned. Change its properties instead.`)
  },

  Link(field, host) {
    const [, owner, name = ''] = host.params[field.name] ?? []
    const message = `@Link '${field.name}' must be given a state variable of the parent, as in { ${field.name}: this.value }.`
    return variableOf(owner, name) ?? host.refuse('link-source', message)
  },

  Provide(field, host) {
    const variable = state(field, host)
    const [alias] = field.args
    const other = typeof alias === 'object' ? (alias as { allowOverride?: unknown } | null)?.allowOverride : alias
    host.provide(field.name, variable)
    if (typeof other === 'string') host.provide(other, variable)
    return variable
  },

  Consume(field, host) {
    const name = typeof field.args[0] === 'string' ? field.args[0] : field.name
    const provided = host.consume(name) ?? (field.initial && new Cell(field.own()))
    return provided ?? host.fail(field, 'consume-source', `No ancestor has a @Provide named '${name}'.`)
  },

  StorageLink: stored('appStorage', 'setAndLink'),
  StorageProp: stored('appStorage', 'setAndProp'),
  LocalStorageLink: stored('localStorage', 'setAndLink'),
  LocalStorageProp: stored('localStorage', 'setAndProp'),
} satisfies Record<string, Kind>
