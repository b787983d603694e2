/** What TextTimer and TextClock share: a line of text that the clock changes. */
import type { Timer } from '../../../anim/index.ts'
import { fitContent, withAspectRatio } from '../../../layout/index.ts'
import type { ParseContext } from '../../attributes/declare.ts'
import { DEFAULT_FONT_SIZE_FP, type FontProps, fontAttributes } from '../../attributes/font.ts'
import type { Behaviour, NodeOf } from '../define.ts'
import { plainContent, TextBlock, textAttributes } from '../text/index.ts'

export const readoutAttributes = { ...fontAttributes, textShadow: textAttributes.textShadow }

export class Readout {
  readonly block: TextBlock = new TextBlock()
  text = ''
  timer: Timer | undefined
}

type ReadoutNode = NodeOf<typeof readoutAttributes, Readout>

export function readoutDefaults({ units, theme }: ParseContext): Pick<FontProps, 'fontSize' | 'fontColor'> {
  return { fontSize: DEFAULT_FONT_SIZE_FP * units.fp, fontColor: theme.textPrimary }
}

/** Shows `text`, and calls `next.run` after `next.inMs` in place of any call that was waiting. */
export function showText(node: ReadoutNode, text: string, next?: { inMs: number; run(): void }): void {
  const { local, world } = node
  if (text !== local.text) node.invalidate('layout')
  local.text = text
  world.clock.cancel(local.timer)
  local.timer = next && world.clock.after(next.inMs, next.run)
}

export const readoutBehaviour: Behaviour<ReadoutNode> = {
  layout({ base, props, local }, space) {
    const room = { minWidth: 0, maxWidth: space.child.maxWidth, maxHeight: space.child.maxHeight }
    const taken = local.block.measure(base, plainContent(local.text), props, room)
    const size = withAspectRatio(props, fitContent(space, taken))
    local.block.place(base, size, space)
    return size
  },
  paint: ({ local, props }, canvas) => local.block.paint(canvas, props),
  inkBounds: ({ local, props }) => local.block.inkBounds(props),
  text: ({ local }) => local.block.content(local.text),
  dispose: ({ local, world }) => world.clock.cancel(local.timer),
}
