import { compilerOptions, findDecoration, hasKeyword, parse } from './parse.ts'
import { type TS, ts, withTypeScript } from './typescript.ts'
import type { Vocabulary } from './vocabulary.ts'

interface StructOutline {
  readonly name: string
  readonly entry: boolean
  readonly preview: boolean
  /** Its `@Preview` has arguments. They are expressions, so only running the module gives their values. */
  readonly previewOptions: boolean
}

/** What a file declares, as far as it can be told without running it. Plain data, so that it can be cached. */
export interface Outline {
  readonly structs: readonly StructOutline[]
  /** The modules from which it imports more than types. */
  readonly imports: readonly { readonly specifier: string; readonly names: readonly string[] }[]
  readonly defaultExport: boolean
  /** It has syntax errors, so the rest may be incomplete. */
  readonly broken: boolean
}

export function outline(file: string, source: string, vocabulary: Vocabulary): Outline {
  const { statements, parseDiagnostics } = withTypeScript(file, () => parse(file, source, compilerOptions(vocabulary)))
  return {
    structs: statements.filter(ts.isStructDeclaration).map((struct) => {
      const preview = findDecoration(struct, 'Preview')
      return {
        name: struct.name?.text ?? '',
        entry: findDecoration(struct, 'Entry') !== undefined,
        preview: preview !== undefined,
        previewOptions: preview !== undefined && preview.args.length > 0,
      }
    }),
    imports: statements.filter(ts.isImportDeclaration).flatMap(importOf),
    defaultExport: statements.some(exportsDefault),
    broken: parseDiagnostics.length > 0,
  }
}

function importOf({ moduleSpecifier, importClause }: TS.ImportDeclaration): Outline['imports'] {
  if (importClause?.isTypeOnly || !ts.isStringLiteral(moduleSpecifier)) return []
  const bindings = importClause?.namedBindings
  const named = bindings && ts.isNamedImports(bindings) ? bindings.elements : []
  return [{ specifier: moduleSpecifier.text, names: named.map((each) => (each.propertyName ?? each.name).text) }]
}

function exportsDefault(statement: TS.Statement): boolean {
  if (ts.isExportAssignment(statement)) return !statement.isExportEquals
  if (ts.isFunctionDeclaration(statement)) return hasKeyword(statement, ts.SyntaxKind.DefaultKeyword)
  const clause = ts.isExportDeclaration(statement) ? statement.exportClause : undefined
  return (
    clause !== undefined && ts.isNamedExports(clause) && clause.elements.some(({ name }) => name.text === 'default')
  )
}
