import { walk } from './parse.ts'
import { IMPORT, name } from './syntax.ts'
import { type TS, ts } from './typescript.ts'

/** The imports whose names serve only as types. They are dropped, as their modules may have no code at all. */
export function typeOnlyImports(file: TS.SourceFile): Set<TS.Node> {
  const used = new Set<string>()
  walk(file, (node) => {
    if (ts.isIdentifier(node)) used.add(node.text)
    if (ts.isExpressionWithTypeArguments(node)) return true
    if (ts.isHeritageClause(node)) return node.token === ts.SyntaxKind.ExtendsKeyword
    return !(ts.isImportDeclaration(node) || ts.isTypeNode(node) || ts.isInterfaceDeclaration(node))
  })
  const imports = file.statements.filter(ts.isImportDeclaration)
  return new Set(
    imports.filter(({ importClause }) => importClause && !boundBy(importClause).some((each) => used.has(each))),
  )
}

/** Starts the specifier of an `import lazy`, whose module runs when one of its names is first read. */
export const LAZY_PREFIX = 'lazy:'

export function markIfLazy(node: TS.ImportDeclaration): TS.ImportDeclaration {
  const { modifiers, importClause, moduleSpecifier, assertClause } = node
  if (!importClause?.isLazy || !ts.isStringLiteral(moduleSpecifier)) return node
  const specifier = ts.factory.createStringLiteral(LAZY_PREFIX + moduleSpecifier.text)
  return ts.factory.updateImportDeclaration(node, modifiers, importClause, specifier, assertClause)
}

function boundBy({ name: byDefault, namedBindings }: TS.ImportClause): string[] {
  const named = !namedBindings ? [] : ts.isNamespaceImport(namedBindings) ? [namedBindings] : namedBindings.elements
  return [...(byDefault ? [byDefault.text] : []), ...named.map((each) => each.name.text)]
}

/** Runs after the CommonJS transform, and renames the `require` calls that it wrote, so that a page has no `require`. */
export const hideRequire: TS.TransformerFactory<TS.SourceFile> = (context) => (file) => {
  const visit = (node: TS.Node): TS.Node =>
    ts.isIdentifier(node) && node.text === 'require' && node.pos < 0
      ? name(IMPORT)
      : ts.visitEachChild(node, visit, context)
  return ts.visitEachChild(file, visit, context)
}
