/** The attributes of TextInput, TextArea and Search. All three have the same props, and each its own methods. */
import { type Argb, allCorners, allEdges, enums, fields, pixels } from '../../../core/index.ts'
import { builder } from '../../attributes/builder.ts'
import {
  attribute,
  event,
  type Format,
  noEffect,
  type ParseContext,
  propsOnly,
  shorthand,
  stored,
  type Writer,
} from '../../attributes/declare.ts'
import {
  type FontInput,
  type FontProps,
  fontAttributes,
  fontFamilies,
  fontSize,
  fontWeight,
  NORMAL_WEIGHT,
  writeFont,
} from '../../attributes/font.ts'
import {
  boolean,
  color,
  enumOf,
  fixedLength,
  isPerPart,
  nonNegative,
  number,
  type ResourceStr,
  refine,
  string,
} from '../../attributes/values.ts'
import type { NodeOf } from '../define.ts'
import { baseFont, editorAttributes, type SubmitEvent } from '../editor/attributes.ts'
import { CARET_WIDTH_VP, caretAttributes, caretDefaults } from '../editor/caret.ts'
import { imageSource, type ParsedSource } from '../image/index.ts'
import { scrollableDefaults, scrollableProps } from '../scroll/attributes.ts'
import { blockAttributes, textAttributes } from '../text/index.ts'
import { INPUT_KINDS, type InputKind, isPattern } from './filter.ts'

export type Variant = 'input' | 'area' | 'search'

export interface IconOptions {
  readonly size?: number | undefined
  readonly color?: Argb | undefined
  readonly src?: ParsedSource | undefined
}

export interface SearchButton {
  readonly label: string
  readonly fontSize: number | undefined
  readonly fontColor: Argb | undefined
  readonly autoDisable: boolean
}

const PADDING_VP = { across: 16, down: 8 }
const RADIUS_VP = 20

const size = nonNegative(fixedLength)
const fontStyle = enumOf(enums.FontStyle)
const cancelStyle = enumOf(enums.CancelButtonStyle)
const optional = <Value>() => stored<Value | undefined>({ initial: undefined, dirties: 'layout' })
const flag = (initial: boolean) => attribute({ parse: boolean, initial, dirties: 'layout' })

function icon(raw: unknown, context: ParseContext): IconOptions {
  const given = fields(raw)
  if (typeof given.fontColor === 'function') {
    context.unsupported('A SymbolGlyphModifier as the icon of a text field')
    return {}
  }
  const src = given.src ? imageSource(given.src, context) : undefined
  return { size: size(given.size, context), color: color(given.color, context), src }
}

function placeholderFont(raw: unknown, context: ParseContext): Omit<FontProps, 'fontColor'> {
  const font = fields(raw)
  return {
    fontSize: fontSize(font.size, context) ?? baseFont(context).fontSize,
    fontWeight: fontWeight(font.weight, context) ?? NORMAL_WEIGHT,
    fontStyle: fontStyle(font.style, context) ?? 'Normal',
    fontFamily: fontFamilies(font.family, context) ?? [],
  }
}

function underlineColors(raw: unknown, context: ParseContext): Record<string, Argb | undefined> {
  if (!isPerPart(raw)) return { normal: color(raw, context) }
  return Object.fromEntries(['normal', 'typing', 'error', 'disable'].map((key) => [key, color(raw[key], context)]))
}

/** The `type` attribute, for the enum that a component takes. */
function typeOf(members: Readonly<Record<string, number>>) {
  const parse = enumOf(members)
  const type = shorthand<[type: number]>((writer, raw) => writer.write('kind', INPUT_KINDS[parse(raw, writer) ?? '']))
  const format: Format = (raw, given, context) => parse.format?.(parse(raw, context), given, context)
  return { ...type, format }
}

const { textCase, textShadow, baselineOffset, ...textStyle } = textAttributes

