/** Dialogs whose content the page builds. */

import { fields } from '../../core/index.ts'
import { pageStackOf } from '../app/page-stack.ts'
import { builder } from '../attributes/builder.ts'
import type { World } from '../page/world.ts'
import { structOf } from '../state/view.ts'
import { buildContent } from '../tree/build-content.ts'
import type { Element } from '../tree/element.ts'
import type { ViewElement } from '../tree/view-element.ts'
import { dialogOf } from './dialog.ts'
import type { Modal } from './modal.ts'
import type { Options } from './parts.ts'

function isView(element: Element): element is ViewElement {
  return 'view' in element && 'localStorage' in element
}

function elementOf(view: unknown, within: Element): Element | undefined {
  if (isView(within) && within.view === view) return within
  for (const child of within.children) {
    const found = elementOf(view, child)
    if (found) return found
  }
  return undefined
}

/** A `@CustomDialog` gets its controller in the last field of that type, for choice one without an initialiser. */
function handOver(controller: object, { view, params }: ViewElement): void {
  const struct = structOf(view.constructor)
  const takers = struct?.fields.filter((field) => field.dialogController) ?? []
  const taker = takers.findLast(({ initial }) => !initial) ?? takers.at(-1)
  if (taker && struct?.decorators.CustomDialog) Object.assign(params, { [taker.name]: [() => controller] })
}

/** Opens `options.builder`. It belongs to the component that wrote it if the compiler has named one, else to the page. */
export function showCustomDialog(
  world: World,
  options: Options,
  prepare: (modal: Modal) => void,
  controller?: object,
): void {
  const build = builder(options.builder, world.parsing)
  const written = (options.builder as { owner?: unknown } | undefined)?.owner
  const owner = elementOf(written, world.root) ?? elementOf(pageStackOf(world).top?.view, world.root)
  const $mount = (parent: Element): void => {
    if (build) buildContent(parent, build)
    for (const child of parent.children) if (controller && isView(child)) handOver(controller, child)
  }
  world.overlays.show({ ...dialogOf(world, 'Dialog', options, [{ $mount }]), owner }, prepare)
}

/** The members of a `CustomDialogController`. Each `open` shows one more dialog, and `close` closes the latest. */
export function controlDialogs(world: World, options: unknown, controller: () => object): object {
  let shown: Modal[] = []
  const keep = (modal: Modal): void => {
    shown = [...shown.filter(({ open }) => open), modal]
  }
  return {
    open: () => showCustomDialog(world, fields(options), keep, controller()),
    close: () => shown.findLast(({ open }) => open)?.close(),
  }
}
