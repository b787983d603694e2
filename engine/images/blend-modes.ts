/** Skia's blend modes on single colours, from the formulas of W3C Compositing and Blending Level 1. */

/** Red, green, blue and alpha from 0 to 1, not premultiplied. */
export type Rgba = readonly [number, number, number, number]
type Rgb = readonly [number, number, number]
type Blend = (source: Rgba, backdrop: Rgba) => Rgba

/** `channel` works on premultiplied values, and gives the alpha too when it is given the alphas. */
function premultiplied(channel: (s: number, d: number, sa: number, da: number) => number): Blend {
  return ([sr, sg, sb, sa], [dr, dg, db, da]) => {
    const alpha = channel(sa, da, sa, da)
    if (alpha <= 0) return [0, 0, 0, 0]
    const of = (s: number, d: number): number => channel(s * sa, d * da, sa, da) / alpha
    return [of(sr, dr), of(sg, dg), of(sb, db), alpha]
  }
}

/** Source over backdrop, with the colour `mix` where both are present. */
function mixing(mix: (source: Rgb, backdrop: Rgb) => Rgb): Blend {
  return ([sr, sg, sb, sa], [dr, dg, db, da]) => {
    const alpha = sa + da - sa * da
    if (alpha <= 0) return [0, 0, 0, 0]
    const [red, green, blue] = mix([sr, sg, sb], [dr, dg, db])
    const of = (s: number, d: number, both: number): number =>
      (s * sa * (1 - da) + d * da * (1 - sa) + both * sa * da) / alpha
    return [of(sr, dr, red), of(sg, dg, green), of(sb, db, blue), alpha]
  }
}

function separable(mix: (s: number, d: number) => number): Blend {
  return mixing((s, d) => [mix(s[0], d[0]), mix(s[1], d[1]), mix(s[2], d[2])])
}

const hardLight = (s: number, d: number): number => (s <= 0.5 ? 2 * s * d : 1 - 2 * (1 - s) * (1 - d))

function softLight(s: number, d: number): number {
  if (s <= 0.5) return d - (1 - 2 * s) * d * (1 - d)
  return d + (2 * s - 1) * ((d <= 0.25 ? ((16 * d - 12) * d + 4) * d : Math.sqrt(d)) - d)
}

const each = ([red, green, blue]: Rgb, map: (value: number) => number): Rgb => [map(red), map(green), map(blue)]
const luminosity = ([red, green, blue]: Rgb): number => 0.3 * red + 0.59 * green + 0.11 * blue
const saturation = (color: Rgb): number => Math.max(...color) - Math.min(...color)

function withSaturation(color: Rgb, wanted: number): Rgb {
  const range = saturation(color)
  return each(color, (value) => (range > 0 ? ((value - Math.min(...color)) * wanted) / range : 0))
}

function withLuminosity(color: Rgb, wanted: number): Rgb {
  const moved = each(color, (value) => value + wanted - luminosity(color))
  const low = Math.min(...moved)
  const high = Math.max(...moved)
  const shrink = low < 0 ? wanted / (wanted - low) : high > 1 ? (1 - wanted) / (high - wanted) : 1
  return each(moved, (value) => wanted + (value - wanted) * shrink)
}

/** In the order of `drawing.BlendMode`. */
export const BLENDS = {
  CLEAR: premultiplied(() => 0),
  SRC: premultiplied((s) => s),
  DST: premultiplied((_s, d) => d),
  SRC_OVER: premultiplied((s, d, sa) => s + d * (1 - sa)),
  DST_OVER: premultiplied((s, d, _sa, da) => d + s * (1 - da)),
  SRC_IN: premultiplied((s, _d, _sa, da) => s * da),
  DST_IN: premultiplied((_s, d, sa) => d * sa),
  SRC_OUT: premultiplied((s, _d, _sa, da) => s * (1 - da)),
  DST_OUT: premultiplied((_s, d, sa) => d * (1 - sa)),
  SRC_ATOP: premultiplied((s, d, sa, da) => s * da + d * (1 - sa)),
  DST_ATOP: premultiplied((s, d, sa, da) => d * sa + s * (1 - da)),
  XOR: premultiplied((s, d, sa, da) => s * (1 - da) + d * (1 - sa)),
  PLUS: premultiplied((s, d) => Math.min(1, s + d)),
  MODULATE: premultiplied((s, d) => s * d),
  SCREEN: premultiplied((s, d) => s + d - s * d),
  OVERLAY: separable((s, d) => hardLight(d, s)),
  DARKEN: separable(Math.min),
  LIGHTEN: separable(Math.max),
  COLOR_DODGE: separable((s, d) => (d === 0 ? 0 : Math.min(1, d / (1 - s)))),
  COLOR_BURN: separable((s, d) => (d === 1 ? 1 : 1 - Math.min(1, (1 - d) / s))),
  HARD_LIGHT: separable(hardLight),
  SOFT_LIGHT: separable(softLight),
  DIFFERENCE: separable((s, d) => Math.abs(s - d)),
  EXCLUSION: separable((s, d) => s + d - 2 * s * d),
  MULTIPLY: separable((s, d) => s * d),
  HUE: mixing((s, d) => withLuminosity(withSaturation(s, saturation(d)), luminosity(d))),
  SATURATION: mixing((s, d) => withLuminosity(withSaturation(d, saturation(s)), luminosity(d))),
  COLOR: mixing((s, d) => withLuminosity(s, luminosity(d))),
  LUMINOSITY: mixing((s, d) => withLuminosity(d, luminosity(s))),
} as const satisfies Record<string, Blend>
