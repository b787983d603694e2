import { deflate, isObject, type Rect, type Size } from '../../../core/index.ts'
import { fitContent } from '../../../layout/index.ts'
import { event, noEffect, stored } from '../../attributes/declare.ts'
import { type Screen, screenOf } from '../../kits/canvas/onscreen.ts'
import { sizeProblem } from '../../kits/drawing/numbers.ts'
import { defineComponent, type NodeOf } from '../define.ts'

const attributes = {
  screen: stored<Screen | undefined>({ initial: undefined, dirties: 'layout' }),
  onReady: event(),
  ...noEffect('enableAnalyzer'),
}

interface Local {
  /** What `onReady` was last called for. */
  ready?: Size & { readonly screen: Screen | undefined }
  gone?: boolean
}

type CanvasNode = NodeOf<typeof attributes, Local>

function contentOf({ box }: CanvasNode): Rect {
  const { x, y, width, height } = deflate({ ...box.rect, x: 0, y: 0 }, box.insets)
  return { x: Math.round(x), y: Math.round(y), width: Math.round(width), height: Math.round(height) }
}

/** After a layout: a new size or a new context gives a blank picture and calls `onReady`. A move does neither. */
function settle(node: CanvasNode): void {
  const { local, props } = node
  const { screen } = props
  const { width, height } = contentOf(node)
  const { ready } = local
  if (local.gone || (ready?.width === width && ready.height === height && ready.screen === screen)) return
  if (ready?.screen !== screen) ready?.screen?.detach(node)
  local.ready = { width, height, screen }
  const problem = sizeProblem('A Canvas', local.ready, node.world.options.limits)
  if (problem) node.warn('canvas-too-large', `${problem} It stays blank.`)
  screen?.attach(node, problem ? { width: 0, height: 0 } : { width, height }, () => node.invalidate('paint'))
  node.invalidate('paint')
  props.onReady?.()
}

/** Shows what its context has drawn. Without a size of its own, it takes all the room on offer. */
export const Canvas = defineComponent({
  name: 'Canvas',
  attributes,
  local: (): Local => ({}),
  create(writer, context) {
    const screen = screenOf(context)
    if (screen) screen.claimed = true
    else if (isObject(context)) writer.unsupported('A Canvas with options in place of a context')
    writer.write('screen', screen)
  },
  layout(node, space) {
    const { content } = space
    node.world.scheduler.post(() => settle(node), node.site)
    const room = (most: number, whole: number): number => (Number.isFinite(most) ? most : whole)
    return fitContent(space, {
      width: room(content.maxWidth, content.percentWidth),
      height: room(content.maxHeight, content.percentHeight),
    })
  },
  paint(node, canvas) {
    const { x, y } = contentOf(node)
    node.props.screen?.sheet.paint(canvas, x, y)
  },
  dispose(node) {
    node.local.gone = true
    node.local.ready?.screen?.detach(node)
  },
})
