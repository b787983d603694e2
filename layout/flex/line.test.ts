import { describe, expect, test } from 'vitest'
import { VERTICAL } from '../index.ts'
import {
  blank,
  boxes,
  column,
  edges,
  flex,
  heights,
  leaf,
  limits,
  own,
  row,
  size,
  stack,
  text,
  widths,
  xs,
  ys,
} from '../tree.fixture.ts'

const three = () => [leaf(20, 10), leaf(20, 10), leaf(20, 10)]

describe('Row and Column', () => {
  test('wrap on both axes and centre across', () => {
    const build = () => column({ gap: 5, padding: edges(2) }, leaf(40, 10), leaf(20, 30))
    expect(own(build())).toEqual([0, 0, 44, 49])
    expect(boxes(build())).toEqual([
      [2, 2, 40, 10],
      [12, 17, 20, 30],
    ])
  })

  test('with no children, have no size but a set one or a minimum', () => {
    expect(own(row({ padding: edges(10), ...limits({ minHeight: 7 }) }))).toEqual([0, 0, 0, 7])
    expect(own(flex(size(undefined, 5)))).toEqual([0, 0, 0, 5])
  })

  test('offer each child the whole content box', () => {
    expect(boxes(row(size(100), leaf(60, 20), text(150)))[1]).toEqual([60, 0, 100, 20])
  })

  test.each([
    ['Start', [0, 26, 52]],
    ['Center', [54, 80, 106]],
    ['End', [108, 134, 160]],
    ['SpaceBetween', [0, 80, 160]],
    ['SpaceAround', [20, 80, 140]],
    ['SpaceEvenly', [30, 80, 130]],
  ] as const)('justify %s, forwards and reversed', (justifyContent, expected) => {
    const options = { ...size(180, 180), gap: 6, justifyContent }
    expect(xs(row(options, ...three()))).toEqual(expected)
    expect(xs(row({ ...options, reversed: true }, ...three()))).toEqual(expected.map((x) => 160 - x))
  })

  test('overflow starts at the near end of the main axis, but overhangs across', () => {
    expect(boxes(row({ ...size(50, 10), justifyContent: 'End' }, leaf(80, 30)))).toEqual([[0, -10, 80, 30]])
  })

  test('None takes neither room nor a gap, and Hidden keeps both', () => {
    const build = (visibility: 'None' | 'Hidden') =>
      column({ gap: 5 }, leaf(10, 10, { visibility, margin: edges(1) }), leaf(10, 10))
    expect(boxes(build('None'))).toEqual([
      [0, 0, 0, 0],
      [0, 0, 10, 10],
    ])
    expect(ys(build('Hidden'))).toEqual([1, 17])
  })

  test('flex only when they have a main size or a minimum', () => {
    const children = () => [leaf(20, 10, { flexGrow: 1 }), leaf(20, 10)]
    expect(widths(row({}, ...children()))).toEqual([20, 20])
    expect(widths(row(size(100), ...children()))).toEqual([80, 20])
    expect(widths(row(limits({ minWidth: 70 }), ...children()))).toEqual([50, 20])
  })

  test('do not shrink a child unless it asks', () => {
    expect(widths(row(size(100), leaf(80, 10), leaf(80, 10)))).toEqual([80, 80])
    expect(widths(row(size(100), leaf(80, 10), leaf(80, 10, { flexShrink: 1 })))).toEqual([80, 20])
  })
})

describe('layoutWeight', () => {
  test('splits what the others and the gaps leave; a share includes the margin and beats the width', () => {
    const margin = edges({ left: 10 })
    const node = row(
      { ...size(200), gap: 10 },
      leaf(60, 10),
      leaf(5, 10, { layoutWeight: 1, margin }),
      leaf(500, 10, { layoutWeight: 2 }),
    )
    expect(boxes(node)).toEqual([
      [0, 0, 60, 10],
      [80, 0, 30, 10],
      [120, 0, 80, 10],
    ])
  })

  test('floors at 0, and turns growing and shrinking off', () => {
    expect(widths(flex(size(100), leaf(150, 10), leaf(10, 10, { layoutWeight: 1 })))).toEqual([150, 0])
    expect(widths(row(size(100), leaf(10, 10, { flexGrow: 1 }), leaf(10, 10, { layoutWeight: 1 })))).toEqual([10, 90])
  })

  test('fills what an unsized parent is offered, or else its minimum', () => {
    expect(own(row({}, leaf(10, 10, { layoutWeight: 1 })))[2]).toBe(400)
    expect(own(row(limits({ minWidth: 120 }), leaf(10, 10, { layoutWeight: 1 })))[2]).toBe(120)
  })
})

