/** Puts values that make no sense into any component, and sees whether the engine keeps its head. */
import { PageError } from '../../core/index.ts'
import type { Chain } from '../attributes/chain.ts'
import { open } from '../page/open.ts'
import { allNodes } from '../page/page.fixture.ts'
import type { Page } from '../page/page.ts'
import type { SceneOptions } from '../page/settings.ts'
import { mountChildren, Recipe } from '../scene/element.ts'
import type { Scene, SceneContext } from '../scene/mount.ts'
import { state } from '../scene/state.ts'
import { currentParent } from '../tree/cursor.ts'
import { NodeElement } from '../tree/node-element.ts'
import { nodeTypeOf, vocabulary } from '../tree/node-type.ts'
import { components } from './registry.ts'

export type Call = readonly [method: string, ...args: unknown[]]

const MISSING_RESOURCE = { id: -1, type: 10002, params: ['app.float.none'], bundleName: '', moduleName: '' }

// biome-ignore format: a table
const JUNK: readonly unknown[] = [
  undefined, null, Number.NaN, Infinity, -Infinity, -1, -1e9, 0, 1e-9, 1e9, 1e300, -1e300, '12abc', '', 'nonsense', '#12',
  '-50%', '1e9%', true, {}, [], MISSING_RESOURCE,
]
const SENSE: readonly unknown[] = [0, 1, 1, 2, 2, 3, 4, 0.5, 10, 40, '50%', '#ff0000', 'ab', true, false, undefined]

export const pick = <T>(random: () => number, from: readonly T[]): T => from[Math.floor(random() * from.length)] as T

/** Junk, sense, or lists and options of them. Options make up each field when it is first read, whatever its name. */
export function anything(random: () => number, depth = 0): unknown {
  const roll = random() + depth * 0.17
  if (roll < 0.15) return Array.from({ length: pick(random, [1, 2, 2, 3, 16, 20]) }, () => anything(random, depth + 1))
  if (roll > 0.55) return pick(random, random() < 0.45 ? JUNK : SENSE)
  return new Proxy<Record<string | symbol, unknown>>(
    {},
    {
      get(made, name) {
        if (typeof name === 'string' && name !== 'toJSON' && !(name in made)) made[name] = anything(random, depth + 1)
        return made[name]
      },
    },
  )
}

function make(name: string, calls: () => readonly Call[], children: readonly Recipe[] = []): Recipe {
  const run = (chain: Chain): void => {
    for (const [method, ...args] of calls()) Reflect.apply(Reflect.get(chain, method), chain, args)
  }
  return new Recipe((parent) => {
    const block = children.length > 0 ? children : undefined
    const type = nodeTypeOf(name)
    const element: NodeElement = new NodeElement(
      parent,
      () => undefined,
      type,
      run,
      block && (() => mountChildren(block, currentParent() ?? element)),
    )
  })
}

const CHILD: Readonly<Record<string, string>> = {
  ContainerSpan: 'Span',
  Grid: 'GridItem',
  GridRow: 'GridCol',
  List: 'ListItem',
  ListItemGroup: 'ListItem',
  Menu: 'MenuItem',
  MenuItemGroup: 'MenuItem',
  Stepper: 'StepperItem',
  Tabs: 'TabContent',
  WaterFlow: 'FlowItem',
}
const PARENT: Readonly<Record<string, string>> = {
  ...Object.fromEntries(
    Object.entries(CHILD)
      .map(([parent, child]) => [child, parent])
      .reverse(),
  ),
  ContainerSpan: 'Text',
  ImageSpan: 'Text',
  ListItemGroup: 'List',
  NavDestination: 'Navigation',
  Span: 'Text',
}
const PICTURE = `data:image/svg+xml;base64,${btoa('<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"><circle r="8"/></svg>')}`
const SIZE = { width: 60, height: 40 }
const POINTS: Call = [
  'points',
  [
    [0, 0],
    [50, 5],
    [20, 30],
  ],
]

