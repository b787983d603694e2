/**
 * Makes the published types from tsc's declarations: one file for each entry, which holds only the declarations that
 * its exports reach, and needs neither Node.js's types nor a library's.
 */

import { spawnSync } from 'node:child_process'
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
// The compiler that the project is built with has no stable API.
import ts from 'ohos-typescript'
import build from '../tsconfig.build.json' with { type: 'json' }

/** The only packages whose types the public API shows. */
const PUBLIC_PACKAGES = new Set(['vitest', 'vitest/node'])

/** Globals that Node.js's types and the DOM's both have. */
const HOST_GLOBALS = new Set(['globalThis', 'URL'])

/** Classes that attributes accept from an `.ets` page, and of which a scene can get no instance. */
const OUT_OF_REACH = new Set(['PixelMap', 'ColorFilter', 'DrawingColorFilter', 'LinearGradient'])

/** Globals that a user may lack: Buffer comes with Node.js's types, and NoInfer with TypeScript 5.4. */
const STAND_INS = `
type Buffer = typeof globalThis extends { Buffer: { alloc(size: number): infer Bytes } } ? Bytes : Uint8Array;
type NoInfer<T> = [T][T extends unknown ? 0 : never];`

const { factory, SyntaxKind } = ts
const WHOLE_TYPES =
  ts.NodeBuilderFlags.NoTruncation |
  ts.NodeBuilderFlags.UseAliasDefinedOutsideCurrentScope |
  ts.NodeBuilderFlags.UseSingleQuotesForStringLiteralType

function programOf(folder: string, entries: readonly string[]): ts.Program {
  const options = {
    strict: true,
    lib: ['lib.es2022.d.ts'],
    types: [],
    moduleResolution: ts.ModuleResolutionKind.NodeJs,
  }
  const standIns = join(folder, 'stand-ins.d.ts')
  const host = ts.createCompilerHost(options, true)
  host.readFile = (file) =>
    // Typed arrays take a type argument only from TypeScript 5.7 on.
    join(file) === standIns
      ? STAND_INS
      : readFileSync(file, 'utf8').replace(/(Array|Buffer)<ArrayBuffer(?:Like)?>/g, '$1')
  host.resolveModuleNames = (names, from) =>
    names.map((name) =>
      name.startsWith('.')
        ? { resolvedFileName: join(from, '..', name.replace(/\.[jt]s$/, '.d.ts')), extension: ts.Extension.Dts }
        : undefined,
    )
  return ts.createProgram([standIns, ...entries], options, host)
}

function statementOf(declaration: ts.Node): ts.Node {
  return ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration
}

const isTopLevel = (declaration: ts.Node): boolean =>
  !ts.isSourceFile(declaration) && ts.isSourceFile(statementOf(declaration).parent)

/** A member whose name starts with `$` is for the engine alone. */
function isHidden(member: ts.ClassElement): boolean {
  if (!member.name) return false
  const flags = ts.getCombinedModifierFlags(member)
  return member.name.getText().startsWith('$') || (flags & ts.ModifierFlags.NonPublicAccessibilityModifier) !== 0
}

/** The `typeof x` of `const name: typeof x`. */
function copiedBy(declaration: ts.Node | undefined): ts.TypeQueryNode | undefined {
  const type = declaration && ts.isVariableDeclaration(declaration) ? declaration.type : undefined
  return type && ts.isTypeQueryNode(type) ? type : undefined
}

/** The declarations that one entry reaches, each under a name of its own. */
class Bundle {
  private readonly program: ts.Program
  private readonly checker: ts.TypeChecker
  private readonly printer = ts.createPrinter({ newLine: ts.NewLineKind.LineFeed })
  private readonly names = new Map<ts.Symbol, string>()
  private readonly imports = new Set<string>()
  /** The names through which each declaration was first reached. */
  private readonly trails = new Map<string, string>()
  private trail = ''
  /** The export that stands for a constant of which it is a copy. */
  private readonly copies = new Map<ts.Symbol, ts.Symbol>()

