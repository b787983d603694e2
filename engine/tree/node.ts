import type { Timing } from '../../anim/index.ts'
import { EMPTY_RECT, type Point, pageError, type Rect, type Size, type SourceLocation } from '../../core/index.ts'
import { LayoutBox, type LayoutNode, markDirty, type Space } from '../../layout/index.ts'
import type { Dirties } from '../attributes/declare.ts'
import type { UniversalProps } from '../attributes/universal.ts'
import type { Component } from '../components/define.ts'
import type { Poses } from '../motion/pose.ts'
import type { World } from '../page/world.ts'
import type { ChildList } from './child-list.ts'
import type { NodeType } from './node-type.ts'

/** The states that `stateStyles` and modifiers can style. `focused` is on only while the focus is shown. */
export type UiState = 'pressed' | 'focused' | 'disabled' | 'selected' | 'hovered'

/** Where in the user's source something was written. It is looked up only when it is needed. */
export type Site = () => SourceLocation | undefined

const NO_STATES: ReadonlySet<UiState> = new Set()
const NO_SLOTS: Node['slots'] = []

/** Nestings that measure a child under two offers at every level double the work each time, as on the device. */
const MAX_MEASURES_PER_PASS = 20_000

/** One built-in component on the page: what is laid out, painted and hit. */
export class Node<Props = UniversalProps, Local = unknown> {
  readonly world: World
  readonly type: NodeType
  readonly component: Component
  readonly site: Site
  /** The values shown in this frame, animations included. Write them with the chain or with `set`. */
  readonly props: Props
  /** The component's private state. */
  readonly local: Local
  readonly box: LayoutBox = new LayoutBox()
  parent: Node | undefined
  /** In source order, with `if`, `ForEach` and custom components flattened away. */
  children: readonly Node[] = []
  /** Those of `children` that were built for the component's `slots`: the first node of each. */
  slots: readonly [leading?: Node | undefined, trailing?: Node | undefined] = NO_SLOTS
  /** The frame around its `overlay`. The node is its parent, but neither lays it out nor scrolls it. */
  attached: Node | undefined
  /** Where the node is shown, in px from the parent's corner: `box.rect`, unless it is still travelling there. */
  frame: Rect = EMPTY_RECT
  /** Whether layout has given it a place. */
  placed = false
  /** Its container has laid it out ahead of need, out of view. It is neither painted nor hit. */
  cached = false
  /** It has left the tree, and is at most still seen going. */
  removed = false
  /** It is off the screen for good, and has freed what it held. */
  released = false
  /** Set while a transition keeps it on screen where it last stood. `end` cuts that short. */
  lingering: { end(): void } | undefined
  /** Removed children that linger, each with the index that it had. They are painted, and nothing else. */
  leavers: Map<Node, number> | undefined
  poses: Poses | undefined
  states: ReadonlySet<UiState> = NO_STATES
  /** The states for which the page has given a style. */
  styledStates: ReadonlySet<UiState> = NO_STATES
  /** For a `lazy` component: its children by index, good for one run of its layout function. */
  childList: (() => ChildList) | undefined
  /** Where to write back the arguments that were given with `$$` or `!!`, by attribute or option name. */
  twoWay: Map<string, (value: unknown) => void> | undefined
  /** The first argument that the page last gave each attribute, and the constructor as `$create`: for the inspector. */
  readonly given: Record<string, unknown> = {}
  /** Re-runs the chain; set by the element that owns the node. */
  restyle: (() => void) | undefined
  /** How often it has been measured in the layout pass `pass`. */
  private measures = 0
  private pass = 0

  constructor(world: World, type: NodeType, site: Site) {
    this.world = world
    this.type = type
    this.component = type.component
    this.site = site
    this.props = Object.create(world.defaultsOf(type))
    this.local = type.component.local?.() as Local
  }

  /** This node with the types of its props erased, as the tree holds it. */
  get base(): Node {
    return this as unknown as Node
  }

  /** Where the frame's corner is shown in the parent, scrolling included. */
  get corner(): Point {
    const { frame, parent } = this
    const shift = parent?.attached === this.base ? undefined : parent?.component.childShift?.(parent)
    return shift ? { x: frame.x + shift.x, y: frame.y + shift.y } : frame
  }

  /** `corner` from the window's corner, without transforms. */
  get cornerInWindow(): Point {
    const { corner } = this
    const above = this.parent?.cornerInWindow
    return above ? { x: above.x + corner.x, y: above.y + corner.y } : corner
  }

  /** Sets a prop to a parsed value from outside the chain, over `timing` if one is given. */
  set<Name extends keyof Props & string>(name: Name, value: Props[Name], timing?: Timing): void {
    this.world.animator.setProp(this.base, name, value, timing)
  }

  /** Tells the frame loop that something which the component reads has changed. */
  invalidate(dirties: Dirties): void {
    if (dirties === 'nothing') return
    if (dirties === 'layout') markDirty(this.base satisfies LayoutNode)
    this.world.repaint(this.base)
  }

  setState(state: UiState, on: boolean): void {
    if (this.states.has(state) === on) return
    const states = new Set(this.states)
    if (on) states.add(state)
    else states.delete(state)
    this.states = states
    if (this.styledStates.has(state)) this.restyle?.()
    this.component.stateChanged?.(this.base)
    this.invalidate('paint')
  }

  /** Warns, once, at the line where the component was written. */
  warn(code: string, message: string): void {
    this.world.reporter.warn(code, message, this.site())
  }

  arrange(space: Space): Size {
    this.countMeasure()
    // Content may be placed anew although the box stays as it is.
    if (this.component.paint || this.component.paintOver)
      for (const damage of this.world.damages) damage.touch(this.base, 'self')
    return this.component.layout(this.base, space)
  }

  private countMeasure(): void {
    const { work, animator } = this.world
    work.measures++
    this.measures = this.pass === animator.passes ? this.measures + 1 : 1
    this.pass = animator.passes
    if (this.measures <= MAX_MEASURES_PER_PASS) return
    const message = `This ${this.component.name} was measured more than ${MAX_MEASURES_PER_PASS} times in one layout, because each container around it measures its content twice. Give some of them a width and a height.`
    throw pageError('too-deep', message, this.site())
  }

  moved(before: Rect | undefined): void {
    this.world.animator.moveFrame(this.base, before)
  }
}
