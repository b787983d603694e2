import { enums, fields, type Length, resolveLength, type Size } from '../../../core/index.ts'
import {
  type Axis,
  alignIn,
  contentSizeOf,
  extentOf,
  fitContent,
  HORIZONTAL,
  measure,
  offer,
  onlyExtent,
  place,
  type Space,
  VERTICAL,
  withAspectRatio,
} from '../../../layout/index.ts'
import { attribute, event, type Parser, stored } from '../../attributes/declare.ts'
import { enumOf, type LengthInput, length, refine } from '../../attributes/values.ts'
import { defineComponent, type NodeOf } from '../define.ts'
import { scrollableAttributes, scrollableDefaults } from './attributes.ts'
import { scrollingHooks } from './hooks.ts'
import { scrollings } from './nesting.ts'
import { bindScroller } from './scroller.ts'
import { type ScrollEvents, Scrolling } from './scrolling.ts'

type Offsets<T> = Partial<Record<'xOffset' | 'yOffset', T>>

const direction = refine(enumOf(enums.ScrollDirection), (name, context) => {
  if (name === 'FREE') context.unsupported('ScrollDirection.FREE')
  return name
})

const offsets: Parser<Offsets<LengthInput>, Offsets<Length | undefined>> = (raw, context) => ({
  xOffset: length(fields(raw).xOffset, context),
  yOffset: length(fields(raw).yOffset, context),
})

const attributes = {
  ...scrollableAttributes,
  scroller: stored<unknown>({ initial: undefined, dirties: 'nothing' }),
  confined: stored<boolean>({ initial: true, dirties: 'layout' }),
  scrollable: attribute({ parse: direction, initial: 'Vertical', dirties: 'layout' }),
  /** A percentage is of the Scroll's own size. */
  initialOffset: attribute({ parse: offsets, dirties: 'nothing' }),
  onScroll: event<[xOffset: number, yOffset: number]>(),
  onWillScroll: event<[xOffset: number, yOffset: number, state: number, source: number]>(),
  onDidScroll: event<[xOffset: number, yOffset: number, state: number]>(),
  onScrollEdge: event<[side: number]>(),
  onScrollEnd: event(),
}

type ScrollNode = NodeOf<typeof attributes>

function axisOf({ props }: ScrollNode): Axis | undefined {
  return props.scrollable === 'None' ? undefined : props.scrollable === 'Horizontal' ? HORIZONTAL : VERTICAL
}

function eventsOf(node: ScrollNode): ScrollEvents {
  const { props } = node
  const vertical = (): boolean => axisOf(node) === VERTICAL
  const pair = (distance: number): [number, number] => (vertical() ? [0, distance] : [distance, 0])
  return {
    will(distance, state, source) {
      const chosen = fields(props.onWillScroll?.(...pair(distance), state, source))[vertical() ? 'yOffset' : 'xOffset']
      return typeof chosen === 'number' && Number.isFinite(chosen) ? chosen : undefined
    },
    moved: (distance) => props.onScroll?.(...pair(distance)),
    did: (distance, state) => props.onDidScroll?.(...pair(distance), state),
    edge(atEnd) {
      // The device counts top, left, bottom, right, so the sides arrive as these members of `Edge`.
      const { Top, Center, Bottom, Baseline } = enums.Edge
      props.onScrollEdge?.(vertical() ? (atEnd ? Bottom : Top) : atEnd ? Baseline : Center)
    },
    stopped: () => props.onScrollEnd?.(),
  }
}

function scrollingOf(node: ScrollNode): Scrolling {
  let scrolling = scrollings.get(node.base)
  if (!scrolling) {
    scrolling = new Scrolling(node, eventsOf(node))
    scrollings.set(node.base, scrolling)
  }
  return scrolling
}

/** Wraps the child, which has no limit along the axis; percentages inside keep their base. */
function layoutScroll(node: ScrollNode, space: Space): Size {
  const scrolling = scrollingOf(node)
  // The device treats every direction but the vertical one as horizontal here.
  const axis = scrolling.axis ?? HORIZONTAL
  const [child] = node.children
  const unlimited = { ...space.child, [axis.max]: Number.POSITIVE_INFINITY }
  const { only } = node.box
  if (only && child) {
    offer(child, unlimited)
    const extent = extentOf(child, only)
    return onlyExtent(node, fitContent(space, { width: extent, height: extent })[only.size])
  }
  const content = child ? measure(child, unlimited) : { width: 0, height: 0 }
  const size = withAspectRatio(node.props, fitContent(space, content))
  const viewport = contentSizeOf(size, space.insets)
  const { x, y } = alignIn(viewport, content, node.props.align ?? 'Center')
  if (child) place(child, space.insets.left + x, space.insets.top + y)

  const initial = node.props.initialOffset?.[axis === VERTICAL ? 'yOffset' : 'xOffset']
  if (initial && scrolling.axis && !scrolling.shown) {
    scrolling.offset = Math.max(0, resolveLength(initial, size[axis.size]))
  }
  scrolling.measured(viewport[axis.size], content[axis.size])
  return size
}

export const Scroll = defineComponent({
  name: 'Scroll',
  attributes,
  container: true,
  defaults: (context) => ({ ...scrollableDefaults(context), effectAlways: true }),
  create: (writer, scroller) => writer.write('scroller', scroller),
  updated(node) {
    const scrolling = scrollingOf(node)
    scrolling.turn(axisOf(node))
    bindScroller(node.props.scroller, scrolling)
  },
  layout: layoutScroll,
  childShift: (node) => scrollingOf(node).shift,
  ...scrollingHooks(scrollingOf),
})
