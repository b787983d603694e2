import { blendNumber } from '../../../anim/index.ts'
import { type Argb, enums, fields } from '../../../core/index.ts'
import { attribute, noEffect, type Parser, stored } from '../../attributes/declare.ts'
import {
  type FontInput,
  type FontProps,
  fontAttributes,
  fontFamilies,
  fontSize,
  fontWeight,
  MEDIUM_WEIGHT,
} from '../../attributes/font.ts'
import { positive } from '../../attributes/layout.ts'
import {
  boolean,
  color,
  type EnumValue,
  fixedLength,
  type LengthInput,
  nonNegative,
  number,
  type ResourceColor,
  type ResourceStr,
  string,
} from '../../attributes/values.ts'
import type { NodeOf } from '../define.ts'
import { tintAttribute } from './ink.ts'
import type { Label } from './label.ts'
import type { Loop } from './loop.ts'

export interface ProgressStyleInput {
  strokeWidth?: LengthInput
  strokeRadius?: LengthInput
  scaleCount?: number
  scaleWidth?: LengthInput
  enableSmoothEffect?: boolean
  enableScanEffect?: boolean
  shadow?: boolean
  status?: EnumValue<typeof enums.ProgressStatus>
  borderColor?: ResourceColor
  borderWidth?: LengthInput
  borderRadius?: LengthInput
  content?: ResourceStr
  font?: FontInput
  fontColor?: ResourceColor
  showDefaultPercentage?: boolean
}

/** Lengths are in px. */
export interface ProgressStyle {
  readonly strokeWidth: number
  readonly strokeRadius: number | undefined
  readonly scaleCount: number
  readonly scaleWidth: number
  readonly smooth: boolean
  readonly loading: boolean
  readonly borderColor: Argb | undefined
  readonly borderWidth: number
  readonly borderRadius: number | undefined
  readonly content: string | undefined
  readonly font: FontProps
  readonly showsPercentage: boolean
}

const size = nonNegative(fixedLength)

export const progressStyle = ((raw, context): ProgressStyle => {
  const given = fields(raw)
  const font = fields(given.font)
  const { vp, fp } = context.units
  for (const effect of ['enableScanEffect', 'shadow'])
    if (given[effect] === true) context.unsupported(`Progress's ${effect}`)
  const count = Math.floor(number(given.scaleCount, context) ?? 0)
  return {
    strokeWidth: positive(fixedLength)(given.strokeWidth, context) ?? 4 * vp,
    strokeRadius: size(given.strokeRadius, context),
    scaleCount: count > 1 ? count : 120,
    scaleWidth: positive(fixedLength)(given.scaleWidth, context) ?? 2 * vp,
    smooth: boolean(given.enableSmoothEffect, context) ?? true,
    loading: given.status === enums.ProgressStatus.LOADING,
    borderColor: color(given.borderColor, context),
    borderWidth: size(given.borderWidth, context) ?? vp,
    borderRadius: size(given.borderRadius, context),
    content: string(given.content, context),
    font: {
      fontColor: color(given.fontColor, context) ?? context.theme.textPrimary,
      fontSize: fontSize(font.size, context) ?? 12 * fp,
      fontWeight: fontWeight(font.weight, context) ?? MEDIUM_WEIGHT,
      fontStyle: fontAttributes.fontStyle.parse(font.style, context) ?? 'Normal',
      fontFamily: fontFamilies(font.family, context) ?? [],
    },
    showsPercentage: given.showDefaultPercentage === true,
  }
}) satisfies Parser<ProgressStyleInput, ProgressStyle>

export const progressAttributes = {
  value: attribute({ parse: number, initial: 0, dirties: 'paint', blend: blendNumber }),
  color: tintAttribute(),
  /** Its default depends on the page's units. */
  style: attribute<ProgressStyleInput, ProgressStyle>({
    parse: progressStyle,
    initial: {} as ProgressStyle,
    dirties: 'layout',
  }),
  ...noEffect('privacySensitive'),

  total: stored<number>({ initial: 100, dirties: 'paint' }),
  kind: stored<keyof typeof enums.ProgressType>({ initial: 'Linear', dirties: 'layout' }),
  /** The part that is drawn as done, from 0 to 1. It follows the value. */
  done: stored<number>({ initial: 0, dirties: 'paint', blend: blendNumber }),
  caption: stored<string>({ initial: '', dirties: 'layout' }),
}

export interface ProgressState {
  readonly label: Label
  readonly loop: Loop
}

export type ProgressNode = NodeOf<typeof progressAttributes, ProgressState>
