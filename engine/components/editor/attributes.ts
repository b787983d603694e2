import { type Argb, allEdges, enums, fields, pixels } from '../../../core/index.ts'
import {
  attribute,
  event,
  noEffect,
  type ParseContext,
  propsOnly,
  shorthand,
  stored,
} from '../../attributes/declare.ts'
import {
  DEFAULT_FONT_SIZE_FP,
  type FontInput,
  type FontProps,
  fontFamilies,
  fontSize,
  fontWeight,
  NORMAL_WEIGHT,
} from '../../attributes/font.ts'
import {
  color,
  type EnumValue,
  enumOf,
  number,
  type ResourceColor,
  type ResourceStr,
  refine,
  string,
} from '../../attributes/values.ts'
import type { NodeOf } from '../define.ts'
import { scrollableDefaults, scrollableProps } from '../scroll/attributes.ts'
import type { TextRange } from '../text/index.ts'
import { caretAttributes, caretDefaults } from './caret.ts'

export interface Placeholder {
  readonly text: string
  readonly font: FontProps
}

export interface SubmitEvent {
  readonly text: string
  keepEditableState(): void
}

const PADDING_VP = { across: 16, down: 8 }

const barState = enumOf(enums.BarState)
const fontStyle = enumOf(enums.FontStyle)
const countFrom = (least: number) => refine(number, (value) => (value >= least ? Math.trunc(value) : undefined))

/** The font of text that has no style of its own. The colour is the theme's `font_primary`. */
export function baseFont({ units, theme }: ParseContext): FontProps {
  const fontColor: Argb = theme.dark ? 0xe5ffffff : 0xff182431
  return {
    fontColor,
    fontSize: DEFAULT_FONT_SIZE_FP * units.fp,
    fontWeight: NORMAL_WEIGHT,
    fontStyle: 'Normal',
    fontFamily: [],
  }
}

function placeholderFont(style: unknown, context: ParseContext): FontProps {
  const base = baseFont(context)
  const font = fields(fields(style).font)
  return {
    fontColor: color(fields(style).fontColor, context) ?? context.theme.textSecondary,
    fontSize: fontSize(font.size, context) ?? base.fontSize,
    fontWeight: fontWeight(font.weight, context) ?? base.fontWeight,
    fontStyle: fontStyle(font.style, context) ?? base.fontStyle,
    fontFamily: fontFamilies(font.family, context) ?? base.fontFamily,
  }
}

export const editorAttributes = {
  ...propsOnly(scrollableProps),
  ...caretAttributes,
  controller: stored<unknown>({ initial: undefined, dirties: 'nothing' }),
  hint: stored<Placeholder | undefined>({ initial: undefined, dirties: 'layout' }),
  placeholder: shorthand<[text: ResourceStr, style?: { font?: FontInput; fontColor?: ResourceColor }]>(
    (writer, raw, style) => {
      const text = string(raw, writer)
      writer.write('hint', text ? { text, font: placeholderFont(style, writer) } : undefined)
    },
  ),
  barState: shorthand<[state: EnumValue<typeof enums.BarState>]>((writer, state) =>
    writer.write('scrollBar', barState(state, writer)),
  ),
  maxLength: attribute({ parse: countFrom(0), dirties: 'nothing' }),
  /** More lines than this scroll. */
  maxLines: attribute({ parse: countFrom(1), dirties: 'layout' }),
  enterKeyType: attribute({ parse: enumOf(enums.EnterKeyType), initial: 'NEW_LINE', dirties: 'nothing' }),

  onReady: event(),
  onSelectionChange: event<[range: TextRange]>(),
  onEditingChange: event<[editing: boolean]>(),
  onSubmit: event<[enterKey: number, event: SubmitEvent]>(),

  // Events that an editor of a styled string never sends.
  ...noEffect(
    'aboutToDelete',
    'aboutToIMEInput',
    'onDeleteComplete',
    'onDidChange',
    'onDidIMEInput',
    'onIMEInputComplete',
    'onWillChange',
  ),
  // The soft keyboard, the clipboard, and selecting by touch with its menus, which no step starts.
  ...noEffect(
    'bindSelectionMenu',
    'copyOptions',
    'editMenuOptions',
    'enableHapticFeedback',
    'enableKeyboardOnFocus',
    'enablePreviewText',
    'keyboardAppearance',
    'onCopy',
    'onCut',
    'onPaste',
    'onSelect',
    'stopBackPress',
  ),
}

export type EditorNode = NodeOf<typeof editorAttributes>

export function editorDefaults(context: ParseContext): Partial<EditorNode['props']> {
  const across = pixels(PADDING_VP.across * context.units.vp)
  const padding = { ...allEdges(pixels(PADDING_VP.down * context.units.vp)), left: across, right: across }
  return { ...scrollableDefaults(context), ...caretDefaults(context), padding }
}
