import type { Argb } from '../../../core/index.ts'
import type { Theme } from '../theme.ts'

/** The colours of the default theme's patterns for controls and indicators: light, then dark. */
const COLORS = {
  activated: [0xff007dff, 0xff317af7],
  capsule: [0xffffffff, 0xff18181a],
  checkbox: [0xff007dff, 0xff3f97e9],
  highlight: [0x33007dff, 0x66006cde],
  loading: [0xff666666, 0x99ffffff],
  outline: [0x66182431, 0x66ffffff],
  ringEnd: [0xff254ff7, 0xff3b61f7],
  ringStart: [0xff86c1ff, 0xff6591bf],
  star: [0xffffbf00, 0xff8c6800],
  switchOff: [0x19000000, 0x19ffffff],
  tip: [0xff4d4d4d, 0xff404040],
  track: [0x19182431, 0x19ffffff],
  unchecked: [0x33ffffff, 0x33000000],
} as const

export function themed({ dark }: Theme, name: keyof typeof COLORS): Argb {
  return COLORS[name][dark ? 1 : 0]
}

export const DISABLED_OPACITY = 0.4

/** The look of a component that fades while it is disabled. */
export function dimmed({ props }: { props: { opacity: number; enabled: boolean } }): { opacity: number } {
  return { opacity: props.opacity * (props.enabled ? 1 : DISABLED_OPACITY) }
}
