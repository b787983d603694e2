/** Compiles the statements of `build()` and of builders into calls of the `Runtime`. */
import { didYouMean } from '../core/index.ts'
import { chainFunction, compileLinks, type Link, splitChain } from './chain.ts'
import { checkNesting } from './nesting.ts'
import type { Scope } from './scope.ts'
import {
  arrow,
  block,
  CHAIN,
  from,
  invoke,
  list,
  literal,
  member,
  name,
  nothing,
  RUNTIME,
  record,
  self,
  statement,
} from './syntax.ts'
import { compileArgument, setterOf } from './two-way.ts'
import { type TS, ts } from './typescript.ts'

type Call = TS.CallExpression | TS.EtsComponentExpression

export function compileUi(statements: readonly TS.Statement[], scope: Scope): TS.Block {
  return block(statements.flatMap((node) => compileStatement(node, scope)))
}

/** The body of a builder. It builds at once inside UI, and elsewhere gives a function that builds later. */
export function compileBuilderBody(body: TS.Block | undefined, scope: Scope): TS.Block {
  const build = invoke(name(RUNTIME), 'builder', [arrow(compileUi(body?.statements ?? [], scope))])
  return block([ts.factory.createReturnStatement(build)])
}

function compileStatement(node: TS.Statement, scope: Scope): TS.Statement[] {
  if (ts.isEmptyStatement(node)) return []
  if (ts.isBlock(node)) return node.statements.flatMap((inner) => compileStatement(inner, scope))
  if (ts.isIfStatement(node)) return [compileIf(node, scope)]
  if (ts.isExpressionStatement(node)) {
    const { head, links } = splitChain(node.expression)
    if (ts.isCallExpression(head) || ts.isEtsComponentExpression(head)) return [compileCall(node, head, links, scope)]
  }
  const message = "Only components, builder calls, 'if' and ForEach can be written in build() and in builders."
  scope.unit.error(node, 'ui-syntax', message)
  return []
}

function runtimeCall(method: string, at: TS.Node, scope: Scope, args: readonly TS.Expression[]): TS.Statement {
  const site = scope.unit.position(at).map(literal)
  return from(at, statement(invoke(name(RUNTIME), from(at, name(method)), [...site, ...args])))
}

function compileIf(node: TS.IfStatement, scope: Scope): TS.Statement {
  const branches: TS.Expression[] = []
  const choose = (next: TS.Statement | undefined): TS.Expression => {
    const index = literal(branches.length)
    if (!next) return index
    const conditional = ts.isIfStatement(next) ? next : undefined
    branches.push(arrow(compileUi([conditional?.thenStatement ?? next], scope)))
    if (!conditional) return index
    const condition = scope.plain(conditional.expression)
    return ts.factory.createConditionalExpression(
      condition,
      undefined,
      index,
      undefined,
      choose(conditional.elseStatement),
    )
  }
  return runtimeCall('branch', node, scope, [arrow(choose(node)), list(branches)])
}

function compileCall(whole: TS.ExpressionStatement, head: Call, links: readonly Link[], scope: Scope): TS.Statement {
  const { unit } = scope
  const callee = ts.isIdentifier(head.expression) ? head.expression.text : undefined
  if (callee === undefined || unit.topLevel.has(callee)) return compileCustom(whole, head, links, scope)

  const args = [...head.arguments]
  if (callee === 'ForEach' || callee === 'LazyForEach') {
    const [items, build, ...rest] = args
    for (const link of links)
      unit.warn(link.name, 'unsupported-attribute', `${callee}.${link.name.text}() is not supported yet.`)
    return runtimeCall(callee === 'ForEach' ? 'each' : 'lazyEach', head, scope, [
      arrow(items ? scope.plain(items) : nothing()),
      build ? compileUiCallback(build, scope) : nothing(),
      ...rest.map((arg) => scope.plain(arg)),
    ])
  }
  if (callee === 'Repeat') {
    const options = links.map((link) => {
      const builderAt = ['each', 'template'].indexOf(link.name.text)
      const values = link.args.map((arg, index) =>
        index === builderAt ? compileUiCallback(arg, scope) : scope.plain(arg),
      )
      return list([literal(link.name.text), ...values])
    })
    return runtimeCall('repeat', head, scope, [arrow(args[0] ? scope.plain(args[0]) : nothing()), arrow(list(options))])
  }
  if (unit.vocabulary.components.has(callee)) {
    if (ts.isEtsComponentExpression(head)) checkNesting(callee, head, unit)
    const create = invoke(
      name(CHAIN),
      from(head, name('$create')),
      args.map((arg) => compileArgument(arg, scope)),
    )
    const chain = chainFunction([
      statement(create),
      ...compileLinks(links, { kind: 'component', component: callee }, scope),
    ])
    return runtimeCall('node', head, scope, [literal(callee), chain, childrenOf(head, scope)])
  }
  if (/^[A-Z]/.test(callee) && !unit.declared.has(callee)) {
    const hint = didYouMean(callee, [...unit.vocabulary.components.keys(), 'ForEach', 'LazyForEach', ...unit.topLevel])
    unit.error(
      head,
      'unknown-component',
      `'${callee}' is not a built-in component, and is neither declared nor imported.${hint}`,
    )
  }
  return compileCustom(whole, head, links, scope)
}

