/** `$$this.x` and `this.x!!`, which let a component write to the page's state. */
import type { Scope } from './scope.ts'
import { arrow, invoke, name, parameter, RUNTIME, record } from './syntax.ts'
import { type TS, ts } from './typescript.ts'

/** A function that assigns to what `value` names, if it is marked as two-way. */
export function setterOf(value: TS.Expression, scope: Scope): TS.Expression | undefined {
  const banged = ts.isNonNullExpression(value) && ts.isNonNullExpression(value.expression)
  const target = banged ? (value.expression as TS.NonNullExpression).expression : value
  if (!ts.isPropertyAccessExpression(target) && !ts.isElementAccessExpression(target)) return undefined
  if (!banged && !target.getText().startsWith('$$this')) return undefined
  return arrow(ts.factory.createAssignment(scope.plain(target), name('__value')), [parameter('__value')])
}

/** An argument of a built-in component or of an attribute. */
export function compileArgument(argument: TS.Expression, scope: Scope): TS.Expression {
  const options = ts.isObjectLiteralExpression(argument) ? argument.properties.filter(ts.isPropertyAssignment) : []
  const candidates = [
    ['', argument] as const,
    ...options.map((option) => [option.name.getText(), option.initializer] as const),
  ]
  const setters = candidates.flatMap(([key, value]) => {
    const setter = setterOf(value, scope)
    return setter ? [[key, setter] as const] : []
  })
  const value = scope.plain(argument)
  return setters.length > 0 ? invoke(name(RUNTIME), 'twoWay', [value, record(setters)]) : value
}
