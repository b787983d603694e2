/** The arguments that compiled code passes to a struct or a builder. */
import type { Param } from '../../arkts/index.ts'
import { aliasVariable, variableOf } from '../state/view.ts'
import { outsideBuild } from './cursor.ts'

/** An object literal whose values have not been read yet. */
export class Params {
  readonly params: Readonly<Record<string, Param>>

  constructor(params: Readonly<Record<string, Param>>) {
    this.params = params
  }

  /** Each read of a field reads its source again, and so depends on it. */
  byReference(): object {
    const fields = Object.entries(this.params).map(([name, [get]]) => [name, { get, enumerable: true }])
    const object = Object.defineProperties({}, Object.fromEntries(fields))
    for (const [name, [, owner, field = '']] of Object.entries(this.params)) {
      const variable = variableOf(owner, field)
      if (variable) aliasVariable(object, name, variable)
    }
    return object
  }

  byValue(): object {
    return { ...this.byReference() }
  }
}

export function paramsOf(argument: unknown): Readonly<Record<string, Param>> {
  if (argument instanceof Params) return argument.params
  return Object.fromEntries(Object.entries(argument ?? {}).map(([name, value]) => [name, [() => value]]))
}

/** An object literal is passed by reference only when it is the only argument. */
export function builderArguments(args: unknown[]): unknown[] {
  const [first, ...rest] = args
  if (!(first instanceof Params)) return args
  return rest.length === 0 ? [first.byReference()] : [outsideBuild(() => first.byValue()), ...rest]
}
