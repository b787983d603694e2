import type { StructDescription } from '../../arkts/index.ts'
import type { Variable } from './cell.ts'

/** The base class of every `struct`. It has no named members of its own, since a page may use any name. */
export abstract class View {}

/** The methods of a struct that the engine calls. */
export interface LifeCycle {
  build(): void
  aboutToAppear?(): unknown
  onDidBuild?(): unknown
  aboutToDisappear?(): unknown
  aboutToRecycle?(): unknown
  aboutToReuse?(params: object): unknown
  onMeasureSize?(self: object, children: object[], limits: object): unknown
  onPlaceChildren?(self: object, children: object[], limits: object): unknown
  onBackPress?(): unknown
  onPageShow?(): unknown
  onPageHide?(): unknown
}

export interface Struct extends StructDescription {
  readonly file: string
  readonly type: new () => object
}

const structs = new WeakMap<object, Struct>()
const variables = new WeakMap<object, Map<string, Variable>>()

export function registerStruct(struct: Struct): void {
  structs.set(struct.type, struct)
}

export function structOf(type: unknown): Struct | undefined {
  return structs.get(type as object)
}

/** Makes `view[name]` read and write `variable`. */
export function defineVariable(view: object, name: string, variable: Variable): void {
  aliasVariable(view, name, variable)
  Object.defineProperty(view, name, {
    get: () => variable.get(),
    set: (value) => variable.set(value),
    configurable: true,
  })
}

/** Has `alias[name]` stand for another's state variable, as a builder's parameter does. */
export function aliasVariable(alias: object, name: string, variable: Variable): void {
  variables.set(alias, (variables.get(alias) ?? new Map()).set(name, variable))
}

/** The state variable behind `owner[name]`, if there is one. */
export function variableOf(owner: unknown, name: string): Variable | undefined {
  return variables.get(owner as object)?.get(name)
}
