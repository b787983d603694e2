import { blendColor, blendOptional } from '../../../anim/index.ts'
import { type Argb, enums, fields, pixels, TRANSPARENT, ZERO_LENGTH } from '../../../core/index.ts'
import { borderAttributes } from '../../attributes/border.ts'
import {
  type Attribute,
  attribute,
  type ParseContext,
  shorthand,
  stored,
  type Writer,
} from '../../attributes/declare.ts'
import { type FontInput, fontAttributes, writeFont } from '../../attributes/font.ts'
import { boolean, type EnumValue, enumOf, type LengthInput } from '../../attributes/values.ts'
import type { NodeOf } from '../define.ts'
import type { TextBlock } from '../text/index.ts'
import { type BlockProps, blockAttributes } from '../text/index.ts'
import type { Theme } from '../theme.ts'
import { type ControlSize, METRICS } from './metrics.ts'

type StyleMode = keyof typeof enums.ButtonStyleMode
type Role = keyof typeof enums.ButtonRole

export interface LabelStyleInput {
  overflow?: EnumValue<typeof enums.TextOverflow>
  maxLines?: number
  minFontSize?: LengthInput
  maxFontSize?: LengthInput
  heightAdaptivePolicy?: EnumValue<typeof enums.TextHeightAdaptivePolicy>
  textAlign?: EnumValue<typeof enums.TextAlign>
  font?: FontInput
}

const DEFAULT_LABEL: BlockProps = {
  textAlign: 'start',
  maxLines: 1,
  textOverflow: 'Ellipsis',
  minFontSize: undefined,
  maxFontSize: undefined,
  heightAdaptivePolicy: 'MAX_LINES_FIRST',
}

const styleMode = enumOf(enums.ButtonStyleMode)
const role = enumOf(enums.ButtonRole)
const controlSize = enumOf(enums.ControlSize)

/** The same attribute with no default, for when the button behaves differently until it is set. */
function unsetAtFirst<Input, Value>(
  { parse, dirties, blend }: Attribute<Input, Value>,
  implied?: Attribute<Input, Value>['implied'],
): Attribute<Input, Value | undefined> {
  return { kind: 'attribute', parse, dirties, initial: undefined, blend: blend && blendOptional(blend), implied }
}

/** In px. */
export function defaultFontSize(
  { sizeClass }: { sizeClass?: unknown },
  { units }: Pick<ParseContext, 'units'>,
): number {
  return METRICS[(sizeClass ?? 'NORMAL') as ControlSize].fontSizeFp * units.fp
}

export function colorsOf(theme: Theme, mode: StyleMode, kind: Role): { backgroundColor: Argb; fontColor: Argb } {
  const accent = kind === 'ERROR' ? theme.warning : theme.emphasize
  if (mode === 'EMPHASIZED') return { backgroundColor: accent, fontColor: theme.textOnPrimary }
  return { backgroundColor: mode === 'NORMAL' ? theme.buttonNormal : TRANSPARENT, fontColor: accent }
}

/** A style or a role simply sets both colours, so whichever comes last in the chain wins. */
function writeColors(writer: Writer): void {
  const colors = colorsOf(writer.theme, writer.read('styleMode') as StyleMode, writer.read('roleKind') as Role)
  for (const [name, value] of Object.entries(colors)) writer.write(name, value)
}

/** Only a button with a label has padding of its own. */
export function writePadding(writer: Writer): void {
  if (writer.read('label') === undefined) return
  const side = pixels(METRICS[(writer.read('sizeClass') ?? 'NORMAL') as ControlSize].paddingVp * writer.units.vp)
  writer.write('padding', { top: ZERO_LENGTH, right: side, bottom: ZERO_LENGTH, left: side })
}

function parseLabelStyle(raw: unknown, context: ParseContext): BlockProps {
  const given = fields(raw)
  const { textAlign, maxLines, textOverflow, minFontSize, maxFontSize, heightAdaptivePolicy } = blockAttributes
  return {
    textAlign: textAlign.parse(given.textAlign, context) ?? DEFAULT_LABEL.textAlign,
    maxLines: maxLines.parse(given.maxLines, context) || DEFAULT_LABEL.maxLines,
    textOverflow: textOverflow.parse(given, context) ?? DEFAULT_LABEL.textOverflow,
    minFontSize: minFontSize.parse(given.minFontSize, context),
    maxFontSize: maxFontSize.parse(given.maxFontSize, context),
    heightAdaptivePolicy:
      heightAdaptivePolicy.parse(given.heightAdaptivePolicy, context) ?? DEFAULT_LABEL.heightAdaptivePolicy,
  }
}

export const buttonAttributes = {
  ...fontAttributes,
  fontSize: unsetAtFirst(fontAttributes.fontSize, defaultFontSize),
  /** It is the size of an unsized circle. */
  borderRadius: unsetAtFirst(borderAttributes.borderRadius),
  type: attribute({ parse: enumOf(enums.ButtonType), initial: 'ROUNDED_RECTANGLE', dirties: 'layout' }),
  stateEffect: attribute({ parse: boolean, initial: true, dirties: 'nothing' }),
  buttonStyle: shorthand<[style: EnumValue<typeof enums.ButtonStyleMode>]>((writer, raw) => {
    writer.write('styleMode', styleMode(raw, writer))
    writeColors(writer)
  }),
  role: shorthand<[role: EnumValue<typeof enums.ButtonRole>]>((writer, raw) => {
    writer.write('roleKind', role(raw, writer))
    writeColors(writer)
  }),
  controlSize: shorthand<[size: EnumValue<typeof enums.ControlSize>]>((writer, raw) => {
    writer.write('sizeClass', controlSize(raw, writer) ?? 'NORMAL')
    writePadding(writer)
  }),
  labelStyle: shorthand<[style: LabelStyleInput]>((writer, raw) => {
    writer.write('labelBlock', parseLabelStyle(raw, writer))
    writeFont(writer, fields(raw).font, false)
  }),

  label: stored<string | undefined>({ initial: undefined, dirties: 'layout' }),
  labelBlock: stored<BlockProps>({ initial: DEFAULT_LABEL, dirties: 'layout' }),
  styleMode: stored<StyleMode>({ initial: 'EMPHASIZED', dirties: 'nothing' }),
  roleKind: stored<Role>({ initial: 'NORMAL', dirties: 'nothing' }),
  sizeClass: stored<ControlSize | undefined>({ initial: undefined, dirties: 'layout' }),
  /** The colour that a press or a hover lays over the background. */
  feedback: stored<Argb>({ initial: TRANSPARENT, dirties: 'paint', blend: blendColor }),
}

export type Feedback = 'none' | 'hover' | 'press'

export interface ButtonState {
  readonly label: TextBlock
  /** The feedback that the button shows, or is on its way to. */
  feedback: Feedback
}

export type ButtonNode = NodeOf<typeof buttonAttributes, ButtonState>