const common = {
  ...propsOnly(scrollableProps),
  ...fontAttributes,
  ...blockAttributes,
  ...textStyle,
  ...caretAttributes,
  textOverflow: attribute({ parse: enumOf(enums.TextOverflow), initial: 'Clip', dirties: 'layout' }),
  /** The text of the constructor. `run` tells one run of the constructor from the next. */
  given: stored<{ text: string; run: number } | undefined>({ initial: undefined, dirties: 'nothing' }),
  controller: stored<unknown>({ initial: undefined, dirties: 'nothing' }),
  placeholder: optional<string>(),
  placeholderColor: attribute({ parse: color, initial: 0, dirties: 'paint' }),
  placeholderFont: attribute({ parse: placeholderFont, dirties: 'layout' }),
  kind: stored<InputKind>({ initial: 'text', dirties: 'layout' }),
  maxLength: attribute({ parse: refine(nonNegative(number), Math.trunc), dirties: 'paint' }),
  enterKeyType: attribute({ parse: enumOf(enums.EnterKeyType), initial: 'Done', dirties: 'nothing' }),
  pattern: optional<string>(),
  ...propsOnly({ onRefused: event<[text: string]>() }),
  inputFilter: shorthand<[pattern: ResourceStr, error?: (text: string) => void]>((writer, raw, error) => {
    const pattern = string(raw, writer)
    writer.write('pattern', pattern && isPattern(pattern) ? pattern : undefined)
    writer.call('onRefused', error)
  }),
  caretWidth: stored<number>({ initial: 0, dirties: 'paint' }),
  caretStyle: shorthand<[style: object]>((writer, style) => {
    writer.write('caretWidth', size(fields(style).width, writer))
    if (fields(style).color !== undefined) writer.call('caretColor', fields(style).color)
  }),
  cancel: optional<IconOptions & { readonly style: keyof typeof enums.CancelButtonStyle }>(),
  counter: optional<{ readonly fromPercent: number; readonly highlight: boolean }>(),
  button: optional<SearchButton>(),
  magnifier: optional<IconOptions>(),

  onChange: event<[value: string, preview: { offset: number; value: string }]>(),
  onEditChange: event<[editing: boolean]>(),
  onSubmit: event<[enterKeyOrText: number | string, event: SubmitEvent]>(),
  onTextSelectionChange: event<[start: number, end: number]>(),
  onWillInsert: event<[{ insertOffset: number; insertValue: string }]>(),
  onDidInsert: event<[{ insertOffset: number; insertValue: string }]>(),
  onWillDelete: event<[{ deleteOffset: number; direction: number; deleteValue: string }]>(),
  onDidDelete: event<[{ deleteOffset: number; direction: number; deleteValue: string }]>(),

  // The soft keyboard, autofill, the clipboard, and selecting by touch with its menus, which no step starts.
  ...noEffect('autoCapitalizationMode', 'contentType', 'copyOption', 'editMenuOptions', 'enableAutoFill'),
  ...noEffect('enableHapticFeedback', 'enableKeyboardOnFocus', 'enablePreviewText', 'keyboardAppearance', 'onCopy'),
  ...noEffect('onCut', 'onPaste', 'selectionMenuHidden', 'stopBackPress'),
}

const inputOnly = {
  ...noEffect('passwordRules'),
  showPasswordIcon: flag(true),
  showPassword: flag(false),
  passwordIcon: attribute({
    parse: (raw, context) => ({
      on: imageSource(fields(raw).onIconSrc, context),
      off: imageSource(fields(raw).offIconSrc, context),
    }),
    dirties: 'layout',
  }),
  showUnderline: flag(false),
  underlineColor: attribute({ parse: underlineColors, dirties: 'paint' }),
  showError: attribute({ parse: string, dirties: 'layout' }),
  showUnit: attribute({ parse: builder, dirties: 'layout' }),
  selectAll: flag(false),
  caretPosition: attribute({ parse: refine(number, Math.trunc), dirties: 'nothing' }),
  onSecurityStateChange: event<[shown: boolean]>(),
}

const cancelButton = shorthand<[options: object]>((writer, options) => {
  const { style, icon: given } = fields(options)
  writer.write('cancel', { ...icon(given, writer), style: cancelStyle(style, writer) ?? 'INPUT' })
})

