/** The layer above the page, for toasts, dialogs and popups. The latest to open is on top. */
import type { Chain } from '../attributes/chain.ts'
import type { Component } from '../components/define.ts'
import type { World } from '../page/world.ts'
import type { PartAttributes } from '../tree/assembler.ts'
import type { Site } from '../tree/node.ts'
import { NodeElement } from '../tree/node-element.ts'
import { nodeTypeOf } from '../tree/node-type.ts'
import { OverlayLayer, type Placement } from './components.ts'

function layerOf(world: World): NodeElement {
  return addPart(world.root, () => undefined, OverlayLayer, {})
}

function setAll(chain: Chain, attributes: PartAttributes): void {
  for (const [name, value] of Object.entries(attributes)) chain.$target.call(name, value)
}

/** Adds a built-in component to an overlay. `args` are its constructor's. */
export function addPart(
  parent: NodeElement,
  site: Site,
  { name }: Component<unknown>,
  attributes: PartAttributes,
  ...args: unknown[]
): NodeElement {
  return new NodeElement(parent, site, nodeTypeOf(name), (chain) => {
    chain.$create(...args)
    setAll(chain, attributes)
  })
}

/** Opens an overlay, whose component declares `overlayAttributes`. Its site is the page's line that asked for it. */
export function openOverlay(
  world: World,
  component: Component<unknown>,
  attributes: PartAttributes,
  placement?: Placement,
): NodeElement {
  const location = world.reporter.caller()
  const overlay = addPart(world.once(layerOf), () => location, component, attributes)
  world.animator.setProp(overlay.node, 'placement', placement, undefined)
  return overlay
}
