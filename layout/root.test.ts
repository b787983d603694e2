import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { type Axis, HORIZONTAL, layoutRoot, VERTICAL } from './index.ts'
import {
  blank,
  boxOf,
  column,
  edges,
  flex,
  leaf,
  len,
  limits,
  type Options,
  plainBox,
  row,
  show,
  sides,
  size,
  stack,
  type TestNode,
  text,
  WINDOW,
  wrap,
} from './tree.fixture.ts'

const runsIn = (node: TestNode): number => node.all().reduce((sum, { runs }) => sum + runs, 0)

/** The nodes whose algorithm runs, and those that move, when `change` is laid out. */
function workOf(page: TestNode, change: () => void): { ran: TestNode[]; moved: TestNode[] } {
  for (const node of page.all()) Object.assign(node, { runs: 0, moves: 0 })
  change()
  layoutRoot(page, WINDOW)
  return { ran: page.all().filter(({ runs }) => runs > 0), moved: page.all().filter(({ moves }) => moves > 0) }
}

/** How often the busiest node runs when `nest` is applied 30 times around a text. */
function mostRuns(nest: (inner: TestNode, level: number) => TestNode): number {
  let node = text(20)
  for (let level = 0; level < 30; level++) node = nest(node, level)
  return Math.max(
    ...show(node)
      .all()
      .map(({ runs }) => runs),
  )
}

describe('work', () => {
  test('a clean tree runs nothing and moves nothing', () => {
    const page = show(flex({ alignItems: 'Stretch' }, text(300), column({}, text(300))))
    expect(workOf(page, () => {})).toEqual({ ran: [], moved: [] })
  })

  test('a clean subtree moves as a whole without running', () => {
    const first = leaf(10, 10)
    const second = row({}, text(20), text(30))
    const list = column({}, first, second)
    const page = show(list)
    const { ran, moved } = workOf(page, () => first.set(size(10, 25)))
    expect(ran).toEqual([page, list, first])
    expect(moved).toEqual([list, first, second])
  })

  test('dirt stops at a node whose size is settled', () => {
    const label = text(20)
    const line = row({}, label)
    const card = column(size(100, 100), line)
    const page = show(column({}, card, text(40)))
    expect(workOf(page, () => label.set({ padding: edges(5) })).ran).toEqual([card, line, label])
    expect(boxOf(line)).toEqual([35, 0, 30, 20])
  })

  test('it goes on where a baseline was read', () => {
    const label = text(10, 10)
    const other = text(10, 10)
    const page = show(flex({ alignItems: 'Baseline' }, stack(size(50, 50), label), other))
    workOf(page, () => label.set({ padding: edges({ top: 7 }) }))
    expect(boxOf(other)[1]).toBe(7)
  })

  const turn = (level: number): Axis => (level % 2 === 0 ? HORIZONTAL : VERTICAL)
  test.each<[string, (inner: TestNode, level: number) => TestNode]>([
    ['plainly', (inner) => flex({ padding: edges(1) }, inner)],
    ['shrinking', (inner, level) => flex({}, inner, leaf(3 + level / 7, 10))],
    [
      'stretching',
      (inner, level) => flex({ alignItems: 'Stretch', padding: edges(1) }, inner, leaf(3, 20 + 5 * level)),
    ],
    ['growing', (inner) => flex({ main: VERTICAL, alignItems: 'Stretch', flexGrow: 1, flexBasis: 5 }, inner, text(9))],
    ['weighted', (inner, level) => flex({ main: turn(level), layoutWeight: 1 }, inner, leaf(3, 3))],
    ['turning', (inner, level) => flex({ main: turn(level), flexGrow: 1, padding: edges(1) }, inner)],
    ['with a Column between', (inner, level) => flex({}, column({}, inner), leaf(3 + level / 7, 3))],
    ['with a Stack between', (inner, level) => flex({}, stack({}, inner), leaf(3 + level / 7, 3))],
    ['wrapping', (inner) => wrap({ padding: edges(1) }, inner, leaf(3, 3))],
  ])('Flex nested 30 deep, %s, runs each node a few times', (_, nest) => {
    expect(mostRuns(nest)).toBeLessThanOrEqual(5)
  })

  // Here every level changes the room on offer, and the size of the next depends on all that is below it.
  test.each<[string, (inner: TestNode, level: number) => TestNode]>([
    ['turning and shrinking', (inner, level) => flex({ main: turn(level) }, inner, leaf(3 + level / 7, 3 + level / 7))],
    ["'auto' and growing", (inner, level) => flex({ width: 'auto', flexGrow: 1 }, inner, leaf(3 + level / 7, 3))],
  ])('Flex nested 30 deep, %s, runs each node a few times for each ancestor', (_, nest) => {
    expect(mostRuns(nest)).toBeLessThanOrEqual(3 * 30)
  })

  test.each([
    ['Column', column, 1],
    ['Flex', flex, 2],
    ['wrapping Flex', wrap, 1],
  ])('a %s runs each of 10,000 children a fixed number of times', (_, container, each) => {
    const node = container({})
    node.setChildren(Array.from({ length: 10_000 }, (_, index) => text(20, 10, { flexShrink: 1 + (index % 50) })))
    expect(runsIn(show(node))).toBeLessThanOrEqual(10_000 * each + 2)
  })

  test('the cache is bounded', () => {
    const label = text(900)
    const page = show(label)
    for (let width = 100; width < 200; width++) layoutRoot(page, { width, height: 100 })
    expect(label.box.fits.length).toBeLessThanOrEqual(8)
    expect(boxOf(label)).toEqual([0, 0, 199, 50])
  })
})

