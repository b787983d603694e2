import { findDecoration } from './parse.ts'
import { block, invoke, name, RUNTIME, self, statement } from './syntax.ts'
import { type TS, ts } from './typescript.ts'

/**
 * Ends the constructor of an `@Observed` or `@ObservedV2` class with a call of the runtime. A decorator could do that
 * only by replacing the class, which the class's own code would not see. `original` is the class as it was parsed.
 */
export function withObservation(original: TS.ClassDeclaration, node: TS.ClassDeclaration): TS.ClassDeclaration {
  const { factory } = ts
  const decoration = findDecoration(original, 'Observed', 'ObservedV2')
  const monitors = node.name && original.members.some((member) => findDecoration(member, 'Monitor'))
  if (!decoration || (decoration.name === 'ObservedV2' && !monitors)) return node
  const last =
    decoration.name === 'Observed'
      ? factory.createReturnStatement(invoke(name(RUNTIME), 'observed', [self()]))
      : statement(invoke(name(RUNTIME), 'monitored', [self(), name(node.name?.text ?? '')]))

  const written = node.members.filter(ts.isConstructorDeclaration).find((member) => member.body)
  const inherits = node.heritageClauses?.some(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)
  const callSuper = factory.createCallExpression(factory.createSuper(), undefined, [
    factory.createSpreadElement(name('arguments')),
  ])
  const ending = written?.body
    ? factory.updateConstructorDeclaration(
        written,
        written.modifiers,
        written.parameters,
        factory.updateBlock(written.body, [...written.body.statements, last]),
        undefined,
      )
    : factory.createConstructorDeclaration(
        undefined,
        [],
        block(inherits ? [statement(callSuper), last] : [last]),
        undefined,
      )
  const members = [...node.members.filter((member) => member !== written), ending]
  return factory.updateClassDeclaration(
    node,
    node.modifiers,
    node.name,
    node.typeParameters,
    node.heritageClauses,
    members,
  )
}
