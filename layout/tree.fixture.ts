/** Trees for layout tests, with no engine behind them. Every length is in px. */
import { allEdges, type Edges, type Length, mapEdges, pixels, type Size, ZERO_LENGTH } from '../core/index.ts'
import {
  type Displacement,
  fitContent,
  HORIZONTAL,
  LayoutBox,
  type LayoutNode,
  type LayoutStyle,
  layoutBox,
  layoutFlex,
  layoutLinear,
  layoutPage,
  layoutRoot,
  layoutStack,
  layoutWrap,
  markDirty,
  type SizeLimits,
  type Space,
  VERTICAL,
  type WrappingFlow,
} from './index.ts'

export const WINDOW: Size = { width: 400, height: 800 }

export type Style = Partial<LayoutStyle>
export type Options = Style & Partial<WrappingFlow>
type Algorithm = (node: TestNode, space: Space) => Size
type Amount = number | `${number}%`

const DEFAULTS: LayoutStyle & WrappingFlow = {
  width: undefined,
  height: undefined,
  constraintSize: undefined,
  aspectRatio: undefined,
  margin: allEdges(ZERO_LENGTH),
  padding: allEdges(ZERO_LENGTH),
  borderWidth: allEdges(0),
  visibility: 'Visible',
  align: undefined,
  layoutWeight: 0,
  flexGrow: 0,
  flexShrink: undefined,
  flexBasis: undefined,
  alignSelf: 'Auto',
  position: undefined,
  offset: undefined,
  markAnchor: undefined,
  pixelRound: undefined,
  main: HORIZONTAL,
  reversed: false,
  justifyContent: 'Start',
  alignItems: 'Start',
  alignContent: 'Start',
  gap: 0,
  lineGap: 0,
}

export class TestNode implements LayoutNode {
  readonly box = new LayoutBox()
  props: LayoutStyle & WrappingFlow
  parent: TestNode | undefined
  children: readonly TestNode[] = []
  runs = 0
  moves = 0

  constructor(
    readonly algorithm: Algorithm,
    options: Options,
    children: readonly TestNode[] = [],
  ) {
    this.props = { ...DEFAULTS, ...options }
    this.setChildren(children)
  }

  set(options: Options): void {
    this.props = { ...this.props, ...options }
    markDirty(this)
  }

  setChildren(children: readonly TestNode[]): void {
    this.children = children
    for (const child of children) child.parent = this
    markDirty(this)
  }

  arrange(space: Space): Size {
    this.runs++
    return this.algorithm(this, space)
  }

  moved(): void {
    this.moves++
  }

  /** This node and all below it. */
  all(): TestNode[] {
    return [this, ...this.children.flatMap((child) => child.all())]
  }

  /** The same tree, never laid out. */
  fresh(): TestNode {
    return new TestNode(
      this.algorithm,
      this.props,
      this.children.map((child) => child.fresh()),
    )
  }
}

export function len(amount: Amount): Length {
  return typeof amount === 'number' ? pixels(amount) : { px: 0, fraction: Number.parseFloat(amount) / 100 }
}

export function size(width: Amount | undefined, height?: Amount): Style {
  return { width: width === undefined ? width : len(width), height: height === undefined ? height : len(height) }
}

export function sides(given: Partial<Edges<Amount>>): Displacement {
  return mapEdges(allEdges(0), (_, side) => (given[side] === undefined ? undefined : len(given[side])))
}

export function edges(given: Amount | Partial<Edges<Amount>>): Edges<Length> {
  return typeof given === 'object' ? mapEdges(sides(given), (length) => length ?? ZERO_LENGTH) : allEdges(len(given))
}

export function limits(given: Partial<Record<keyof SizeLimits, Amount>>): Style {
  const { top, right, bottom, left } = sides({
    top: given.minHeight,
    right: given.maxWidth,
    bottom: given.maxHeight,
    left: given.minWidth,
  })
  return { constraintSize: { minWidth: left, maxWidth: right, minHeight: top, maxHeight: bottom } }
}

function container(algorithm: Algorithm, defaults: (options: Options) => Options = () => ({})) {
  return (options: Options, ...children: TestNode[]): TestNode =>
    new TestNode(algorithm, { ...defaults(options), ...options }, children)
}

const linear: Algorithm = (node, space) => layoutLinear(node, space, node.props)

export const row = container(linear, () => ({ alignItems: 'Center' }))
export const column = container(linear, () => ({ alignItems: 'Center', main: VERTICAL }))
export const flex = container(
  (node, space) => layoutFlex(node, space, node.props),
  ({ main = HORIZONTAL }) => ({ fills: main.size }),
)
export const wrap = container((node, space) => layoutWrap(node, space, node.props))
export const stack = container(layoutStack)
export const plainBox = container(layoutBox)

export function leaf(width: Amount | undefined, height?: Amount, style: Style = {}): TestNode {
  return plainBox({ ...size(width, height), ...style })
}

export function blank(min = 0, style: Style = {}): TestNode {
  return plainBox({ blankMin: min, ...style })
}

/** Stands for a text that is `length` px long on one line, and wraps anywhere. Its baseline is at 0.8 of a line. */
export function text(length: number, lineHeight = 10, style: Style = {}): TestNode {
  return new TestNode((node, space) => {
    const width = Math.min(length, space.child.maxWidth)
    node.box.baseline = space.insets.top + 0.8 * lineHeight
    return fitContent(space, { width, height: Math.ceil(length / Math.max(1, width)) * lineHeight })
  }, style)
}

/** Lays `content` out on a page, and returns the page. */
export function show(content: TestNode, window = WINDOW): TestNode {
  const page = new TestNode(layoutPage, {}, [content])
  layoutRoot(page, window)
  return page
}

type Box = [x: number, y: number, width: number, height: number]

export function boxOf({ box: { rect } }: TestNode): Box {
  return [rect.x, rect.y, rect.width, rect.height]
}

/** Lays `node` out and gives its box. */
export function own(node: TestNode): Box {
  show(node)
  return boxOf(node)
}

/** Lays `node` out and gives the boxes of its children. */
export function boxes(node: TestNode): Box[] {
  show(node)
  return node.children.map(boxOf)
}

export const xs = (node: TestNode): number[] => boxes(node).map((box) => box[0])
export const ys = (node: TestNode): number[] => boxes(node).map((box) => box[1])
export const widths = (node: TestNode): number[] => boxes(node).map((box) => box[2])
export const heights = (node: TestNode): number[] => boxes(node).map((box) => box[3])
