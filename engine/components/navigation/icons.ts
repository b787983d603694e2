import { type Argb, enums, formatColor } from '../../../core/index.ts'
import type { Assembler } from '../../tree/assembler.ts'

/** The side of an icon, in vp. */
export const ICON_VP = 24

/** Strokes with round ends, in a square of `ICON_VP`. */
const ICONS = {
  chevron: { width: 1.5, commands: 'M15 4 L7 12 L15 20' },
  arrow: { width: 1.5, commands: 'M10.5 4.5 L3 12 L10.5 19.5 M3 12 L21.5 12' },
  more: { width: 3.5, commands: 'M7 7 L7.01 7 M17 7 L17.01 7 M7 17 L7.01 17 M17 17 L17.01 17' },
  lines: { width: 1.5, commands: 'M2 4.5 L22 4.5 M2 12 L22 12 M2 19.5 L22 19.5' },
}

type IconName = keyof typeof ICONS

/** Adds one of the system's icons, `sideVp` wide and high. */
export function addIcon(ui: Assembler, name: IconName, color: Argb, sideVp = ICON_VP, mirror = false): void {
  const { width, commands } = ICONS[name]
  const scale = sideVp / ICON_VP
  const toPx = (figure: string): string => String(Number(figure) * scale * ui.element.world.units.vp)
  ui.add('Path', {
    width: sideVp,
    height: sideVp,
    commands: commands.replace(/[\d.]+/g, toPx),
    fillOpacity: 0,
    stroke: formatColor(color),
    strokeWidth: width * scale,
    strokeLineCap: enums.LineCapStyle.Round,
    strokeLineJoin: enums.LineJoinStyle.Round,
    ...(mirror && { scale: { x: -1 } }),
  })
}
