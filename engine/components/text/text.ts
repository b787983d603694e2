import { enums, resolveLength, withOpacity } from '../../../core/index.ts'
import { fitContent, withAspectRatio } from '../../../layout/index.ts'
import type { EllipsisPosition, ParagraphStyle } from '../../../text/index.ts'
import { attribute, noEffect, shorthand, stored } from '../../attributes/declare.ts'
import {
  DEFAULT_FONT_SIZE_FP,
  type FontInput,
  fontAttributes,
  fontLength,
  textLength,
  writeFont,
} from '../../attributes/font.ts'
import { boolean, enumOf, fields, refine, string } from '../../attributes/values.ts'
import { defineComponent, type NodeOf } from '../define.ts'
import { blockAttributes } from './attributes.ts'
import { type PlainText, runStyleOf, TextBlock } from './text-block.ts'

/** The theme's `alpha_primary`. The dark theme's text colour has its own already. */
const LIGHT_TEXT_OPACITY = 0.9

const wordBreak = refine(enumOf(enums.WordBreak), (name, context): ParagraphStyle['wordBreak'] => {
  if (name === 'HYPHENATION') context.unsupported('WordBreak.HYPHENATION')
  return name === 'NORMAL' ? 'normal' : name === 'BREAK_ALL' ? 'break-all' : 'break-word'
})

const ellipsisMode = refine(enumOf(enums.EllipsisMode), (name, context): EllipsisPosition => {
  if (name.startsWith('MULTILINE')) context.unsupported(`EllipsisMode.${name}`)
  return name === 'START' ? 'start' : name === 'CENTER' ? 'middle' : 'end'
})

const attributes = {
  ...fontAttributes,
  ...blockAttributes,
  content: stored<string>({ initial: '', dirties: 'layout' }),
  font: shorthand<[font: FontInput]>((writer, font) => writeFont(writer, font, true)),
  /** A percentage is of the font size. */
  lineHeight: attribute({ parse: fontLength, dirties: 'layout' }),
  halfLeading: attribute({ parse: boolean, initial: false, dirties: 'layout' }),
  letterSpacing: attribute({ parse: textLength, initial: 0, dirties: 'layout' }),
  wordBreak: attribute({ parse: wordBreak, initial: 'break-word', dirties: 'layout' }),
  ellipsisMode: attribute({ parse: ellipsisMode, initial: 'end', dirties: 'layout' }),

  // Selecting, copying and their menus, which no step starts.
  ...noEffect(
    'bindSelectionMenu',
    'caretColor',
    'copyOption',
    'editMenuOptions',
    'enableHapticFeedback',
    'onCopy',
    'onTextSelectionChange',
    'privacySensitive',
    'selectedBackgroundColor',
    'textSelectable',
  ),
}

function plainTextOf({ props }: NodeOf<typeof attributes, TextBlock>): PlainText {
  const { letterSpacing, halfLeading } = props
  return {
    text: props.content,
    styleAt(size) {
      const lineHeight = props.lineHeight ? resolveLength(props.lineHeight, size) : 0
      return {
        ...runStyleOf(props, size),
        letterSpacing,
        halfLeading,
        lineHeight: lineHeight > 0 ? lineHeight : undefined,
      }
    },
    paragraph: { align: props.textAlign, wordBreak: props.wordBreak },
  }
}

export const Text = defineComponent({
  name: 'Text',
  attributes,
  container: true,
  local: () => new TextBlock(),
  defaults: ({ units, theme }) => ({
    fontSize: DEFAULT_FONT_SIZE_FP * units.fp,
    fontColor: theme.dark ? theme.textPrimary : withOpacity(theme.textPrimary, LIGHT_TEXT_OPACITY),
  }),
  create(writer, content, options) {
    writer.write('content', string(content, writer))
    if (fields(options).controller) writer.unsupported('A TextController')
  },
  layout(node, space) {
    const { props, local } = node
    const { content, child } = space
    const room = { minWidth: content.width ?? content.minWidth, maxWidth: child.maxWidth, maxHeight: child.maxHeight }
    const {
      fontSize,
      minFontSize,
      maxFontSize,
      maxLines,
      textOverflow,
      heightAdaptivePolicy,
      ellipsisMode: ellipsis,
    } = props
    const fitting = { fontSize, minFontSize, maxFontSize, maxLines, textOverflow, heightAdaptivePolicy, ellipsis }
    const size = withAspectRatio(props, fitContent(space, local.measure(node.base, plainTextOf(node), fitting, room)))
    local.place(node.base, size, space)
    return size
  },
  paint: ({ local, props }, canvas) => local.paint(canvas, props.fontColor),
  inkBounds: ({ local }) => local.inkBounds,
  text: ({ local, props }) => local.content(props.content),
})
