/**
 * Lets the engine stop code that never ends. Each function and each turn of a loop burns one unit of its module's fuel,
 * and a module that has run out asks the `Guard` for more.
 */
import { GUARD, mayBacktrack } from './runtime.ts'
import { block, from, invoke, literal, name, statement } from './syntax.ts'
import { type TS, ts, withTypeScript } from './typescript.ts'

const FUEL = '__fuel'

/**
 * A script whose value is a function with this guarded body, which starts on the second line. Where there is no
 * guard, the fuel is NaN, which never runs out.
 */
export function guardedFunction(parameters: string, body: string): string {
  const fuel = `${FUEL} = ${GUARD} ? ${GUARD}.enterModule() : NaN`
  return `((${GUARD}, ${fuel}) => function (${parameters}) {\n${body}\n})(globalThis.${GUARD})`
}

const isWritten = (node: TS.Node): boolean => ts.getOriginalNode(node).pos >= 0

/** `--__fuel < 0 && (__fuel = __guard.refuel(inLoop))`, which a stack trace places at `origin`. */
function burn(origin: TS.Node, inLoop: boolean): TS.Expression {
  const { factory } = ts
  // The methods of a struct are made anew, and keep only their names.
  const place = ts.getOriginalNode(isWritten(origin) ? origin : ((origin as TS.NamedDeclaration).name ?? origin))
  const method = from(place, name('refuel'))
  const refuel = from(place, invoke(name(GUARD), method, inLoop ? [factory.createTrue()] : []))
  const empty = factory.createLessThan(factory.createPrefixDecrement(name(FUEL)), literal(0))
  return factory.createLogicalAnd(empty, factory.createAssignment(name(FUEL), refuel))
}

function guardedBody(owner: TS.Node, body: TS.Node): TS.Node {
  const { factory } = ts
  const inLoop = ts.isIterationStatement(owner, false)
  const toll = burn(owner, inLoop)
  if (!ts.isBlock(body)) {
    return inLoop ? block([statement(toll), body as TS.Statement]) : factory.createComma(toll, body as TS.Expression)
  }
  const statements = [...body.statements]
  const afterDirectives = statements.findIndex(
    (each) => !ts.isExpressionStatement(each) || !ts.isStringLiteral(each.expression),
  )
  statements.splice(afterDirectives < 0 ? statements.length : afterDirectives, 0, statement(toll))
  return factory.updateBlock(body, statements)
}

/** The arrows that the compiler has made up, such as a chain of attributes, run again only through what the user wrote. */
function bodyToGuard(node: TS.Node): TS.Node | undefined {
  if (ts.isIterationStatement(node, false)) return node.statement
  if (!ts.isFunctionLike(node) || (ts.isArrowFunction(node) && !isWritten(node))) return undefined
  return (node as TS.FunctionLikeDeclaration).body
}

function makesSlowRegExp(node: TS.Node): node is TS.Expression {
  if (ts.isRegularExpressionLiteral(node)) return mayBacktrack(node.text)
  const callee = (ts.isNewExpression(node) || ts.isCallExpression(node)) && node.expression
  return callee && ts.isIdentifier(callee) && callee.text === 'RegExp'
}

/** Runs last, on plain JavaScript. */
export const addGuards: TS.TransformerFactory<TS.SourceFile> = (context) => (file) => {
  const { factory } = ts
  const visit = (node: TS.Node): TS.Node => {
    const body = bodyToGuard(node)
    const visited = ts.visitEachChild(
      node,
      (child) => (child === body ? guardedBody(node, visit(child)) : visit(child)),
      context,
    )
    if (!makesSlowRegExp(node)) return visited
    const watch = factory.createLogicalAnd(name(GUARD), invoke(name(GUARD), 'watchRegExps', []))
    return factory.createParenthesizedExpression(factory.createComma(watch, visited as TS.Expression))
  }
  return ts.visitEachChild(file, visit, context)
}

/** The source of a CommonJS module, with guards and otherwise the same. */
export function guardScript(source: string): string {
  return withTypeScript('script.js', () => {
    const file = ts.createSourceFile('script.js', source, ts.ScriptTarget.ESNext, false, ts.ScriptKind.JS)
    const [guarded = file] = ts.transform(file, [addGuards]).transformed
    return ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed }).printFile(guarded)
  })
}
