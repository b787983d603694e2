import { enums, fields, sameValue, union, withOpacity } from '../../../core/index.ts'
import { fitContent, withAspectRatio } from '../../../layout/index.ts'
import type { StyledSnapshot } from '../../../text/index.ts'
import { noEffect, shorthand, stored } from '../../attributes/declare.ts'
import { DEFAULT_FONT_SIZE_FP, type FontInput, fontAttributes, writeFont } from '../../attributes/font.ts'
import { enumOf, type ResourceColor, string } from '../../attributes/values.ts'
import { rawOf } from '../../state/observed.ts'
import { defineComponent, type NodeOf } from '../define.ts'
import { blockAttributes, textAttributes } from './attributes.ts'
import { type Content, plainContent } from './content.ts'
import { bind, type Controlled, isTextController, type TextController, unbind } from './controller.ts'
import { paintSelection, selectedRange, selectionAttributes, selectionColorOf, type TextRange } from './selection.ts'
import { piecesOf, placeSpans, textOfSpans } from './spans.ts'
import { styledContent } from './styled.ts'
import { TextBlock } from './text-block.ts'

/** The theme's `alpha_primary`. The dark theme's text colour has its own already. */
const LIGHT_TEXT_OPACITY = 0.9

const coloringStrategy = enumOf(enums.ColoringStrategy)

const attributes = {
  ...fontAttributes,
  ...blockAttributes,
  ...textAttributes,
  ...selectionAttributes,
  content: stored<string>({ initial: '', dirties: 'layout' }),
  controller: stored<TextController | undefined>({ initial: undefined, dirties: 'nothing' }),
  font: shorthand<[font: FontInput]>((writer, font) => writeFont(writer, font, true)),
  /** On a Text it is `fontColor` by another name: the later of the two holds. */
  foregroundColor: shorthand<[color: ResourceColor]>((writer, color) => {
    if (coloringStrategy(color, writer)) writer.unsupported('Text coloured by a ColoringStrategy')
    else writer.call('fontColor', color)
  }),

  // Handles, menus and copying, which no step reaches.
  ...noEffect(
    'bindSelectionMenu',
    'caretColor',
    'editMenuOptions',
    'enableHapticFeedback',
    'onCopy',
    'privacySensitive',
  ),
}

interface TextState {
  readonly block: TextBlock
  /** It takes the place of the string and of the children. It is resolved when it is first laid out. */
  styled?: { readonly snapshot: StyledSnapshot; content?: Content }
  selected?: TextRange | undefined
  binding?: { readonly controller: TextController; readonly text: Controlled } | undefined
}

type TextNode = NodeOf<typeof attributes, TextState>

function release({ local }: TextNode): void {
  if (local.binding) unbind(local.binding.controller, local.binding.text)
  local.binding = undefined
}

function bindController(node: TextNode): void {
  const { local, props } = node
  if (local.binding?.controller === props.controller) return
  release(node)
  if (!props.controller) return
  const show = (snapshot: StyledSnapshot): void => {
    local.styled = { snapshot }
    node.invalidate('layout')
  }
  local.binding = { controller: props.controller, text: { node: node.base, block: local.block, show } }
  bind(props.controller, local.binding.text)
}

function styledOf({ base, local: { styled } }: TextNode): Content | undefined {
  if (styled) styled.content ??= styledContent(base, styled.snapshot)
  return styled?.content
}

function wholeText({ base, local, props }: TextNode): string {
  return local.styled?.snapshot.text ?? textOfSpans(base) ?? props.content
}

/** The page hears of a change once the layout is over. No selection is -1 and -1. */
function updateSelection(node: TextNode): void {
  const { local, props } = node
  const selected = props.selectionEnd > 0 ? selectedRange(props, wholeText(node).length) : undefined
  if (sameValue(selected, local.selected)) return
  local.selected = selected
  node.world.scheduler.post(() => props.onTextSelectionChange?.(selected?.start ?? -1, selected?.end ?? -1), node.site)
  if (selected) node.warn('unsupported-value', 'The handles and the menu of a selection are not drawn yet.')
}

export const Text = defineComponent({
  name: 'Text',
  attributes,
  container: true,
  local: (): TextState => ({ block: new TextBlock() }),
  defaults: (context) => {
    const { units, theme } = context
    return {
      fontSize: DEFAULT_FONT_SIZE_FP * units.fp,
      fontColor: theme.dark ? theme.textPrimary : withOpacity(theme.textPrimary, LIGHT_TEXT_OPACITY),
      selectedBackgroundColor: selectionColorOf(context),
    }
  },
  create(writer, content, options) {
    const controller = rawOf(fields(options).controller)
    writer.write('content', string(content, writer))
    writer.write('controller', isTextController(controller) ? controller : undefined)
  },
  updated: bindController,
  layout(node, space) {
    const { base, props } = node
    const { block } = node.local
    const { content, child } = space
    const styled = styledOf(node)
    const spans = styled ? [] : piecesOf(base, child)
    const shown = styled ?? (spans.length > 0 ? spans : plainContent(props.content))
    const room = { minWidth: content.width ?? content.minWidth, maxWidth: child.maxWidth, maxHeight: child.maxHeight }
    const taken = block.measure(base, shown, props, room)
    const size = withAspectRatio(props, fitContent(space, taken))
    block.place(base, size, space)
    if (!styled && base.children.length > 0) placeSpans(base, spans, block, child)
    updateSelection(node)
    return size
  },
  paint({ local: { block, selected }, props }, canvas) {
    block.paint(canvas, props)
    if (selected) paintSelection(canvas, block, selected, props.selectedBackgroundColor)
  },
  inkBounds: ({ local: { block, selected }, props }) =>
    (selected ? block.rectsOf(selected.start, selected.end) : []).reduce(union, block.inkBounds(props)),
  text: (node) => node.local.block.content(wholeText(node)),
  gestures: ({ local }, point) => local.block.gestures(point),
  dispose(node) {
    release(node)
    node.local.block.dispose()
  },
})
