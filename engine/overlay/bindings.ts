/** Opens and closes what the `bind…` attributes tie to nodes. */
import type { Point } from '../../core/index.ts'
import type { BindName, Bound } from '../attributes/bind.ts'
import type { Node } from '../tree/node.ts'
import type { NodeElement } from '../tree/node-element.ts'
import { coverOf } from './cover.ts'
import { boundMenuOf } from './menu.ts'
import type { Modal, ModalOptions } from './modal.ts'
import { notify } from './parts.ts'
import { popupOf } from './popup.ts'
import { sheetOf } from './sheet.ts'

export interface Binding {
  readonly host: NodeElement
  /** From the latest run of the host's chain. */
  bound: Bound
  modal?: Modal
}

const KINDS: Record<BindName, (binding: Binding, at?: Point) => ModalOptions | undefined> = {
  bindPopup: popupOf,
  bindMenu: boundMenuOf,
  bindContextMenu: boundMenuOf,
  bindSheet: sheetOf,
  bindContentCover: coverOf,
}

function open(binding: Binding, at?: Point): void {
  const { host, bound } = binding
  const options = binding.modal?.open ? undefined : KINDS[bound.name](binding, at)
  if (!options) return
  const tell = (isVisible: boolean): void => notify(binding.bound.options.onStateChange, { isVisible })
  host.world.overlays.show({ ...options, owner: host, anchor: host.node }, (modal) => {
    binding.modal = modal
    modal.onClose = () => {
      if (binding.bound.shown) host.node.twoWay?.get(bound.name)?.(false)
      tell(false)
    }
  })
  tell(true)
}

function sync(binding: Binding): void {
  const { host, bound, modal } = binding
  if (host.disposed) return
  if (bound.shown === false) modal?.close()
  else if (modal?.open) modal.refresh()
  else if (bound.shown) open(binding)
}

export class Bindings {
  private readonly byNode = new WeakMap<Node, Map<BindName, Binding>>()

  /** Called after each run of a chain. The overlays follow once the host has been laid out. */
  update(host: NodeElement): void {
    const { node, world } = host
    if (node.props.bound.length === 0) return
    const bindings = this.byNode.get(node) ?? new Map<BindName, Binding>()
    this.byNode.set(node, bindings)
    for (const bound of node.props.bound) {
      const binding = bindings.get(bound.name) ?? { host, bound }
      bindings.set(bound.name, binding)
      binding.bound = bound
      if (bound.shown || binding.modal?.open) world.scheduler.post(() => sync(binding), host.site)
    }
  }

  /** Opens a menu for a gesture; `at` is the finger, in px from the window's corner. */
  open(node: Node, name: BindName, at?: Point): void {
    const binding = this.byNode.get(node)?.get(name)
    if (binding) open(binding, at)
  }
}
