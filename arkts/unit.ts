import type { Diagnostic } from '../core/index.ts'
import { type ParsedFile, walk } from './parse.ts'
import { type TS, ts } from './typescript.ts'
import type { Vocabulary } from './vocabulary.ts'

/** A diagnostic that does not know its file yet, so that it can be cached by content. */
export interface Problem extends Pick<Diagnostic, 'severity' | 'code' | 'message'> {
  readonly line: number
  readonly column: number
}

/** One file under compilation: its tree, its names, and the problems found so far. */
export class Unit {
  readonly file: ParsedFile
  readonly vocabulary: Vocabulary
  readonly problems: Problem[] = []
  /** Every name that the file declares or imports, in any scope. */
  readonly declared = new Set<string>()
  /** The names that it declares or imports at the top level, which hide built-in components. */
  readonly topLevel = new Set<string>()

  constructor(file: ParsedFile, vocabulary: Vocabulary) {
    this.file = file
    this.vocabulary = vocabulary
    walk(file, (node) => {
      const name = bindingName(node)
      if (name === undefined) return
      this.declared.add(name)
      if (node.parent === file || ts.findAncestor(node, ts.isImportDeclaration)) this.topLevel.add(name)
    })
  }

  get failed(): boolean {
    return this.problems.some((problem) => problem.severity === 'error')
  }

  /** Line and column, from 1, of a node or an offset. */
  position(at: TS.Node | number): [line: number, column: number] {
    const offset = typeof at === 'number' ? at : at.getStart(this.file)
    const { line, character } = this.file.getLineAndCharacterOfPosition(offset)
    return [line + 1, character + 1]
  }

  error(at: TS.Node | number, code: string, message: string): void {
    this.report('error', at, code, message)
  }

  warn(at: TS.Node, code: string, message: string): void {
    this.report('warning', at, code, message)
  }

  private report(severity: Problem['severity'], at: TS.Node | number, code: string, message: string): void {
    const [line, column] = this.position(at)
    if (this.problems.some((known) => known.line === line && known.column === column && known.code === code)) return
    this.problems.push({ severity, code, message, line, column })
  }
}

function bindingName(node: TS.Node): string | undefined {
  const binds =
    ts.isStructDeclaration(node) ||
    ts.isClassDeclaration(node) ||
    ts.isFunctionDeclaration(node) ||
    ts.isVariableDeclaration(node) ||
    ts.isParameter(node) ||
    ts.isBindingElement(node) ||
    ts.isImportClause(node) ||
    ts.isImportSpecifier(node) ||
    ts.isNamespaceImport(node)
  return binds && node.name && ts.isIdentifier(node.name) ? node.name.text : undefined
}
