/** Finds the `@Styles`, `@Extend` and `@AnimatableExtend` functions of a file and checks how they are declared. */
import { didYouMean } from '../core/index.ts'
import { type Decoration, findDecoration, hasKeyword, walk } from './parse.ts'
import { type TS, ts } from './typescript.ts'
import type { Unit } from './unit.ts'

interface Extension {
  readonly name: string
  readonly component: string
  readonly animatable: boolean
  /** The name of the emitted function. Two components may have extensions of one name. */
  readonly emittedName: string
}

export interface ReusableStyles {
  readonly globalStyles: ReadonlySet<string>
  readonly extensions: ReadonlyMap<TS.Node, Extension>
}

export function collectReusableStyles(unit: Unit): ReusableStyles {
  const globalStyles = new Set<string>()
  const extensions = new Map<TS.Node, Extension>()
  walk(unit.file, (node) => {
    const decoration = findDecoration(node, 'Styles', 'Extend', 'AnimatableExtend')
    if (!decoration) return
    const global = ts.isFunctionDeclaration(node) && node.parent === unit.file ? node : undefined
    if (global && decoration.name !== 'AnimatableExtend') checkNotExported(unit, global, decoration)
    if (decoration.name === 'Styles') {
      checkStyles(unit, node, decoration)
      if (global?.name) globalStyles.add(global.name.text)
    } else if (global) {
      const extension = readExtension(unit, global, decoration)
      if (extension) extensions.set(node, extension)
    } else {
      const message = `@${decoration.name} can be defined only globally, outside any struct. Move it to the top level of the file.`
      unit.error(decoration.node, 'extend-not-global', message)
    }
  })
  return { globalStyles, extensions }
}

function checkStyles(unit: Unit, node: TS.Node, decoration: Decoration): void {
  const placed =
    (ts.isFunctionDeclaration(node) && node.parent === unit.file) ||
    (ts.isMethodDeclaration(node) && ts.isStructDeclaration(node.parent))
  if (!placed) {
    const message = "@Styles goes on a top-level function, or on a struct's method, written without 'function'."
    unit.error(decoration.node, 'styles-misplaced', message)
  } else if (node.parameters[0]) {
    const message = '@Styles cannot have parameters. To pass a value, use @Extend or an AttributeModifier.'
    unit.error(node.parameters[0], 'styles-parameter', message)
  }
}

function checkNotExported(unit: Unit, node: TS.FunctionDeclaration, decoration: Decoration): void {
  const names = (candidate: TS.Node): boolean => ts.isIdentifier(candidate) && candidate.text === node.name?.text
  const exports: TS.Node[] = hasKeyword(node, ts.SyntaxKind.ExportKeyword) ? [node.name ?? node] : []
  for (const other of unit.file.statements) {
    if (ts.isExportAssignment(other) && names(other.expression)) exports.push(other.expression)
    if (ts.isExportDeclaration(other) && !other.moduleSpecifier && other.exportClause) {
      const specifiers = ts.isNamedExports(other.exportClause) ? other.exportClause.elements : []
      exports.push(...specifiers.filter((specifier) => names(specifier.propertyName ?? specifier.name)))
    }
  }
  const message = `@${decoration.name} can be used only in its own file and cannot be exported. To share styles between files, use an AttributeModifier.`
  for (const at of exports) unit.error(at, `${decoration.name.toLowerCase()}-exported`, message)
}

function readExtension(unit: Unit, node: TS.FunctionDeclaration, decoration: Decoration): Extension | undefined {
  const component = decoration.args[0]?.getText() ?? ''
  if (!unit.vocabulary.components.has(component)) {
    const hint = didYouMean(component, unit.vocabulary.components.keys())
    const message = `@${decoration.name} takes the name of a built-in component, as in @${decoration.name}(Text).${hint}`
    unit.error(decoration.args[0] ?? decoration.node, 'extend-component', message)
    return undefined
  }
  const animatable = decoration.name === 'AnimatableExtend'
  if (animatable) checkAnimatable(unit, node)
  const name = node.name?.text ?? ''
  return { name, component, animatable, emittedName: `__${component}_${name}` }
}

/** Refuses the types that are wrong by their syntax alone. The engine checks each value that is passed. */
function checkAnimatable(unit: Unit, node: TS.FunctionDeclaration): void {
  const { StringKeyword, BooleanKeyword, BigIntKeyword, ArrayType, TupleType, FunctionType } = ts.SyntaxKind
  const type = node.parameters[0]?.type
  const wrong =
    type && [StringKeyword, BooleanKeyword, BigIntKeyword, ArrayType, TupleType, FunctionType].includes(type.kind)
  if (wrong || node.parameters.length !== 1) {
    const message = '@AnimatableExtend takes one parameter: a number, or a type that implements AnimatableArithmetic.'
    unit.error(wrong ? type : (node.parameters[1] ?? node.name ?? node), 'animatable-value', message)
  }
}
