import type { Scope } from './scope.ts'
import { arrow, member, name, record, self, statement } from './syntax.ts'
import { type TS, ts } from './typescript.ts'
import { compileUi } from './ui.ts'

/** The `builder: Dialog({ … })` of `new CustomDialogController({ … })`, which is UI although it stands in plain code. */
export function isDialogBuilder(node: TS.Node): node is TS.PropertyAssignment {
  if (!ts.isPropertyAssignment(node) || !ts.isIdentifier(node.name) || node.name.text !== 'builder') return false
  const owner: TS.Node | undefined = node.parent?.parent
  if (!owner || !ts.isNewExpression(owner) || !ts.isIdentifier(owner.expression)) return false
  const isCall = ts.isCallExpression(node.initializer) || ts.isEtsComponentExpression(node.initializer)
  return isCall && owner.expression.text === 'CustomDialogController'
}

/** Whether a field of this type can take a dialog's controller. */
export function namesDialogController(type: TS.TypeNode): boolean {
  if (ts.isUnionTypeNode(type)) return type.types.some(namesDialogController)
  return (
    ts.isTypeReferenceNode(type) && ts.isIdentifier(type.typeName) && type.typeName.text === 'CustomDialogController'
  )
}

/**
 * The call becomes a function that builds the dialog's content, to be run when the dialog opens. Its `owner` is the
 * component that wrote it, from which the content consumes.
 */
export function compileDialogBuilder(node: TS.PropertyAssignment, scope: Scope): TS.Node {
  const call = ts.setTextRange(statement(node.initializer), node.initializer)
  const parts = [arrow(compileUi([call], scope)), record([['owner', self()]])]
  const owned = ts.factory.createCallExpression(member(name('Object'), 'assign'), undefined, parts)
  return ts.factory.updatePropertyAssignment(node, node.name, owned)
}