  constructor(program: ts.Program) {
    this.program = program
    this.checker = program.getTypeChecker()
  }

  write(entry: ts.SourceFile): string {
    const exported = this.checker.getExportsOfModule(this.checker.getSymbolAtLocation(entry) as ts.Symbol)
    const exports = exported.map((symbol) => {
      const target = this.target(symbol)
      const local = this.need(target, symbol.name === 'default' ? undefined : symbol.name)
      const copied = copiedBy(target.valueDeclaration)
      const original = copied && this.checker.getSymbolAtLocation(copied.exprName)
      if (original) this.copies.set(this.target(original), target)
      const keyword = symbol.declarations?.some(ts.isTypeOnlyImportOrExportDeclaration) ? 'type ' : ''
      return local === symbol.name ? `${keyword}${local}` : `${keyword}${local} as ${symbol.name}`
    })
    const texts = entry.statements.filter(ts.isModuleDeclaration).map((augmentation) => {
      this.imports.add(`import '${augmentation.name.text}';`)
      return this.print(augmentation)
    })
    // Printing adds to the names.
    for (const [symbol, name] of this.names) {
      this.trail = this.trails.get(name) ?? ''
      for (const declaration of symbol.declarations ?? []) texts.push(this.print(statementOf(declaration), name))
    }
    return `${[...this.imports, ...texts, `export {\n    ${exports.join(',\n    ')}\n};`].join('\n')}\n`
  }

  private target(symbol: ts.Symbol): ts.Symbol {
    const isAlias = symbol.flags & ts.SymbolFlags.Alias
    return this.checker.getExportSymbolOfSymbol(isAlias ? this.checker.getAliasedSymbol(symbol) : symbol)
  }

  private need(symbol: ts.Symbol, wanted?: string): string {
    let name = this.names.get(symbol)
    if (name !== undefined) return name
    const stem = wanted ?? ts.getNameOfDeclaration(symbol.declarations?.[0])?.getText() ?? symbol.name
    const taken = new Set(this.names.values())
    name = stem
    for (let count = 2; taken.has(name); count++) name = `${stem}${count}`
    this.names.set(symbol, name)
    this.trails.set(name, `${this.trail}${name} → `)
    return name
  }

  /** What a name in a type is called in the bundle. */
  private rename(name: ts.EntityName): ts.EntityName {
    const last = ts.isQualifiedName(name) ? name.right : name
    // A name that the checker wrote carries its symbol.
    const found: ts.Symbol | undefined =
      last.pos < 0 ? Reflect.get(last, 'symbol') : this.checker.getSymbolAtLocation(last)
    const from = found?.declarations?.map((each) => ts.findAncestor(each, ts.isImportDeclaration))[0]?.moduleSpecifier
    if (from && ts.isStringLiteral(from) && PUBLIC_PACKAGES.has(from.text)) {
      this.imports.add(`import type { ${last.text} } from '${from.text}';`)
      return name
    }
    const symbol = found && this.target(found)
    const declaration = symbol?.declarations?.[0]
    if (!symbol || !declaration) {
      if (HOST_GLOBALS.has(last.text)) return name
      throw new Error(`The public types reach a library's: ${this.trail}${last.text}. Is an @internal missing?`)
    }
    if (this.program.isSourceFileDefaultLibrary(declaration.getSourceFile())) return name
    if (OUT_OF_REACH.has(symbol.name)) return factory.createIdentifier('never')
    if (isTopLevel(declaration)) return factory.createIdentifier(this.need(this.copies.get(symbol) ?? symbol))
    return ts.isQualifiedName(name) ? factory.createQualifiedName(this.rename(name.left), name.right.text) : name
  }

  /** A table of tables or of argument lists, written out. */
  private resolve(type: ts.Type, at: ts.Node): ts.TypeNode {
    if (!((type as ts.ObjectType).objectFlags & ts.ObjectFlags.Mapped)) {
      return this.checker.typeToTypeNode(type, undefined, WHOLE_TYPES) as ts.TypeNode
    }
    const members = type.getProperties().map((property) => {
      const value = this.resolve(this.checker.getTypeOfSymbolAtLocation(property, at), at)
      return factory.createPropertySignature(undefined, property.name, undefined, value)
    })
    return factory.createTypeLiteralNode(members)
  }

