import type { Scope } from './scope.ts'
import { arrow, statement } from './syntax.ts'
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

/** The call becomes a function that builds the dialog's content, to be run when the dialog opens. */
export function compileDialogBuilder(node: TS.PropertyAssignment, scope: Scope): TS.Node {
  const call = ts.setTextRange(statement(node.initializer), node.initializer)
  return ts.factory.updatePropertyAssignment(node, node.name, arrow(compileUi([call], scope)))
}
