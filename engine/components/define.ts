import type { Argb, Corners, Matrix, Point, Rect, Size } from '../../core/index.ts'
import type { Space } from '../../layout/index.ts'
import type { Builder } from '../attributes/builder.ts'
import type { Declarations, ParseContext, PropsOf, Writer } from '../attributes/declare.ts'
import type { UniversalProps } from '../attributes/universal.ts'
import type { Gesture } from '../input/gestures/index.ts'
import type { Key } from '../input/keyboard.ts'
import type { Canvas2D } from '../paint/index.ts'
import type { Assembler } from '../tree/assembler.ts'
import type { Node } from '../tree/node.ts'

/** A node of the component whose own attributes are `A` and whose private state is `Local`. */
export type NodeOf<A, Local = undefined> = Node<Omit<UniversalProps, keyof A> & PropsOf<A>, Local>

/** What a component may paint differently from what its props say. */
export interface Look {
  readonly backgroundColor?: Argb
  /** In px. */
  readonly radii?: Corners<number>
  readonly opacity?: number
}

/** The text that a node shows, for the tree and for steps that aim at text. */
export interface TextContent {
  readonly text: string
  /** The text of each visible line. */
  readonly lines: readonly string[]
  /** A point on the UTF-16 range, in px from the node's corner; undefined if none of it is visible. */
  pointOf(start: number, end: number): Point | undefined
}

/** How the nodes of a component behave. Coordinates are in px from the corner of the node's border box. */
export interface Behaviour<N> {
  /** Measures and places the children, and returns the border-box size. See `LayoutNode.arrange`. */
  layout(node: N, space: Space): Size
  /** Paints the content: over the background, under the children. It leaves the canvas state as it found it. */
  paint?(node: N, canvas: Canvas2D): void
  /** Paints over the children. */
  paintOver?(node: N, canvas: Canvas2D): void
  /** All that `paint` and `paintOver` may touch, when that is more than the border box. */
  inkBounds?(node: N): Rect
  /** A map of the plane in which the children are shown and hit, over their own frames and transforms. */
  childMatrix?(node: N): Matrix | undefined
  /** How far the children are shown from their frames, as by scrolling. Unlike a transform, it moves their rectangles. */
  childShift?(node: N): Point
  /** A rectangle outside which the children are not painted. */
  childClip?(node: N): Rect | undefined
  /** Builders of further children, to come before those of its block and after them. See `Node.slots`. */
  slots?(node: N): readonly [leading: Builder | undefined, trailing: Builder | undefined]
  /** Builds the node's children, the page's block among them. Called once, after the first run of the chain. */
  assemble?(node: N, assembler: Assembler): void
  look?(node: N): Look
  text?(node: N): TextContent | undefined
  /** What the device's `$attrs` has beyond the declared attributes, or has otherwise: options of the constructor, say. */
  inspect?(node: N, context: ParseContext): Record<string, unknown>
  /** Where a step that names the node aims, if not at its centre. */
  aim?(node: N): Point | undefined
  /** The only direction in which arrow keys move the focus among the children, if there is one. */
  focusAxis?(node: N): 'horizontal' | 'vertical' | undefined
  /** The component's own gestures for a touch at `point`. They come before those that the page set on it. */
  gestures?(node: N, point: Point): readonly Gesture[]
  /** Takes a key while the node has the focus. Returns whether it was used. */
  key?(node: N, key: Key): boolean
  /** Scrolls so that `rect` can be seen. */
  reveal?(node: N, rect: Rect): void
  /** Called when the node gains or loses the focus, shown or not. A component with this draws its own focus look. */
  focusChanged?(node: N, focused: boolean): void
  /** Takes typed text while the node has the focus. */
  type?(node: N, text: string): void
  /** Called after each run of the chain, once the props are stored: the place to bind a controller. */
  updated?(node: N): void
  /** Called when one of `node.states` has changed. */
  stateChanged?(node: N): void
  /** Called when the node leaves the tree for good. */
  dispose?(node: N): void
}

export interface ComponentOptions<A extends Declarations, Local> extends Behaviour<NodeOf<A, Local>> {
  /** The ArkUI name. */
  readonly name: string
  /** The component's own attributes. One with a universal name replaces the universal one. */
  readonly attributes: A
  /** Whether it takes a block of children. */
  readonly container?: boolean
  /** Whether its layout asks for children through `node.childList`, so that `LazyForEach` builds only those. */
  readonly lazy?: boolean
  /** Whether it takes the focus unless told otherwise. */
  readonly focusable?: boolean
  /** Defaults that depend on the page, or that differ from the universal ones. Asked once a page. */
  defaults?(context: ParseContext, apiVersion: number): Partial<NodeOf<A>['props']>
  /** Reads the constructor's arguments. It runs before the chain, on every run. */
  create?(writer: Writer, ...args: unknown[]): void
  /** Makes `node.local`, the private state of a new node. */
  local?(): Local
}

/** A component, with the types of its props erased. */
export interface Component<A = Declarations> extends Behaviour<Node> {
  readonly name: string
  readonly attributes: A
  readonly container?: boolean
  readonly lazy?: boolean
  readonly focusable?: boolean
  defaults?(context: ParseContext, apiVersion: number): object
  create?(writer: Writer, ...args: unknown[]): void
  local?(): unknown
}

/** Joins attributes, a layout function and a painter. A file under components/ exports one; `registry.ts` lists it. */
export function defineComponent<A extends Declarations, Local = undefined>(
  options: ComponentOptions<A, Local>,
): Component<A> {
  return options as unknown as Component<A>
}
