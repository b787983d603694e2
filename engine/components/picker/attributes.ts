/** What TextPicker, DatePicker and TimePicker share. */
import { type Argb, enums, fields } from '../../../core/index.ts'
import { attribute, noEffect, type ParseContext, stored } from '../../attributes/declare.ts'
import { fontFamilies, fontSize, fontWeight, MEDIUM_WEIGHT, NORMAL_WEIGHT } from '../../attributes/font.ts'
import { color, enumOf } from '../../attributes/values.ts'
import type { NodeOf } from '../define.ts'
import type { BlockStyle } from '../text/index.ts'

/** In px. */
export interface Divider {
  readonly width: number
  readonly color: Argb
  readonly start: number
  readonly end: number
}

type Level = 'selected' | 'near' | 'far'

const SIZES_FP = { selected: 20, near: 16, far: 14 }
const FADE_VP = 36

const fontStyle = enumOf(enums.FontStyle)
const overflow = enumOf(enums.TextOverflow)

/** A `PickerTextStyle`, with the theme's values for what it leaves out. */
export function rowStyle(level: Level, raw: unknown, context: ParseContext): BlockStyle {
  const { theme, units } = context
  const given = fields(raw)
  const font = fields(given.font)
  const selected = level === 'selected'
  const accent = theme.dark ? 0xff3f97e9 : theme.emphasize
  return {
    fontColor: color(given.color, context) ?? (selected ? accent : theme.textPrimary),
    fontSize: fontSize(font.size, context) ?? SIZES_FP[level] * units.fp,
    fontWeight: fontWeight(font.weight, context) ?? (selected ? MEDIUM_WEIGHT : NORMAL_WEIGHT),
    fontStyle: fontStyle(font.style, context) ?? 'Normal',
    fontFamily: fontFamilies(font.family, context) ?? [],
    minFontSize: fontSize(given.minFontSize, context),
    maxFontSize: fontSize(given.maxFontSize, context),
    textOverflow: overflow(given.overflow, context) === 'Ellipsis' ? 'Ellipsis' : 'Clip',
    maxLines: 1,
  }
}

const styleOf = (level: Level) =>
  attribute({ parse: (raw, context) => rowStyle(level, raw, context), dirties: 'layout' })

export const wheelAttributes = {
  selectedTextStyle: styleOf('selected'),
  textStyle: styleOf('near'),
  disappearTextStyle: styleOf('far'),
  /** One style for every row. */
  uniformStyle: stored<BlockStyle | undefined>({ initial: undefined, dirties: 'layout' }),
  rowHeight: stored<number | undefined>({ initial: undefined, dirties: 'layout' }),
  fade: stored<{ readonly px: number; readonly fraction: number }>({
    initial: { px: 0, fraction: 0 },
    dirties: 'paint',
  }),
  lines: stored<Divider | null>({ initial: null, dirties: 'paint' }),
  ...noEffect('digitalCrownSensitivity', 'enableHapticFeedback'),
}

export type PickerNode = NodeOf<typeof wheelAttributes>

export function wheelDefaults({ theme, units }: ParseContext): Pick<PickerNode['props'], 'fade' | 'lines'> {
  return {
    fade: { px: FADE_VP * units.vp, fraction: 0 },
    lines: { width: 1, color: theme.listSeparator, start: 0, end: 0 },
  }
}
