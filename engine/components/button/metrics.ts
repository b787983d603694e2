import type { enums } from '../../../core/index.ts'

export type ControlSize = keyof typeof enums.ControlSize

interface Metrics {
  readonly heightVp: number
  readonly paddingVp: number
  readonly radiusVp: number
  readonly fontSizeFp: number
}

/** From OpenHarmony's `ohos_button_pattern`. */
export const METRICS: Readonly<Record<ControlSize, Metrics>> = {
  NORMAL: { heightVp: 40, paddingVp: 16, radiusVp: 20, fontSizeFp: 16 },
  SMALL: { heightVp: 28, paddingVp: 8, radiusVp: 14, fontSizeFp: 12 },
}

/** How far a label with no size of its own shrinks before it is cut. */
export const MIN_FONT_SIZE_FP = 9