  private print(statement: ts.Node, name?: string): string {
    const own = ts.isVariableStatement(statement) ? statement.declarationList.declarations[0] : statement
    const ownName = ts.getNameOfDeclaration(own as ts.Declaration)
    const isTagged = ts.getJSDocTags(statement).some(({ tagName }) => tagName.text === 'resolved')
    const resolved = isTagged && ts.isTypeAliasDeclaration(statement) ? statement.type : copiedBy(own)
    const transformer: ts.TransformerFactory<ts.Node> = (context) => {
      const visit = (node: ts.Node): ts.Node | undefined => {
        const { parent } = node
        if (node === ownName && name) return factory.createIdentifier(name)
        if (node.kind === SyntaxKind.ExportKeyword || node.kind === SyntaxKind.DeclareKeyword) return undefined
        if (node.kind === SyntaxKind.DefaultKeyword) return undefined
        if (ts.isClassElement(node) && parent && ts.isClassDeclaration(parent) && isHidden(node)) return undefined
        if (resolved && node === resolved) {
          return visit(this.resolve(this.checker.getTypeFromTypeNode(resolved), node))
        }
        const within = (types?: readonly ts.TypeNode[]) => types?.map((type) => visit(type) as ts.TypeNode)
        if (ts.isTypeReferenceNode(node)) {
          return factory.createTypeReferenceNode(this.rename(node.typeName), within(node.typeArguments))
        }
        if (ts.isTypeQueryNode(node)) return factory.createTypeQueryNode(this.rename(node.exprName))
        if (ts.isImportTypeNode(node)) {
          if (!node.qualifier) throw new Error(`The public types reach a whole module, in the declaration of ${name}.`)
          const renamed = this.rename(node.qualifier)
          return node.isTypeOf
            ? factory.createTypeQueryNode(renamed)
            : factory.createTypeReferenceNode(renamed, within(node.typeArguments))
        }
        if (
          ts.isIdentifier(node) &&
          parent &&
          (ts.isExpressionWithTypeArguments(parent) || ts.isComputedPropertyName(parent))
        ) {
          return this.rename(node)
        }
        return ts.visitEachChild(node, visit, context)
      }
      return (root) => visit(root) as ts.Node
    }
    const [changed = statement] = ts.transform(statement, [transformer]).transformed
    const text = this.printer.printNode(ts.EmitHint.Unspecified, changed, statement.getSourceFile())
    const comment = /^(?:\/\*[\s\S]*?\*\/\s*)*/.exec(text)?.[0] ?? ''
    return `${isTagged ? '' : comment}declare ${text.slice(comment.length)}`
  }
}

/** Leaves in `folder` a declaration file for each entry, at its source's path. */
export function writeTypes(folder: string): void {
  const root = fileURLToPath(new URL('..', import.meta.url))
  // By path, because ohos-typescript also has a `tsc` bin.
  const tsc = [
    join(root, 'node_modules/typescript/bin/tsc'),
    '-p',
    'tsconfig.build.json',
    '--noCheck',
    '--outDir',
    folder,
  ]
  const { status, stdout } = spawnSync(process.execPath, tsc, { cwd: root, encoding: 'utf8' })
  if (status !== 0) throw new Error(`The sources do not compile:\n${stdout}`)
  const files = build.files.map((source) => join(folder, source.replace(/\.ts$/, '.d.ts')))
  const program = programOf(folder, files)
  const texts = files.map((file) => new Bundle(program).write(program.getSourceFile(file) as ts.SourceFile))
  rmSync(folder, { recursive: true })
  for (const [index, file] of files.entries()) {
    mkdirSync(dirname(file), { recursive: true })
    writeFileSync(file, texts[index] as string)
  }
}
