import { type Argb, enums, formatColor, over, TRANSPARENT } from '../../core/index.ts'
import { color, enumOf } from '../attributes/values.ts'
import type { World } from '../page/world.ts'

/** From the default theme's patterns. `tint` is that of `BlurStyle.COMPONENT_ULTRA_THICK`. */
const LIGHT = { mask: 0x33000000, tint: 0xe5ffffff, card: 0xffffffff, sheet: 0xfff1f3f5, accent: 0xff007dff }
const DARK = { mask: 0x66000000, tint: 0xe52e3033, card: 0xff2e3033, sheet: 0xff202224, accent: 0xff3f97e9 }

export function paletteOf({ theme }: Pick<World, 'theme'>): typeof LIGHT {
  return theme.dark ? DARK : LIGHT
}

/** The page's colour, or else `fallback`, as an attribute takes it. */
export function colorOr(world: World, raw: unknown, fallback: Argb): string {
  return formatColor(color(raw, world.parsing) ?? fallback)
}

const blurName = enumOf(enums.BlurStyle)

/** The blur lets a tenth of what is behind through, smeared flat; the window's background stands in for that. */
export function frosted(world: World, what: string, rawColor: unknown, rawBlur: unknown): Argb {
  const { parsing } = world
  const own = color(rawColor, parsing) ?? TRANSPARENT
  const blur = blurName(rawBlur, parsing) ?? 'COMPONENT_ULTRA_THICK'
  if (blur === 'NONE') return own
  if (blur !== 'COMPONENT_ULTRA_THICK') parsing.unsupported(`${what} with BlurStyle.${blur}`)
  return over(paletteOf(world).tint, over(own, world.options.background))
}