/** What makes each component show something. */
// biome-ignore format: a table
const SETUP: Readonly<Record<string, readonly Call[]>> = {
  AlphabetIndexer: [['$create', { arrayValue: ['A', 'B', 'C'], selected: 0 }], ['usingPopup', true]],
  Badge: [['$create', { count: 3, style: {} }]],
  DataPanel: [['$create', { values: [20, 30] }]],
  Gauge: [['$create', { value: 30 }]],
  Grid: [['$create'], ['columnsTemplate', '1fr 1fr']],
  Image: [['$create', PICTURE], ['size', SIZE]],
  ImageSpan: [['$create', PICTURE]],
  Line: [['$create', SIZE], ['endPoint', [50, 30]], ['stroke', 'red']],
  List: [['$create'], ['divider', { strokeWidth: 1 }]],
  MenuItem: [['$create', { content: 'ab' }]],
  Path: [['$create', { commands: 'M0 0L50 5L20 30Z' }], ['stroke', 'red']],
  Polygon: [['$create', SIZE], POINTS, ['stroke', 'red']],
  Polyline: [['$create', SIZE], POINTS, ['stroke', 'red']],
  Progress: [['$create', { value: 30 }]],
  Rating: [['$create', { rating: 2 }]],
  Select: [['$create', [{ value: 'a' }, { value: 'b' }]]],
  TextPicker: [['$create', { range: ['a', 'b', 'c'] }]],
  Toggle: [['$create', { type: 1, isOn: true }]],
  ...Object.fromEntries(['Circle', 'Ellipse', 'Rect'].map((name) => [name, [['$create', SIZE], ['stroke', 'red']]])),
  ...Object.fromEntries(['Button', 'Span', 'Text'].map((name) => [name, [['$create', 'ab cd ef']]])),
  ...Object.fromEntries(['TextArea', 'TextInput'].map((name) => [name, [['$create', { text: 'ab cd' }]]])),
}

const setupOf = (name: string): readonly Call[] => SETUP[name] ?? [['$create']]

function filled(name: string, calls: () => readonly Call[] = () => []): Recipe {
  const leaf = !nodeTypeOf(name).component.container || name === 'Text' || name === 'Button'
  const count = CHILD[name] || /Row|Column|Flex|Swiper|SideBar/.test(name) ? 3 : 1
  const children = leaf ? [] : Array.from({ length: count }, () => filled(CHILD[name] ?? 'Text'))
  return make(name, () => [...setupOf(name), ...calls()], children)
}

/** The components that a page can write. */
export const COMPONENTS: readonly string[] = components
  .map(({ name }) => name)
  .filter((name) => vocabulary.components.has(name))

/** The constructor, and each attribute that takes a value. */
export function methodsOf(name: string, own: boolean): string[] {
  const { component, declarations } = nodeTypeOf(name)
  const declared = [...declarations].filter(([, { kind }]) => kind === 'attribute' || kind === 'shorthand')
  const methods = declared
    .map(([method]) => method)
    .filter((method) => method in component.attributes === own && !/^on[A-Z]/.test(method))
  return [own ? '$create' : 'animation', ...methods]
}

async function inspect(page: Page): Promise<void> {
  await page.pixels()
  const faulty = allNodes(page.tree()).find(
    ({ rect }) => !Object.values(rect).every(Number.isFinite) || rect.width < 0 || rect.height < 0,
  )
  if (faulty) throw new Error(`${faulty.type} is at ${Object.values(faulty.rect)}`)
}

/** Shows the component with `calls`, touches it, and animates it to its plain form and back. Throws on a fault. */
export async function exercise(
  name: string,
  calls: readonly Call[],
  around = 'Column',
  options: SceneOptions = {},
): Promise<void> {
  const junk = state(true)
  const plain = calls.flatMap(([method]): Call[] => (method === '$create' ? [] : [[method, 2]]))
  const subject = filled(name, () => (junk.value ? calls : plain))
  const parent = PARENT[name]
  const inner = parent ? make(parent, () => setupOf(parent), [subject]) : subject
  let context: SceneContext | undefined
  const scene = (given: SceneContext): Recipe => {
    context = given
    return make(around, () => setupOf(around), [inner])
  }
  const page = await open(scene as unknown as Scene, {
    size: { width: 120, height: 120 },
    density: 1,
    onWarning() {},
    ...options,
  })
  try {
    await inspect(page)
    await page.do('click 12,8', 'drag 20,20 -15,-15 20', 'key Tab')
    for (const next of [false, true]) {
      context?.animateTo({ duration: 100 }, () => {
        junk.value = next
      })
      await page.wait(50)
      await inspect(page)
    }
  } catch (error) {
    throw error instanceof PageError && error.cause ? error.cause : error
  } finally {
    await page.close()
  }
}
