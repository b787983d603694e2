import { extname } from 'node:path'
import { type TS, ts } from './typescript.ts'
import type { Vocabulary } from './vocabulary.ts'

/** What the parser needs in order to read ArkTS, and what the emitter needs in order to write CommonJS. */
export function compilerOptions(vocabulary: Vocabulary): TS.CompilerOptions {
  const components = [...vocabulary.components.keys()]
  return {
    target: ts.ScriptTarget.ES2021,
    module: ts.ModuleKind.CommonJS,
    moduleDetection: ts.ModuleDetectionKind.Force,
    alwaysStrict: true,
    experimentalDecorators: true,
    useDefineForClassFields: false,
    isolatedModules: true,
    preserveValueImports: true,
    sourceMap: true,
    removeComments: true,
    noLib: true,
    noResolve: true,
    types: [],
    allowNonTsExtensions: true,
    skipDefaultLibCheck: true,
    suppressOutputPathCheck: true,
    ets: {
      components,
      customComponent: 'CustomComponent',
      render: { method: ['build', 'pageTransition'], decorator: ['Builder', 'LocalBuilder'] },
      extend: {
        decorator: ['Extend', 'AnimatableExtend'],
        components: components.map((name) => ({ name, type: `${name}Attribute`, instance: `${name}Instance` })),
      },
      styles: {
        decorator: 'Styles',
        component: { name: 'Common', type: 'T', instance: 'CommonInstance' },
        property: 'stateStyles',
      },
      syntaxComponents: {
        paramsUICallback: ['ForEach', 'LazyForEach'],
        attrUICallback: [{ name: 'Repeat', attributes: ['each', 'template'] }],
      },
      concurrent: { decorator: 'Concurrent' },
      libs: [],
      emitDecorators: [],
      propertyDecorators: [],
    },
  }
}

/** A source file with what the parser adds to it but its typings leave out. */
export interface ParsedFile extends TS.SourceFile {
  readonly parseDiagnostics: readonly TS.DiagnosticWithLocation[]
}

export function parse(file: string, source: string, options: TS.CompilerOptions): ParsedFile {
  const ets = extname(file).toLowerCase() === '.ets'
  const kind = ets ? ts.ScriptKind.ETS : ts.ScriptKind.TS
  const parsed = ts.createSourceFile(ets ? 'page.ets' : 'page.ts', source, ts.ScriptTarget.Latest, true, kind, options)
  // With `skipDefaultLibCheck` this skips type checking, which is slow and which emitting does not need.
  parsed.hasNoDefaultLib = true
  return parsed as ParsedFile
}

/** True for a node that the parser made up, such as the receiver of a chain that starts with a dot. */
export function isVirtual(node: TS.Node): boolean {
  return (node as { virtual?: boolean }).virtual === true
}

export interface Decoration {
  readonly name: string
  readonly args: readonly TS.Expression[]
  readonly node: TS.Decorator
}

export function decorationsOf(node: TS.Node): Decoration[] {
  return ts.getAllDecorators(node).map((decorator) => {
    const { expression } = decorator
    return ts.isCallExpression(expression)
      ? { name: expression.expression.getText(), args: expression.arguments, node: decorator }
      : { name: expression.getText(), args: [], node: decorator }
  })
}

export function findDecoration(node: TS.Node, ...names: string[]): Decoration | undefined {
  return decorationsOf(node).find(({ name }) => names.includes(name))
}

/** The keywords before a declaration, without its decorators. */
export function keywordsOf(node: TS.HasModifiers | TS.StructDeclaration): TS.Modifier[] {
  return [...(node.modifiers ?? [])].filter(ts.isModifier)
}

export function hasKeyword(node: TS.HasModifiers, kind: TS.SyntaxKind): boolean {
  return keywordsOf(node).some((keyword) => keyword.kind === kind)
}

/** Calls `visit` for `root` and all below it, except below a node for which it returns false. */
export function walk(root: TS.Node, visit: (node: TS.Node) => boolean | undefined): void {
  if (visit(root) !== false) ts.forEachChild(root, (child) => walk(child, visit))
}
