/** The attributes that every scrolling container has. */
import { blendNumber } from '../../../anim/index.ts'
import { type Argb, enums, fields } from '../../../core/index.ts'
import {
  attribute,
  event,
  noEffect,
  type ParseContext,
  type Parser,
  type PropsOf,
  type Slot,
  type Stored,
  shorthand,
  stored,
} from '../../attributes/declare.ts'
import { formatWith } from '../../attributes/formats.ts'
import {
  boolean,
  color,
  type EnumValue,
  enumOf,
  fixedLength,
  nonNegative,
  number,
  refine,
} from '../../attributes/values.ts'
import type { NodeOf } from '../define.ts'

type NestedMode = keyof typeof enums.NestedScrollMode
type NestedInput = Record<'scrollForward' | 'scrollBackward', EnumValue<typeof enums.NestedScrollMode>>

export interface Nesting {
  /** Towards the end of the content. */
  readonly forward: NestedMode
  readonly backward: NestedMode
}

export interface EdgeOptions {
  /** Whether content that fits can be pulled too. */
  alwaysEnabled?: boolean
  /** `EffectEdge` bits. */
  effectEdge?: number
}

export const BAR_WIDTH_VP = 4
const SPEED_LIMIT_VP_S = 9000
const BOTH_EDGES = enums.EffectEdge.START | enums.EffectEdge.END

const effectName = enumOf(enums.EdgeEffect)
const nestedMode = enumOf(enums.NestedScrollMode)
const positive = refine(number, (value) => (value > 0 ? value : undefined))

const nesting: Parser<NestedInput, Nesting> = (raw, context) => ({
  forward: nestedMode(fields(raw).scrollForward, context) ?? 'SELF_ONLY',
  backward: nestedMode(fields(raw).scrollBackward, context) ?? 'SELF_ONLY',
})

export const scrollableAttributes = {
  scrollBar: attribute({ parse: enumOf(enums.BarState), initial: 'Auto', dirties: 'paint' }),
  scrollBarColor: attribute({ parse: color, initial: 0, dirties: 'paint' }),
  scrollBarWidth: attribute({ parse: nonNegative(fixedLength), initial: BAR_WIDTH_VP, dirties: 'paint' }),
  /** Of a bar that shows only for a while. */
  barOpacity: stored<number>({ initial: 1, dirties: 'paint', blend: blendNumber }),

  edgeEffect: shorthand<[effect: EnumValue<typeof enums.EdgeEffect>, options?: EdgeOptions]>(
    (writer, effect, options) => {
      const edges = number(fields(options).effectEdge, writer)
      writer.write('effect', effectName(effect, writer))
      writer.write('effectAlways', boolean(fields(options).alwaysEnabled, writer))
      writer.write(
        'effectEdges',
        edges === enums.EffectEdge.START || edges === enums.EffectEdge.END ? edges : undefined,
      )
    },
    { format: (_value, given, context) => formatWith(effectName, given, context) },
  ),
  effect: stored<keyof typeof enums.EdgeEffect>({ initial: 'None', dirties: 'nothing' }),
  effectAlways: stored<boolean>({ initial: false, dirties: 'nothing' }),
  effectEdges: stored<number>({ initial: BOTH_EDGES, dirties: 'nothing' }),
  /** The arc of `EdgeEffect.Fade`, 0 to 1; negative at the start of the content. */
  glow: stored<number>({ initial: 0, dirties: 'paint', blend: blendNumber }),

  nestedScroll: attribute({
    parse: nesting,
    initial: { forward: 'SELF_ONLY', backward: 'SELF_ONLY' },
    dirties: 'nothing',
  }),
  enableScrollInteraction: attribute({ parse: boolean, initial: true, dirties: 'nothing' }),
  friction: attribute({ parse: positive, dirties: 'nothing' }),
  /** In vp/s. */
  flingSpeedLimit: attribute({ parse: positive, initial: SPEED_LIMIT_VP_S, dirties: 'nothing' }),

  onScrollFrameBegin: event<[offset: number, state: number]>(),
  onScrollStart: event(),
  onScrollStop: event(),
  onReachStart: event(),
  onReachEnd: event(),

  // A watch's crown, and a tap on the status bar.
  ...noEffect('digitalCrownSensitivity', 'backToTop'),
}

type ScrollableProps = PropsOf<typeof scrollableAttributes>

export type ScrollableNode = NodeOf<typeof scrollableAttributes, unknown>

/** The same props with no methods, for a component such as a text field that scrolls but has no such attributes. */
export const scrollableProps = Object.fromEntries(
  Object.entries(scrollableAttributes).flatMap(([name, slot]) =>
    'initial' in slot ? [[name, stored<unknown>(slot as Slot<unknown>)]] : [],
  ),
) as { [Name in keyof ScrollableProps]: Stored<ScrollableProps[Name]> }

/** The bar is the theme's foreground colour at 40%. */
export function scrollableDefaults({ units, theme }: ParseContext): {
  clip: boolean
  scrollBarColor: Argb
  scrollBarWidth: number
} {
  return { clip: true, scrollBarColor: theme.dark ? 0x66ffffff : 0x66182431, scrollBarWidth: BAR_WIDTH_VP * units.vp }
}
