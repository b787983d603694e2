import fc from 'fast-check'
import { expect, test } from 'vitest'
import { allEdges, pixels } from '../../core/index.ts'
import { HORIZONTAL, VERTICAL } from '../axis.ts'
import { extentOf, measure, offer } from '../measure.ts'
import { layoutRoot } from '../root.ts'
import { layoutBox } from '../stack.ts'
import { type Options, TestNode } from '../tree.fixture.ts'
import { layoutFlex } from './line.ts'

const leaf = (width: number, height = width) =>
  new TestNode(layoutBox, { width: pixels(width), height: pixels(height) })

function flex(options: Options, children: TestNode[]): TestNode {
  const fills = (options.main ?? HORIZONTAL).size
  return new TestNode((node, space) => layoutFlex(node, space, node.props), { fills, ...options }, children)
}

function runsIn(node: TestNode): number {
  return node.children.reduce((sum, child) => sum + runsIn(child), node.runs)
}

test.each<[string, (level: number) => Options]>([
  ['in alternating directions', (level) => ({ main: level % 2 ? VERTICAL : HORIZONTAL })],
  ["with a width of 'auto' and flexGrow", () => ({ width: 'auto', flexGrow: 1 })],
])('the work of a Flex nested %s is linear in the depth', (_, optionsAt) => {
  const depth = 60
  let root = leaf(1)
  for (let level = 0; level < depth; level++) root = flex(optionsAt(level), [leaf(2), root])
  layoutRoot(root, { width: 400, height: 800 })
  expect(runsIn(root)).toBeLessThan(depth * 8)
})

test('an extent that is asked for alone is the one that a full layout gives', () => {
  const small = (...values: number[]) => fc.constantFrom(0, 0, ...values)
  const options = fc.record({
    main: fc.constantFrom(HORIZONTAL, VERTICAL),
    width: fc.constantFrom<Options['width']>(undefined, 'auto', 'auto', pixels(150)),
    flexGrow: small(1, 2),
    gap: small(0, 30),
    margin: small(0, 5, 40, -5).map((px) => allEdges(pixels(px))),
    padding: small(3, 60).map((px) => allEdges(pixels(px))),
    alignItems: fc.constantFrom('Start', 'Stretch'),
  })
  const branch = fc.tuple(options, fc.nat(300))
  const limits = { minWidth: 0, minHeight: 0, maxWidth: 100, maxHeight: 100, percentWidth: 100, percentHeight: 100 }
  const offered = { ...limits, width: undefined, height: undefined }
  fc.assert(
    fc.property(options, fc.array(branch, { minLength: 1, maxLength: 3 }), (own, branches) => {
      const make = () =>
        flex(
          own,
          branches.map(([inner, size]) => flex(inner, [leaf(size)])),
        )
      const full = measure(make(), offered)
      for (const axis of [HORIZONTAL, VERTICAL]) {
        const node = make()
        offer(node, offered)
        expect(extentOf(node, axis)).toBeCloseTo(full[axis.size], 2)
      }
    }),
    { seed: 1, numRuns: 3000 },
  )
})
