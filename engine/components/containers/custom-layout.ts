/** The node of a custom component that has `onMeasureSize` or `onPlaceChildren`. The page works in vp. */
import { type Edges, fields, mapEdges, resolveLength, type Size } from '../../../core/index.ts'
import { fitContent, fitOf, measureWithin, place, type Space } from '../../../layout/index.ts'
import { layoutAttributes } from '../../attributes/layout.ts'
import { fixedLength } from '../../attributes/values.ts'
import { untracked } from '../../state/observer.ts'
import type { LifeCycle } from '../../state/view.ts'
import { outsideBuild } from '../../tree/cursor.ts'
import type { Node } from '../../tree/node.ts'
import { defineComponent, type NodeOf } from '../define.ts'
import { Common } from '../wrappers.ts'

export type CustomLayoutNode = NodeOf<Record<never, never>, { view?: LifeCycle }>

const NO_LIMITS = { minWidth: undefined, maxWidth: undefined, minHeight: undefined, maxHeight: undefined }

function inVp(node: Node, { width, height }: Size): Size {
  return { width: width / node.world.units.vp, height: height / node.world.units.vp }
}

/** A node's margin, padding and border, in vp. Percentages are of `basePx`. */
function framingOf(
  { props, world }: Node,
  basePx: number,
): Record<'margin' | 'padding' | 'borderWidth', Edges<number>> {
  const { vp } = world.units
  return {
    margin: mapEdges(props.margin, (length) => resolveLength(length, basePx) / vp),
    padding: mapEdges(props.padding, (length) => resolveLength(length, basePx) / vp),
    borderWidth: mapEdges(props.borderWidth, (px) => px / vp),
  }
}

/** A child as both methods see it: ArkUI's `Measurable` and `Layoutable`. */
function handleOf(child: Node, space: Space) {
  const { parsing } = child.world
  const sides = (name: keyof ReturnType<typeof framingOf>) => () => {
    const { top, bottom, left, right } = framingOf(child, space.child.percentWidth)[name]
    return child.box.rtl ? { top, bottom, start: right, end: left } : { top, bottom, start: left, end: right }
  }
  const handle = {
    measureResult: { width: 0, height: 0 },
    measure(limits?: unknown): Size {
      const parsed = layoutAttributes.constraintSize.parse(limits, parsing) ?? NO_LIMITS
      handle.measureResult = inVp(child, measureWithin(child, space.child, parsed))
      return { ...handle.measureResult }
    },
    layout(position: unknown): void {
      const { x, y } = fields(position)
      place(child, fixedLength(x, parsing) ?? 0, fixedLength(y, parsing) ?? 0)
    },
    getMargin: sides('margin'),
    getPadding: sides('padding'),
    getBorderWidth: sides('borderWidth'),
  }
  return handle
}

/** ArkUI's `GeometryInfo`: that of the node which carries the component's attributes, if it has any. */
function geometryOf(node: Node, size: Size | undefined): object {
  const owner = node.parent?.component === Common ? node.parent : node
  const { outer } = fitOf(owner).space
  const width = outer.width ?? size?.width ?? outer.percentWidth
  const height = outer.height ?? size?.height ?? outer.percentHeight
  return { ...inVp(node, { width, height }), ...framingOf(owner, outer.percentWidth) }
}

function limitsOf(node: Node, { outer }: Space, most: Size): object {
  const min = inVp(node, { width: outer.minWidth, height: outer.minHeight })
  const max = inVp(node, most)
  return { minWidth: min.width, minHeight: min.height, maxWidth: max.width, maxHeight: max.height }
}

function layOut(node: Node, view: LifeCycle | undefined, space: Space): Size {
  const { parsing } = node.world
  const handles = node.children.map((child) => handleOf(child, space))
  for (const child of node.children) place(child, 0, 0)
  const offered = { width: space.outer.maxWidth, height: space.outer.maxHeight }
  const result = fields(
    view?.onMeasureSize?.(geometryOf(node, undefined), [...handles], limitsOf(node, space, offered)),
  )
  const [width, height] = [fixedLength(result.width, parsing), fixedLength(result.height, parsing)]

  let size: Size
  if (width !== undefined && height !== undefined && width >= 0 && height >= 0) {
    size = { width: space.outer.width ?? width, height: space.outer.height ?? height }
  } else {
    // With no size from the page, the node wraps its largest child.
    const sizes = handles.map((handle, index) =>
      node.children[index]?.box.active ? handle.measureResult : handle.measure(),
    )
    const largest = (name: keyof Size): number => Math.max(0, ...sizes.map((own) => own[name])) * node.world.units.vp
    size = fitContent(space, { width: largest('width'), height: largest('height') })
  }
  view?.onPlaceChildren?.(geometryOf(node, size), handles, limitsOf(node, space, size))
  return size
}

/** The name is the device's. */
export const CustomLayout = defineComponent({
  name: 'JsView',
  container: true,
  attributes: {},
  local: (): CustomLayoutNode['local'] => ({}),
  layout: (node, space) => outsideBuild(() => untracked(() => layOut(node.base, node.local.view, space))),
})
