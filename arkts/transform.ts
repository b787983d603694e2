import { compileStyleBody } from './chain.ts'
import { compileDialogBuilder, isDialogBuilder } from './dialog-builder.ts'
import { markIfLazy, typeOnlyImports } from './imports.ts'
import { withObservation } from './observed-class.ts'
import { findDecoration, keywordsOf } from './parse.ts'
import type { ReusableStyles } from './reusable-styles.ts'
import type { Scope } from './scope.ts'
import { compileStruct, namesInStruct } from './struct.ts'
import { CHAIN, from, name, parameter, self } from './syntax.ts'
import { type TS, ts } from './typescript.ts'
import { compileBuilderBody } from './ui.ts'
import type { Unit } from './unit.ts'

/** `@Concurrent` and `@Sendable` matter only across threads, and JavaScript has no decorators on functions. */
function withoutDecorators(node: TS.FunctionDeclaration): TS.FunctionDeclaration {
  if (ts.getAllDecorators(node).length === 0) return node
  const { asteriskToken, name: id, parameters, body } = node
  const keywords = keywordsOf(node)
  const bare = ts.factory.createFunctionDeclaration(keywords, asteriskToken, id, undefined, parameters, undefined, body)
  return ts.setOriginalNode(ts.setTextRange(bare, node), ts.getOriginalNode(node))
}

/** Shapes such as `Circle({ … })` are also values, for `clip` and `mask`. */
function componentAsValue(node: TS.EtsComponentExpression, scope: Scope): TS.Node {
  if (node.body)
    scope.unit.error(
      node,
      'ui-syntax',
      'A component with children can be written only as a statement of build() or a builder.',
    )
  const args = node.arguments.map((arg) => scope.plain(arg))
  return from(node, ts.factory.createCallExpression(node.expression, undefined, args))
}

/** A function with `@Extend`, `@Styles` or `@Builder`. Undefined for any other. */
function compileFunction(node: TS.FunctionDeclaration, scope: Scope): TS.Node | undefined {
  const declare = (id: TS.Identifier | undefined, first: TS.ParameterDeclaration[], body: TS.Block): TS.Node => {
    const keywords = id === node.name ? keywordsOf(node) : []
    const parameters = [...first, ...node.parameters.map((each) => scope.plain(each))]
    const declaration = ts.factory.createFunctionDeclaration(
      keywords,
      undefined,
      id,
      undefined,
      parameters,
      undefined,
      body,
    )
    return id === node.name ? ts.setOriginalNode(declaration, node) : declaration
  }
  const extension = scope.styles.extensions.get(node)
  if (extension) {
    const body = compileStyleBody(node.body, { kind: 'extend', component: extension.component }, scope)
    return declare(name(extension.emittedName), [parameter(CHAIN)], body)
  }
  if (findDecoration(node, 'Styles')) {
    return declare(
      node.name,
      [parameter(CHAIN)],
      compileStyleBody(node.body, { kind: 'styles', component: undefined }, scope),
    )
  }
  return findDecoration(node, 'Builder') && declare(node.name, [], compileBuilderBody(node.body, scope))
}

/** Turns the ArkTS in a file into ordinary TypeScript. */
export function arkTsTransformer(unit: Unit, styles: ReusableStyles): TS.TransformerFactory<TS.SourceFile> {
  return (context) => (file) => {
    const dropped = typeOnlyImports(file)
    const scope: Scope = {
      unit,
      styles,
      ownStyles: new Set(),
      ownFields: new Set(),
      plain: (node) => ts.visitNode(node, visit),
    }

    function visit(node: TS.Node): TS.VisitResult<TS.Node> {
      if (dropped.has(node)) return undefined
      if (ts.isImportDeclaration(node)) return markIfLazy(node)
      if (ts.isStructDeclaration(node)) return compileStruct(node, { ...scope, ...namesInStruct(node) })
      if (isDialogBuilder(node)) {
        const struct = ts.findAncestor(node, ts.isStructDeclaration)
        return compileDialogBuilder(node, { ...scope, ...(struct && namesInStruct(struct)) })
      }
      if (ts.isFunctionDeclaration(node) && node.body)
        return compileFunction(node, scope) ?? withoutDecorators(ts.visitEachChild(node, visit, context))
      if (ts.isClassDeclaration(node)) return withObservation(node, ts.visitEachChild(node, visit, context))
      if (ts.isIdentifier(node) && node.text === '$$this') return from(node, self())
      if (ts.isEtsComponentExpression(node)) return componentAsValue(node, scope)
      return ts.visitEachChild(node, visit, context)
    }

    return ts.visitEachChild(file, visit, context)
  }
}
