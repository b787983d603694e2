/**
 * Rewrites core/arkui-names.json and core/enums.ts, the tables of which names ArkUI has.
 *
 * Usage: tsx scripts/catalog.ts <folder of the SDK's component typings (api/@internal/component/ets)>
 */
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'ohos-typescript'

type Members = Record<string, number | string>

const words = (name: string): string => name.replace(/(?<=.)[A-Z]/g, '-$&').toLowerCase()
const counted = (names: string, first = 0): Members =>
  Object.fromEntries(names.split(' ').map((name, index) => [name, first + index]))

/** Where the engine's run-time values differ from the ordinals in the typings. Pages print and mix these. */
const RUN_TIME: Record<string, Members | ((member: string) => string)> = {
  Color: {
    White: '#ffffffff',
    Black: '#ff000000',
    Blue: '#ff0000ff',
    Brown: '#ffa52a2a',
    Gray: '#ff808080',
    Green: '#ff008000',
    Grey: '#ff808080',
    Orange: '#ffffa500',
    Pink: '#ffffc0cb',
    Red: '#ffff0000',
    Yellow: '#ffffff00',
    Transparent: '#00000000',
  },
  Curve: words,
  FontWeight: words,
  PlayMode: words,
  Direction: String,
  TransitionType: String,
  TextAlign: counted('Start Center End'),
  BorderStyle: counted('Solid Dashed Dotted'),
  ButtonType: counted('Normal Capsule Circle'),
  ImageFit: { ...counted('Fill Contain Cover Auto'), ScaleDown: 6 },
  FlexAlign: { ...counted('Start Center End', 1), ...counted('SpaceBetween SpaceAround SpaceEvenly', 6) },
  ItemAlign: counted('Auto Start Center End Stretch Baseline'),
  HorizontalAlign: counted('Start Center End', 1),
  VerticalAlign: counted('Top Center Bottom', 1),
  LineCapStyle: counted('Butt Round Square'),
  PanDirection: { None: 0, Left: 1, Right: 2, Horizontal: 3, Up: 4, Down: 8, Vertical: 12, All: 15 },
}

/** Rendering control and gestures, which the typings declare like components. */
const NOT_COMPONENTS = /^(ForEach|LazyForEach|Repeat|Common|GestureGroup|\w+Gesture)$/

function constant(node: ts.Expression): number | string {
  if (ts.isStringLiteral(node)) return node.text
  if (ts.isBinaryExpression(node)) return Number(constant(node.left)) << Number(constant(node.right))
  return Number(node.getText())
}

function enumMembers(node: ts.EnumDeclaration): Members {
  const runTime = RUN_TIME[node.name.text] ?? {}
  const members: Members = {}
  let next = 0
  for (const member of node.members) {
    const name = member.name.getText()
    const declared = member.initializer ? constant(member.initializer) : next
    next = Number(declared) + 1
    members[name] = typeof runTime === 'function' ? runTime(name) : (runTime[name] ?? declared)
  }
  return members
}

const folder = process.argv[2]
if (!folder) throw new Error('Usage: tsx scripts/catalog.ts <folder of component typings>')

const classes = new Map<string, { base: string | undefined; methods: string[] }>()
const constants = new Map<string, string>()
const enums = new Map<string, Members>()
const globals = new Set<string>()

for (const file of readdirSync(folder).sort()) {
  const source = ts.createSourceFile(file, readFileSync(join(folder, file), 'utf8'), ts.ScriptTarget.Latest, true)
  for (const node of source.statements) {
    if (ts.isEnumDeclaration(node)) enums.set(node.name.text, enumMembers(node))
    else if (ts.isVariableStatement(node)) {
      for (const { name, type } of node.declarationList.declarations)
        constants.set(name.getText(), type?.getText() ?? '')
    } else if ((ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node)) && node.name) {
      const base = node.heritageClauses?.find((clause) => clause.token === ts.SyntaxKind.ExtendsKeyword)?.types[0]
      const methods = [...node.members].flatMap((each) =>
        ts.isMethodDeclaration(each) || ts.isMethodSignature(each) ? [each.name.getText()] : [],
      )
      classes.set(node.name.text, { base: base?.expression.getText(), methods })
      if (ts.isClassDeclaration(node)) globals.add(node.name.text)
    } else if (ts.isFunctionDeclaration(node) && node.name) globals.add(node.name.text)
    else if (ts.isModuleDeclaration(node) && ts.isIdentifier(node.name)) globals.add(node.name.text)
  }
}

function methodsOf(name: string | undefined): string[] {
  const found = name === undefined || name === 'CommonMethod' ? undefined : classes.get(name)
  return found ? [...found.methods, ...methodsOf(found.base)] : []
}

function attributeClassOf(component: string): string | undefined {
  const candidates = [`${component}Attribute`, component.replace(/Component$/, 'Attribute'), `${component}Interface`]
  return candidates.find((name) => name !== component && classes.has(name))
}

const list = (names: Iterable<string>): string => [...new Set(names)].sort().join(' ')
const components = [...constants].filter(([name, type]) => type === `${name}Interface` && !NOT_COMPONENTS.test(name))
for (const name of constants.keys()) if (/^(GestureGroup|\w+Gesture)$/.test(name)) globals.add(name)
const names = {
  universal: list(classes.get('CommonMethod')?.methods ?? []),
  components: Object.fromEntries(components.map(([name]) => [name, list(methodsOf(attributeClassOf(name)))])),
  decorators: list([...constants].filter(([, type]) => type.includes('Decorator')).map(([name]) => name)),
  globals: list([...globals].filter((name) => !/(Attribute|Method)$/.test(name))),
}

const core = join(import.meta.dirname, '../core')
writeFileSync(join(core, 'arkui-names.json'), `${JSON.stringify(names, null, 2)}\n`)
writeFileSync(
  join(core, 'enums.ts'),
  [
    "// ArkUI's enums, with their run-time values. Written by scripts/catalog.ts.",
    ...[...enums].sort().map(([name, members]) => `export const ${name} = ${JSON.stringify(members)} as const`),
    '',
  ].join('\n'),
)