const boxed = {
  barState: editorAttributes.barState,
  style: shorthand<[style: number]>((writer, style) => {
    if (style === enums.TextContentStyle.INLINE) writer.unsupported('The inline style of a text field')
  }),
  showCounter: shorthand<[shown: boolean, options?: object]>((writer, shown, options) => {
    const percent = number(fields(options).thresholdPercentage, writer)
    const valid = percent === undefined || (percent >= 1 && percent < 101)
    const counter = { fromPercent: Math.floor(percent ?? 0), highlight: fields(options).highlightBorder !== false }
    writer.write('counter', shown === true && valid ? counter : undefined)
  }),
}

export const inputAttributes = {
  ...common,
  ...boxed,
  ...inputOnly,
  cancelButton,
  ...propsOnly({ lineSpacing: common.lineSpacing }),
  type: typeOf(enums.InputType),
  onEditChanged: shorthand<[handler: (editing: boolean) => void]>((writer, handler) =>
    writer.call('onEditChange', handler),
  ),
}

export const areaAttributes = { ...common, ...boxed, ...propsOnly(inputOnly), type: typeOf(enums.TextAreaType) }

/** Search has these props only through `textFont` and `caretStyle`, or not at all. */
const NOT_ON_SEARCH = new Set([
  ...['fontSize', 'fontWeight', 'fontStyle', 'fontFamily', 'caretColor', 'maxLines', 'textOverflow', 'lineSpacing'],
  ...['heightAdaptivePolicy', 'wordBreak', 'ellipsisMode', 'contentType', 'enableAutoFill'],
])

export const searchAttributes = {
  ...propsOnly(common),
  ...Object.fromEntries(Object.entries(common).filter(([name]) => !NOT_ON_SEARCH.has(name))),
  ...propsOnly(inputOnly),
  cancelButton,
  type: typeOf(enums.SearchType),
  textFont: shorthand<[font?: FontInput]>((writer, font) => writeFont(writer, font, true)),
  searchIcon: shorthand<[icon: object]>((writer, raw) => writer.write('magnifier', icon(raw, writer))),
  searchButton: shorthand<[label: ResourceStr, options?: object]>((writer, raw, options) => {
    const [label, given] = [string(raw, writer), fields(options)]
    const look = { fontSize: fontSize(given.fontSize, writer), fontColor: color(given.fontColor, writer) }
    writer.write('button', label ? { label, ...look, autoDisable: given.autoDisable === true } : undefined)
  }),
}

export type FieldNode = NodeOf<typeof inputAttributes>

/** The theme's `font_emphasize`, which is also the caret's colour. */
export function accentOf({ theme }: ParseContext): Argb {
  return theme.dark ? 0xff5291ff : theme.emphasize
}

export function fieldDefaults(variant: Variant, context: ParseContext): Partial<FieldNode['props']> {
  const { units, theme } = context
  const across = pixels(PADDING_VP.across * units.vp)
  const shared = {
    ...scrollableDefaults(context),
    ...caretDefaults(context),
    ...baseFont(context),
    clip: false,
    caretColor: accentOf(context),
    caretWidth: CARET_WIDTH_VP * units.vp,
    placeholderColor: theme.textSecondary,
    backgroundColor: theme.buttonNormal,
    borderRadius: allCorners(pixels(RADIUS_VP * units.vp)),
  }
  if (variant === 'search') return { ...shared, enterKeyType: 'Search', cancel: { style: 'INPUT' } }
  const padding = { ...allEdges(pixels(PADDING_VP.down * units.vp)), left: across, right: across }
  return { ...shared, padding, enterKeyType: variant === 'area' ? 'NEW_LINE' : 'Done' }
}

/** Reads a constructor's options, in which the text is called `textKey`. */
export function writeOptions(writer: Writer, options: unknown, textKey: 'text' | 'value'): void {
  const given = fields(options)
  const text = string(given[textKey], writer)
  const run = Number(fields(writer.read('given')).run ?? 0) + 1
  writer.write('given', text === undefined ? undefined : { text, run })
  writer.write('placeholder', string(given.placeholder, writer))
  writer.write('controller', given.controller)
  if (textKey === 'value' && given.icon) writer.write('magnifier', icon({ src: given.icon }, writer))
}
