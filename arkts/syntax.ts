/** Short ways to write the JavaScript that the compiler emits. */
import { type TS, ts } from './typescript.ts'

/** The module's `Runtime`. */
export const RUNTIME = '__ui'
/** The module's `require`, under a name that page code does not use. */
export const IMPORT = '__import'
/** The chain of the component whose attributes are being set. */
export const CHAIN = '__chain'

export const name = (text: string): TS.Identifier => ts.factory.createIdentifier(text)
export const nothing = (): TS.Expression => ts.factory.createVoidZero()
export const self = (): TS.Expression => ts.factory.createThis()
export const list = (items: readonly TS.Expression[]): TS.Expression => ts.factory.createArrayLiteralExpression(items)

export function literal(value: string | number): TS.Expression {
  return typeof value === 'string' ? ts.factory.createStringLiteral(value) : ts.factory.createNumericLiteral(value)
}

export function record(entries: readonly (readonly [string, TS.Expression])[]): TS.Expression {
  const properties = entries.map(([key, value]) =>
    ts.factory.createPropertyAssignment(ts.factory.createStringLiteral(key), value),
  )
  return ts.factory.createObjectLiteralExpression(properties)
}

export function member(target: TS.Expression, key: string | TS.MemberName): TS.Expression {
  return ts.factory.createPropertyAccessExpression(target, key)
}

export function invoke(
  target: TS.Expression,
  key: string | TS.MemberName,
  args: readonly TS.Expression[],
): TS.Expression {
  return ts.factory.createCallExpression(member(target, key), undefined, args)
}

export function parameter(text: string): TS.ParameterDeclaration {
  return ts.factory.createParameterDeclaration(undefined, undefined, text)
}

export const block = (statements: readonly TS.Statement[]): TS.Block => ts.factory.createBlock(statements, true)

export function arrow(body: TS.ConciseBody, parameters: readonly TS.ParameterDeclaration[] = []): TS.Expression {
  return ts.factory.createArrowFunction(undefined, undefined, parameters, undefined, undefined, body)
}

export const statement = (expression: TS.Expression): TS.Statement => ts.factory.createExpressionStatement(expression)

/** Makes stack traces through `emitted` point at `origin`. */
export function from<N extends TS.Node>(origin: TS.Node, emitted: N): N {
  return ts.setSourceMapRange(emitted, origin)
}