describe('any tree', () => {
  const px = fc.integer({ min: 0, max: 600 }).map((thirds) => thirds / 3)
  const amount = fc.oneof(px, fc.constantFrom('50%' as const, '100%' as const))
  const itemAlign = fc.constantFrom('Auto', 'Center', 'End', 'Baseline', 'Stretch')
  const flexAlign = fc.constantFrom('Start', 'Center', 'SpaceBetween', 'SpaceAround')
  const setting = fc.oneof<fc.Arbitrary<Options>[]>(
    fc.tuple(amount, amount).map(([width, height]) => size(width, height)),
    fc.record({ width: fc.option(amount.map(len), { nil: undefined }) }),
    fc.record({ height: fc.oneof(amount.map(len), fc.constantFrom('auto', undefined)) }),
    fc.record({ minWidth: amount, maxWidth: amount, minHeight: amount }, { requiredKeys: [] }).map(limits),
    fc.record({ margin: fc.integer({ min: -5, max: 20 }).map(edges) }),
    fc.record({ padding: fc.nat(20).map(edges) }),
    fc.record({ aspectRatio: fc.constantFrom(undefined, 0.5, 2) }),
    fc.record({ visibility: fc.constantFrom('Visible', 'None') }),
    fc.record({ layoutWeight: fc.nat(2) }),
    fc.record({ flexGrow: fc.nat(2), flexShrink: fc.nat(9) }),
    fc.record({ alignItems: itemAlign }),
    fc.record({ alignSelf: itemAlign }),
    fc.record({ justifyContent: flexAlign, alignContent: flexAlign, gap: fc.nat(9), reversed: fc.boolean() }),
    fc.record({
      position: fc.option(
        amount.map((right) => sides({ right })),
        { nil: undefined },
      ),
    }),
  )
  const options = fc.array(setting, { maxLength: 3 }).map((all): Options => Object.assign({}, ...all))
  const upright: typeof flex = (given, ...children) => flex({ ...given, main: VERTICAL }, ...children)
  const containers = [row, column, flex, upright, wrap, stack, plainBox]

  type Build = () => TestNode
  function tree(depth: number): fc.Arbitrary<Build> {
    const leaves = fc.tuple(fc.nat(500), options).map(
      ([length, given]): Build =>
        () =>
          length % 5 === 0 ? blank(length / 10, given) : text(length, 10, given),
    )
    if (depth === 0) return leaves
    const branches = fc.tuple(fc.constantFrom(...containers), options, fc.array(tree(depth - 1), { maxLength: 3 })).map(
      ([make, given, children]): Build =>
        () =>
          make(given, ...children.map((build) => build())),
    )
    return fc.oneof({ arbitrary: leaves, weight: 1 }, { arbitrary: branches, weight: 4 })
  }

  const edit = fc.record({
    at: fc.nat(),
    change: fc.oneof(setting, setting, tree(1)),
    width: fc.constantFrom(400, 400, 250),
  })

  test('laid out edit by edit is as it would be if laid out afresh, in whole pixels', () => {
    fc.assert(
      fc.property(tree(4), fc.array(edit, { minLength: 4, maxLength: 10 }), (build, edits) => {
        const page = show(build())
        for (const { at, change, width } of edits) {
          const nodes = page.all().slice(1)
          const node = nodes[at % nodes.length] as TestNode
          if (typeof change !== 'function') node.set(change)
          else if (node.children.length > 0) node.setChildren([...node.children.slice(1), change()])
          const fresh = page.fresh()
          for (const root of [page, fresh]) layoutRoot(root, { width, height: 800 })
          const boxes = page.all().map(boxOf)
          expect(boxes).toEqual(fresh.all().map(boxOf))
          expect(boxes.filter((box) => !box.every(Number.isInteger) || box[2] < 0 || box[3] < 0)).toEqual([])
        }
      }),
      { seed: 1, numRuns: 300 },
    )
  })
})