describe('Flex', () => {
  test("fills its main axis unless that is 'auto', and wraps the other", () => {
    expect(own(flex({ margin: edges(10) }, ...three()))).toEqual([10, 10, 380, 10])
    expect(own(flex({ main: VERTICAL }, ...three()))).toEqual([0, 0, 20, 800])
    expect(own(flex({ width: 'auto' }, ...three()))).toEqual([0, 0, 60, 10])
  })

  test('grows from the basis', () => {
    const node = flex(size(200), leaf(10, 10, { flexBasis: 50, flexGrow: 1 }), leaf(30, 10, { flexGrow: 3 }))
    expect(widths(node)).toEqual([80, 120])
  })

  test('shrinks by size without margin', () => {
    const node = flex(size(170), leaf(100, 10, { margin: edges({ left: 20 }) }), leaf(200, 10))
    expect(widths(node)).toEqual([50, 100])
  })

  test('a child stops at its minimum and the others make up for it', () => {
    expect(widths(flex(size(100), leaf(100, 10, limits({ minWidth: 80 })), leaf(100, 10)))).toEqual([80, 20])
  })

  test('a child shrunk to nothing is left out, with its children and its gap', () => {
    const gone = stack({ flexShrink: 100 }, leaf(20, 10))
    const node = flex({ ...size(100), gap: 10 }, gone, leaf(150, 10))
    expect(boxes(node)).toEqual([
      [0, 0, 0, 0],
      [0, 0, 100, 10],
    ])
    expect(gone.box.active).toBe(false)
  })

  test('is as thick as its children are after they shrink', () => {
    expect(own(flex(size(100), text(100), text(100)))).toEqual([0, 0, 100, 20])
  })

  test('stretches to its own thickness or the thickest child, over a set size and inside the margin', () => {
    const children = () => [leaf(10, 40), leaf(10, 5, { margin: edges(3) }), leaf(10, 6, { alignSelf: 'End' })]
    expect(heights(flex({ alignItems: 'Stretch' }, ...children()))).toEqual([40, 34, 6])
    expect(heights(flex({ alignItems: 'Stretch', ...size(100, 60) }, ...children()))).toEqual([60, 54, 6])
    expect(ys(flex({ alignItems: 'Stretch' }, ...children()))).toEqual([0, 3, 34])
  })

  test('aligns baselines, and is thick enough for what lies above and below them', () => {
    const build = () =>
      flex(
        { alignItems: 'Baseline' },
        text(10, 40),
        text(10, 10, { padding: edges({ bottom: 20 }) }),
        stack({}, text(10, 20)),
      )
    expect(ys(build())).toEqual([0, 24, 16])
    expect(own(build())[3]).toBe(54)
  })
})

describe('Blank', () => {
  test('takes the free space and stretches across', () => {
    expect(boxes(row(size(100), leaf(20, 30), blank(), leaf(20, 10)))[1]).toEqual([20, 0, 60, 30])
    expect(boxes(column(size(50, 100), leaf(20, 30), blank()))[1]).toEqual([0, 30, 50, 70])
  })

  test('keeps its minimum, and no more where it cannot expand', () => {
    expect(widths(row({}, leaf(20, 10), blank(15)))).toEqual([20, 15])
    expect(widths(row(size(100), leaf(95, 10), blank(15)))).toEqual([95, 15])
    expect(widths(flex(size(100), leaf(95, 10), blank(15)))).toEqual([95, 15])
    expect(widths(row(size(100), leaf(0, 10, { layoutWeight: 1 }), blank(15)))).toEqual([85, 15])
  })

  test('with a size of its own, is the larger of that and its minimum', () => {
    expect(boxes(row(size(100, 50), blank(0, size(30, 10))))).toEqual([[0, 20, 30, 10]])
    expect(widths(row(size(100), blank(40, size(30))))).toEqual([40])
  })
})
