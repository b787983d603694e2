/** The device's formulas for the colour effects, which are not those of CSS. Channels run from 0 to 255. */
import { type Argb, alphaOf, type Bitmap, blueOf, clamp, greenOf, redOf, TRANSPARENT } from '../../core/index.ts'
import type { Glass } from '../attributes/blur.ts'
import type { colorEffectAttributes } from '../attributes/color-effects.ts'
import type { PropsOf } from '../attributes/declare.ts'

type Effects = PropsOf<typeof colorEffectAttributes>
type Weights = readonly [red: number, green: number, blue: number]
/** The weights of red, green and blue in each of them, and what is then added to all three. */
type Step = readonly [...Weights, ...Weights, ...Weights, number]

interface Recoloring {
  /** Each result is clamped before the next step. */
  readonly steps: readonly Step[]
  /** The opacity with which the result lies over the original. */
  readonly cover: number
  /** Added last, by its alpha. */
  readonly plus: Argb
}

const scaled = ([red, green, blue]: Weights, by: number): Weights => [red * by, green * by, blue * by]
const linear = (gain: number, lift: number): Step => [gain, 0, 0, 0, gain, 0, 0, 0, gain, lift]

function saturation(grey: Weights, amount: number): Step {
  const [r, g, b] = scaled(grey, 1 - amount)
  return [r + amount, g, b, r, g + amount, b, r, g, b + amount, 0]
}

/** Red passes into green, green into blue and blue into red, in a straight line over each third of a turn. */
function hueTurn(degrees: number): Step {
  const share = (peak: number): number =>
    Math.max(0, 1 - Math.abs(((((degrees - peak) % 360) + 540) % 360) - 180) / 120)
  const [same, next, last] = [share(0), share(120), share(240)]
  return [same, last, next, next, same, last, last, next, same, 0]
}

export function hasColorEffect(effects: Effects): boolean {
  const { grayscale, brightness, contrast, saturate, sepia, invert, hueRotate, colorBlend } = effects
  const changes = grayscale > 0 || sepia > 0 || invert > 0 || hueRotate > 0 || alphaOf(colorBlend) > 0
  return changes || brightness !== 1 || contrast !== 1 || saturate !== 1
}

/** The amounts of grey and of sepia scale both the colour and its cover, so that a part of either darkens. */
export function recoloringOf(effects: Effects): Recoloring {
  const { grayscale, brightness, contrast, saturate, sepia, invert, hueRotate, colorBlend } = effects
  const grey = scaled([0.2126, 0.7152, 0.0722], grayscale)
  const steps: (Step | false)[] = [
    grayscale > 0 && [...grey, ...grey, ...grey, 0],
    brightness !== 1 && linear(1, 255 * (brightness - 1)),
    contrast !== 1 && linear(contrast, 128 * (1 - contrast)),
    saturate !== 1 && saturation([0.3086, 0.6094, 0.082], Math.max(0, saturate)),
    sepia > 0 && [
      ...scaled([0.393, 0.769, 0.189], sepia),
      ...scaled([0.349, 0.686, 0.168], sepia),
      ...scaled([0.272, 0.534, 0.131], sepia),
      0,
    ],
    invert > 0 && linear(1 - 2 * Math.min(1, invert), 255 * Math.min(1, invert)),
    hueRotate > 0 && hueTurn(hueRotate),
  ]
  const cover = Math.min(1, (grayscale > 0 ? grayscale : 1) * (sepia > 0 ? sepia : 1))
  return { steps: steps.filter((step) => step !== false), cover, plus: colorBlend }
}

export function recoloringOfGlass(glass: Glass): Recoloring {
  const steps = [linear(1, 255 * (glass.brightness - 1)), saturation([0.213, 0.715, 0.072], glass.saturation)]
  return { steps, cover: 1, plus: TRANSPARENT }
}

/** Changes the bitmap in place, and leaves its alpha. */
export function recolor({ data }: Bitmap, { steps, cover, plus }: Recoloring): void {
  const pixels = new Uint8ClampedArray(data.buffer, data.byteOffset, data.length)
  const added = alphaOf(plus) / 255
  const [plusRed, plusGreen, plusBlue] = scaled([redOf(plus), greenOf(plus), blueOf(plus)], added)
  const kept = Math.max(0, 1 - cover - added)
  for (let at = 0; at < pixels.length; at += 4) {
    const oldRed = pixels[at] as number
    const oldGreen = pixels[at + 1] as number
    const oldBlue = pixels[at + 2] as number
    let red = oldRed
    let green = oldGreen
    let blue = oldBlue
    for (const step of steps) {
      const r = step[0] * red + step[1] * green + step[2] * blue + step[9]
      const g = step[3] * red + step[4] * green + step[5] * blue + step[9]
      blue = clamp(step[6] * red + step[7] * green + step[8] * blue + step[9], 0, 255)
      red = clamp(r, 0, 255)
      green = clamp(g, 0, 255)
    }
    pixels[at] = red * cover + plusRed + oldRed * kept
    pixels[at + 1] = green * cover + plusGreen + oldGreen * kept
    pixels[at + 2] = blue * cover + plusBlue + oldBlue * kept
  }
}
