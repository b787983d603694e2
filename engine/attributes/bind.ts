/** The attributes that tie a popup, a menu, a sheet or a cover to a node. `Bindings` reads them after each run. */
import { enums, fields, type Point } from '../../core/index.ts'
import { type Gesture, longPress, tap } from '../input/gestures/index.ts'
import type { Node } from '../tree/node.ts'
import { shorthand, stored, type Writer } from './declare.ts'

export type BindName = 'bindPopup' | 'bindMenu' | 'bindContextMenu' | 'bindSheet' | 'bindContentCover'

export interface Bound {
  readonly name: BindName
  /** Undefined for a menu that a gesture opens. */
  readonly shown: boolean | undefined
  readonly content: unknown
  readonly options: Readonly<Record<string, unknown>>
}

function bind(writer: Writer, name: BindName, shown: boolean | undefined, content: unknown, options: unknown): void {
  writer.append('bound', { name, shown, content, options: fields(options) } satisfies Bound)
}

function opener(kind: typeof tap | typeof longPress, open: (node: Node, at: Point) => unknown): Gesture {
  return {
    recognizerFor: (node) =>
      kind({ onAction: () => open(node, node.world.pointer.latest?.point ?? node.cornerInWindow) }).recognizerFor(node),
  }
}

/** A menu opens along with the node's own `onClick`; without one, it gives way to the children's. */
const MENU_CLICKS = (['normal', 'parallel'] as const).map((priority) => ({
  priority,
  alone: false,
  gesture: opener(tap, (node) => {
    if (!node.props.onClick === (priority === 'normal')) node.world.overlays.bindings.open(node, 'bindMenu')
  }),
}))

const MENU_PRESS = {
  priority: 'normal',
  alone: false,
  gesture: opener(longPress, (node, at) => node.world.overlays.bindings.open(node, 'bindContextMenu', at)),
}

export const bindAttributes = {
  bound: stored<readonly Bound[]>({ initial: [], dirties: 'nothing' }),
  bindPopup: shorthand<[show: boolean, options: object]>((writer, shown, options) =>
    bind(writer, 'bindPopup', shown === true, fields(options).builder, options),
  ),
  bindMenu: shorthand<unknown[]>((writer, first, second, third) => {
    if (typeof first === 'boolean') return bind(writer, 'bindMenu', first, second, third)
    bind(writer, 'bindMenu', undefined, first, second)
    for (const click of MENU_CLICKS) writer.append('gestures', click)
  }),
  bindContextMenu: shorthand<unknown[]>((writer, first, second, options) => {
    if (typeof first === 'boolean') return bind(writer, 'bindContextMenu', first, second, options)
    // No step clicks with the right button.
    if (second !== enums.ResponseType.LongPress) return
    bind(writer, 'bindContextMenu', undefined, first, options)
    writer.append('gestures', MENU_PRESS)
  }),
  bindSheet: shorthand<[show: boolean, content: unknown, options?: object]>((writer, shown, content, options) =>
    bind(writer, 'bindSheet', shown === true, content, options),
  ),
  bindContentCover: shorthand<[show: boolean, content: unknown, options?: object | number]>(
    (writer, shown, content, last) =>
      bind(
        writer,
        'bindContentCover',
        shown === true,
        content,
        typeof last === 'number' ? { modalTransition: last } : last,
      ),
  ),
}
