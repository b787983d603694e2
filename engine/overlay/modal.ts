/** The life of a dialog, popup, menu or sheet: it comes in, may be dismissed, and leaves. */
import { timed } from '../../anim/index.ts'
import { type Argb, enums, type Rect, type Size, sameValue, TRANSPARENT, withOpacity } from '../../core/index.ts'
import { focusStops } from '../input/focus-order.ts'
import type { World } from '../page/world.ts'
import type { Element } from '../tree/element.ts'
import { descendants, rectInWindow } from '../tree/geometry.ts'
import type { Node } from '../tree/node.ts'
import type { NodeElement } from '../tree/node-element.ts'
import { nodeTypeOf } from '../tree/node-type.ts'
import { openOverlay } from './layer.ts'
import { mountParts } from './mount.ts'
import { notify, type Options, type Part } from './parts.ts'
import type { Spot, SurfaceName, SurfaceState } from './surfaces.ts'

type Reason = keyof typeof enums.DismissReason

const MOTIONS = {
  none: { inMs: 0, outMs: 0 },
  fade: { inMs: 150, outMs: 150 },
  zoom: { inMs: 250, outMs: 220 },
  slide: { inMs: 400, outMs: 400 },
}
const ZOOM_FROM = 0.85

export interface ModalOptions {
  readonly surface: SurfaceName
  readonly panel: Part
  /** Where the page wrote the builders in `panel`. */
  readonly owner?: Element | undefined
  /** Without one, touches beside the panel reach the page. */
  readonly mask: Argb | undefined
  readonly motion: keyof typeof MOTIONS
  /** The node that it stands by. It follows that node, and goes with it. */
  readonly anchor?: Node | undefined
  locate(panel: Size, window: Size, anchor: Rect): Spot
  /** The page's options, for `onWillDismiss` and the callbacks of appearing and disappearing. */
  events(): Options
  /** Whether a touch outside dismisses it. */
  readonly autoCancel?: boolean
  /** Whether it leaves the focus where it is. */
  readonly passive?: boolean
  /** Called when the user has dismissed it. */
  cancelled?(): void
}

export class Modal {
  readonly options: ModalOptions
  /** False from the moment that it starts to leave. */
  open = true
  /** Called at that moment, whatever the cause. */
  onClose: (() => void) | undefined
  private readonly world: World
  private readonly root: NodeElement
  private readonly focusBefore: Node | undefined
  private live: readonly Node[] = []
  private anchorRect: Rect

  constructor(world: World, options: ModalOptions) {
    const { mask, surface, anchor } = options
    this.world = world
    this.options = options
    this.focusBefore = world.focus.holder
    this.anchorRect = rectInWindow(anchor ?? world.root.node)
    const hitTestBehavior = mask === undefined ? enums.HitTestMode.None : enums.HitTestMode.Default
    this.root = openOverlay(world, nodeTypeOf(surface).component, { hitTestBehavior })
    const state = this.node.local as SurfaceState
    state.locate = (panel, window) => options.locate(panel, window, this.anchorRect)
    state.touchedOutside = () => options.autoCancel === false || this.dismiss('TOUCH_OUTSIDE')
  }

  get node(): Node {
    return this.root.node
  }

  get panel(): Node | undefined {
    return (this.root.children[0] as NodeElement | undefined)?.node
  }

  enter(): void {
    const { world, options, root } = this
    world.scheduler.phase(() => {
      this.live = mountParts(root, [options.panel], options.owner)
    })
    this.tell('onWillAppear', 'aboutToAppear')
    const { inMs } = MOTIONS[options.motion]
    this.pose(false, 0)
    this.pose(true, inMs)
    world.animator.finishAfter(inMs, () => this.open && this.tell('onDidAppear', 'onAppear'))
    if (!options.passive) world.scheduler.post(() => this.open && this.takeFocus(), root.site)
  }

  /** Reads again those attributes of its parts that may change. */
  refresh(): void {
    for (const node of this.live) node.restyle?.()
    this.node.invalidate('layout')
  }

  /** Called after layout. Returns whether the anchor has moved, so that it needs another. */
  follow(): boolean {
    const { anchor } = this.options
    if (!anchor?.placed || anchor.removed) return false
    const before = this.anchorRect
    this.anchorRect = rectInWindow(anchor)
    if (sameValue(before, this.anchorRect)) return false
    this.node.invalidate('layout')
    return true
  }

  /** The user asks it to go. With `onWillDismiss` or `shouldDismiss`, the page decides. */
  dismiss(reason: Reason): void {
    const { onWillDismiss, shouldDismiss } = this.options.events()
    const ask = onWillDismiss ?? shouldDismiss
    const dismiss = (): void => {
      if (!this.open) return
      this.options.cancelled?.()
      this.close()
    }
    if (typeof ask === 'function') ask({ reason: enums.DismissReason[reason], dismiss })
    else if (ask !== false) dismiss()
  }

  close(): void {
    if (!this.open) return
    const { world, root, focusBefore } = this
    const { outMs } = MOTIONS[this.options.motion]
    this.open = false
    this.node.set('touchable', false)
    this.tell('onWillDisappear', 'aboutToDisappear')
    this.onClose?.()
    if (!world.focus.holder || world.focus.path.includes(this.node))
      world.focus.moveTo(focusBefore?.removed ? undefined : focusBefore)
    this.pose(false, outMs)
    world.animator.finishAfter(outMs, () => {
      root.takeOut()
      this.tell('onDidDisappear', 'onDisappear')
    })
  }

  private takeFocus(): void {
    const marked = descendants(this.node).find(({ props }) => props.defaultFocus)
    this.world.focus.moveTo(marked && focusStops(marked)[0])
  }

  private tell(...names: string[]): void {
    for (const name of names) notify(this.options.events()[name])
  }

  private pose(shown: boolean, durationMs: number): void {
    const { node, panel } = this
    const { motion, mask = TRANSPARENT } = this.options
    const timing = durationMs > 0 ? timed(durationMs, 'Friction') : undefined
    node.set('backgroundColor', shown ? mask : withOpacity(mask, 0), timing)
    if (motion === 'slide')
      panel?.set('translate', { ...panel.props.translate, y: { px: 0, fraction: shown ? 0 : 1 } }, timing)
    else (motion === 'zoom' ? panel : node)?.set('opacity', Number(shown), timing)
    const scale = shown ? 1 : ZOOM_FROM
    if (motion === 'zoom') panel?.set('scaling', { x: scale, y: scale }, timing)
  }
}

/** Says which of the options in `names`, none of which is drawn, the page has given. */
export function warnOfOptions(world: World, what: string, options: Options, names: string): void {
  for (const name of names.split(' ')) if (options[name]) world.parsing.unsupported(`The option '${name}' of ${what}`)
}
