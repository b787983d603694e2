import type { Argb } from '../../core/index.ts'

/** The colours of OpenHarmony's default theme that components use, by their `ohos_id_color_*` names. */
export interface Theme {
  readonly dark: boolean
  readonly textPrimary: Argb
  readonly textSecondary: Argb
  readonly textOnPrimary: Argb
  readonly emphasize: Argb
  readonly warning: Argb
  readonly buttonNormal: Argb
  readonly listSeparator: Argb
  readonly clickEffect: Argb
  readonly hover: Argb
  readonly focusedOutline: Argb
}

export const LIGHT_THEME: Theme = {
  dark: false,
  textPrimary: 0xff182431,
  textSecondary: 0x99182431,
  textOnPrimary: 0xffffffff,
  emphasize: 0xff007dff,
  warning: 0xfffa2a2d,
  buttonNormal: 0x0c182431,
  listSeparator: 0x33182431,
  clickEffect: 0x19182431,
  hover: 0x0c182431,
  focusedOutline: 0xff007dff,
}

export const DARK_THEME: Theme = {
  dark: true,
  textPrimary: 0xdbffffff,
  textSecondary: 0x99ffffff,
  textOnPrimary: 0xffe5e5e5,
  emphasize: 0xff006cde,
  warning: 0xffe64548,
  buttonNormal: 0x19ffffff,
  listSeparator: 0x33ffffff,
  clickEffect: 0x26ffffff,
  hover: 0x19ffffff,
  focusedOutline: 0xff3f97e9,
}
