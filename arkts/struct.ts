/** Compiles a `struct` into a class and a `StructDescription`. What its decorators mean is the engine's business. */
import { didYouMean } from '../core/index.ts'
import { compileStyleBody } from './chain.ts'
import { namesDialogController } from './dialog-builder.ts'
import { type Decoration, decorationsOf, findDecoration, hasKeyword, isVirtual, keywordsOf } from './parse.ts'
import type { Scope } from './scope.ts'
import {
  arrow,
  block,
  CHAIN,
  invoke,
  list,
  literal,
  member,
  name,
  parameter,
  RUNTIME,
  record,
  statement,
} from './syntax.ts'
import { type TS, ts } from './typescript.ts'
import { compileBuilderBody, compileUi } from './ui.ts'

const nameOf = (node: TS.NamedDeclaration): string =>
  node.name && ts.isStringLiteral(node.name) ? node.name.text : (node.name?.getText() ?? '')

const isField = (node: TS.Node): node is TS.PropertyDeclaration =>
  ts.isPropertyDeclaration(node) && !hasKeyword(node, ts.SyntaxKind.StaticKeyword)

export function namesInStruct(node: TS.StructDeclaration): Pick<Scope, 'ownStyles' | 'ownFields'> {
  return {
    ownStyles: new Set(node.members.filter((each) => findDecoration(each, 'Styles')).map(nameOf)),
    ownFields: new Set(node.members.filter(isField).map(nameOf)),
  }
}

export function compileStruct(node: TS.StructDeclaration, scope: Scope): TS.Statement[] {
  const { factory } = ts
  const members = node.members.filter((each) => !isVirtual(each))
  check(node, members, scope)

  const structName = node.name ?? name('__default')
  const base = factory.createExpressionWithTypeArguments(member(name(RUNTIME), 'View'), undefined)
  const declaration = factory.createClassDeclaration(
    keywordsOf(node),
    structName,
    undefined,
    [factory.createHeritageClause(ts.SyntaxKind.ExtendsKeyword, [base])],
    members.filter((each) => !isField(each)).map((each) => compileMember(each, scope)),
  )
  const description = record([
    ...describe(node, scope),
    ['fields', list(members.filter(isField).map((field) => describeField(field, scope)))],
    [
      'methods',
      list(
        members
          .filter((each) => !isField(each) && decorationsOf(each).length > 0)
          .map((each) => record(describe(each, scope))),
      ),
    ],
  ])
  return [
    ts.setOriginalNode(ts.setTextRange(declaration, node), node),
    statement(invoke(name(RUNTIME), 'struct', [name(structName.text), description])),
  ]
}

function check(node: TS.StructDeclaration, members: readonly TS.ClassElement[], { unit }: Scope): void {
  const at = node.name ?? node
  if (!members.some((each) => ts.isMethodDeclaration(each) && nameOf(each) === 'build')) {
    unit.error(at, 'struct-build', `The struct '${nameOf(node)}' needs a build() method.`)
  }
  for (const decoration of [node, ...members].flatMap(decorationsOf)) {
    if (unit.vocabulary.decorators.has(decoration.name) || isUsersOwn(decoration.name, unit.declared)) continue
    const hint = didYouMean(decoration.name, unit.vocabulary.decorators)
    unit.error(decoration.node, 'unknown-decorator', `ArkUI has no decorator @${decoration.name}.${hint}`)
  }
}

const isUsersOwn = (decorator: string, declared: ReadonlySet<string>): boolean =>
  declared.has(decorator.split('.')[0] ?? '')

/** A decorator of the page's own on a method is left to TypeScript, as in any class. */
const isApplied = (decoration: Decoration, node: TS.Node, { unit }: Scope): boolean =>
  ts.isMethodDeclaration(node) && !unit.vocabulary.decorators.has(decoration.name)

/** A decorator's arguments are read on first use, so they may name what is declared further down. */
function describe(node: TS.NamedDeclaration, scope: Scope): [string, TS.Expression][] {
  const [line, column] = scope.unit.position(node.name ?? node)
  const forEngine = decorationsOf(node).filter((each) => !isApplied(each, node, scope))
  const decorators = forEngine.map(
    (each) => [each.name, arrow(list(each.args.map((arg) => scope.plain(arg))))] as const,
  )
  return [
    ['name', literal(nameOf(node))],
    ['line', literal(line)],
    ['column', literal(column)],
    ['decorators', record(decorators)],
  ]
}

function describeField(field: TS.PropertyDeclaration, scope: Scope): TS.Expression {
  const entries = describe(field, scope)
  if (field.type && namesDialogController(field.type)) entries.push(['dialogController', ts.factory.createTrue()])
  if (field.initializer) {
    const body = block([ts.factory.createReturnStatement(scope.plain(field.initializer))])
    entries.push([
      'initial',
      ts.factory.createFunctionExpression(undefined, undefined, undefined, undefined, [], undefined, body),
    ])
  }
  return record(entries)
}

function compileMember(node: TS.ClassElement, scope: Scope): TS.ClassElement {
  const { factory } = ts
  if (ts.isGetAccessorDeclaration(node)) {
    return factory.createGetAccessorDeclaration(
      keywordsOf(node),
      node.name,
      [],
      undefined,
      node.body && scope.plain(node.body),
    )
  }
  if (!ts.isMethodDeclaration(node) || !node.body) return scope.plain(node)

  let parameters = node.parameters.map((each) => scope.plain(each))
  let body: TS.Block
  if (findDecoration(node, 'Styles')) {
    parameters = [parameter(CHAIN)]
    body = compileStyleBody(node.body, { kind: 'styles', component: undefined }, scope)
  } else if (findDecoration(node, 'Builder', 'LocalBuilder')) body = compileBuilderBody(node.body, scope)
  else if (nameOf(node) === 'build' || nameOf(node) === 'pageTransition') body = compileUi(node.body.statements, scope)
  else body = scope.plain(node.body)
  const applied = decorationsOf(node).filter((each) => isApplied(each, node, scope))
  return factory.createMethodDeclaration(
    [...applied.map((each) => scope.plain(each.node)), ...keywordsOf(node)],
    node.asteriskToken,
    node.name,
    undefined,
    undefined,
    parameters,
    undefined,
    body,
  )
}
