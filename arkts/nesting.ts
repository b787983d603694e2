/**
 * Which components may stand in which, as the device's compiler has it. Like that, it judges only the built-in
 * components that are written in a block, not what a builder or a custom component holds.
 */
import { splitChain } from './chain.ts'
import { type TS, ts } from './typescript.ts'
import type { Unit } from './unit.ts'

const setOf = (names: string): ReadonlySet<string> => new Set(names.split(' '))
const tableOf = (rows: Record<string, string>): ReadonlyMap<string, ReadonlySet<string>> =>
  new Map(Object.entries(rows).map(([name, names]) => [name, setOf(names)]))

const CHILDLESS = setOf(
  'AlphabetIndexer Blank CalendarPicker Circle Divider Ellipse Image ImageAnimator ImageSpan Line LoadingProgress ' +
    'Marquee NodeContainer Path PatternLock Polygon Polyline Progress Radio Rect RichEditor RichText Search Slider ' +
    'Span SymbolGlyph SymbolSpan TextArea TextInput Video Web',
)

const ONE_CHILD = setOf(
  'Button FlowItem Gauge GridCol GridItem ListItem Navigator Refresh Scroll ScrollBar StepperItem TabContent WithTheme',
)

const CHILDREN = tableOf({
  ContainerSpan: 'Span ImageSpan',
  Grid: 'GridItem',
  GridRow: 'GridCol',
  List: 'ListItem ListItemGroup',
  ListItemGroup: 'ListItem',
  Menu: 'MenuItem MenuItemGroup',
  MenuItemGroup: 'MenuItem',
  Shape: 'Rect Path Circle Ellipse Polyline Polygon Image Text Column Row Shape',
  Stepper: 'StepperItem',
  Tabs: 'TabContent',
  Text: 'Span ImageSpan ContainerSpan SymbolSpan',
  WaterFlow: 'FlowItem',
})

const PARENTS = tableOf({
  Blank: 'Row Column Flex',
  ContainerSpan: 'Text',
  FlowItem: 'WaterFlow',
  GridCol: 'GridRow',
  GridItem: 'Grid',
  ImageSpan: 'Text ContainerSpan',
  ListItem: 'List ListItemGroup',
  ListItemGroup: 'List',
  Span: 'Text ContainerSpan RichEditor',
  StepperItem: 'Stepper',
  SymbolSpan: 'Text',
  TabContent: 'Tabs',
})

interface Child {
  readonly name: string
  readonly node: TS.Node
  /** The most built-in components that come before it in the block, whichever way each `if` goes. */
  readonly place: number
}

/** Adds the built-in components in `node` to `found`, from `place` on, and gives the place after them. */
function gather(node: TS.Node | undefined, place: number, found: Child[], unit: Unit): number {
  if (!node) return place
  if (ts.isBlock(node)) return node.statements.reduce((next, inner) => gather(inner, next, found, unit), place)
  if (ts.isIfStatement(node))
    return Math.max(...[node.thenStatement, node.elseStatement].map((branch) => gather(branch, place, found, unit)))
  const { head } = splitChain(ts.isExpressionStatement(node) ? node.expression : (node as TS.Expression))
  if (!(ts.isCallExpression(head) || ts.isEtsComponentExpression(head)) || !ts.isIdentifier(head.expression))
    return place
  const name = head.expression.text
  if (name === 'ForEach' || name === 'LazyForEach') {
    const build = head.arguments[1]
    // A loop counts as several.
    return gather(build && ts.isArrowFunction(build) ? build.body : undefined, place + 1, found, unit)
  }
  if (unit.topLevel.has(name) || !unit.vocabulary.components.has(name)) return place
  found.push({ name, node: head, place })
  return place + 1
}

const either = (names: ReadonlySet<string>): string => [...names].join(', ').replace(/, (\w+)$/, ' or $1')

function faultOf(parent: string, { name, place }: Child): string | undefined {
  const [children, parents] = [CHILDREN.get(parent), PARENTS.get(name)]
  // Later versions let scrolling containers hold these.
  if (name.startsWith('Lazy')) return undefined
  if (children && !children.has(name)) return `${parent} takes only ${either(children)}, not ${name}.`
  if (parents && !parents.has(parent)) return `${name} goes only in ${either(parents)}, not in ${parent}.`
  return place > 0 && ONE_CHILD.has(parent) ? `${parent} takes only one child.` : undefined
}

/** Warns, since there is still a picture to draw, and the rules differ between versions of the SDK. */
export function checkNesting(parent: string, call: TS.EtsComponentExpression, unit: Unit): void {
  if (!call.body) return
  const warn = (at: TS.Node, fault: string): void =>
    unit.warn(at, 'invalid-child', `${fault} The device's compiler refuses this.`)
  if (CHILDLESS.has(parent)) {
    warn(call, `${parent} takes no children.`)
    return
  }
  const found: Child[] = []
  gather(call.body, 0, found, unit)
  const [label] = call.arguments
  if (parent === 'Button' && found.length > 0 && label && ts.isStringLiteral(label))
    warn(call, 'A Button with a label takes no children.')
  for (const child of found) {
    const fault = faultOf(parent, child)
    if (fault) warn(child.node, fault)
  }
}