function childrenOf(head: Call, scope: Scope): TS.Expression {
  return ts.isEtsComponentExpression(head) && head.body ? arrow(compileUi(head.body.statements, scope)) : nothing()
}

function compileUiCallback(callback: TS.Expression, scope: Scope): TS.Expression {
  if (ts.isPropertyAccessExpression(callback) && callback.expression.kind === ts.SyntaxKind.ThisKeyword)
    return invoke(scope.plain(callback), 'bind', [self()])
  if (!ts.isArrowFunction(callback) && !ts.isFunctionExpression(callback)) return scope.plain(callback)
  const { body } = callback
  const statements = ts.isBlock(body) ? body.statements : [ts.setTextRange(statement(body), body)]
  return arrow(
    compileUi(statements, scope),
    callback.parameters.map((each) => scope.plain(each)),
  )
}

/** An expression without the parentheses, `as` and `!` around it. */
function unwrapped(expression: TS.Expression): TS.Expression {
  let bare = expression
  while (ts.isAsExpression(bare) || ts.isParenthesizedExpression(bare) || ts.isNonNullExpression(bare))
    bare = bare.expression
  return bare
}

/** A custom component or a builder. Which it is shows only at run time, since it may be imported. */
function compileCustom(whole: TS.ExpressionStatement, first: Call, all: readonly Link[], scope: Scope): TS.Statement {
  // In `wrapBuilder(f).builder(x)` the last call is the builder itself, not an attribute.
  const wrapped = all.at(-1)?.name.text === 'builder'
  const head = wrapped ? (whole.expression as Call) : first
  const reuse = all.find((link) => link.name.text === 'reuseId')?.args[0]
  const links = wrapped ? [] : all.filter((link) => link.name.text !== 'reuseId' && link.name.text !== 'reuse')
  const callee = unwrapped(head.expression)
  const receiver =
    ts.isPropertyAccessExpression(callee) || ts.isElementAccessExpression(callee) ? callee.expression : undefined
  const chain = compileLinks(links, { kind: 'component', component: undefined }, scope)
  const args = head.arguments.map((arg, index) => (index === 0 && compileParams(arg, scope)) || scope.plain(arg))
  const call = runtimeCall('call', first, scope, [
    scope.plain(callee),
    receiver ? scope.plain(receiver) : nothing(),
    arrow(list(args)),
    chain.length > 0 ? chainFunction(chain) : nothing(),
    childrenOf(head, scope),
    ...(reuse ? [arrow(scope.plain(reuse))] : []),
  ])
  const optional = ts.isCallExpression(head) && ts.isOptionalChain(head)
  return optional ? ts.factory.createIfStatement(scope.plain(callee), call) : call
}

/**
 * An object literal passed to a component or a builder. Each value becomes a function, so that it can be read again
 * when state changes, and one of the form `owner.field` also names its source, for `@Link`.
 */
function compileParams(argument: TS.Expression, scope: Scope): TS.Expression | undefined {
  const object = unwrapped(argument)
  if (!ts.isObjectLiteralExpression(object)) return undefined
  const params: [string, TS.Expression][] = []
  for (const property of object.properties) {
    const key = property.name
    if (!key || !(ts.isIdentifier(key) || ts.isStringLiteral(key))) return undefined
    if (ts.isShorthandPropertyAssignment(property)) params.push([key.text, list([arrow(property.name)])])
    else if (ts.isPropertyAssignment(property)) {
      params.push([key.text, compileParam(property.initializer, scope)])
      // `value: this.x!!` also passes the `@Event` named `$value`.
      const setter = setterOf(property.initializer, scope)
      if (setter) params.push([`$${key.text}`, list([arrow(setter)])])
    } else return undefined
  }
  return invoke(name(RUNTIME), 'params', [record(params)])
}

function compileParam(value: TS.Expression, scope: Scope): TS.Expression {
  const bare = unwrapped(value)
  if (ts.isIdentifier(bare) && bare.text.startsWith('$') && scope.ownFields.has(bare.text.slice(1))) {
    const field = bare.text.slice(1)
    return list([arrow(member(self(), field)), self(), literal(field)])
  }
  const read = arrow(scope.plain(value))
  if (!ts.isPropertyAccessExpression(bare)) return list([read])
  const owner = bare.expression
  const simple = owner.kind === ts.SyntaxKind.ThisKeyword || ts.isIdentifier(owner)
  return simple ? list([read, scope.plain(owner), literal(bare.name.text)]) : list([read])
}
