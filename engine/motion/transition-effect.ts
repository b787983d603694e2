/** `TransitionEffect`, and the `transition` attribute that takes it. */
import { cubicBezier, type Timing, timed } from '../../anim/index.ts'
import { clamp, enums, isObject } from '../../core/index.ts'
import { type ParseContext, shorthand, stored } from '../attributes/declare.ts'
import {
  parsePivot,
  parseRotation,
  parseScale,
  parseTranslation,
  type RotateOptions,
  type ScaleOptions,
  type TranslateOptions,
} from '../attributes/transform.ts'
import { type EnumValue, enumOf, number } from '../attributes/values.ts'
import { type AnimateParam, parseAnimation } from './animation.ts'
import type { Pose } from './pose.ts'

/** One part of a transition. Without a timing it follows the surrounding `animateTo`. */
export interface Phase {
  readonly pose: Pose
  readonly timing: Timing | undefined
}

export interface Transition {
  readonly appear: readonly Phase[]
  readonly disappear: readonly Phase[]
  readonly onFinish: ((appeared: boolean) => void) | undefined
}

type Way = 'appear' | 'disappear'

/** A link of a combined effect. One with no animation of its own takes that of the link before it. */
interface Link {
  readonly phases: (way: Way, timing: Timing | undefined, context: ParseContext) => Phase[]
  readonly animation?: AnimateParam
}

const SLIDE_SWITCH_TIMING: Timing = { ...timed(600, 'Linear'), easing: cubicBezier(0.24, 0, 0.5, 1) }
const edgeOf = enumOf(enums.TransitionEdge)

const links = new WeakMap<object, readonly Link[]>()

function effectOf(...chain: Link[]): TransitionEffect {
  const effect = new TransitionEffect()
  links.set(effect, chain)
  return effect
}

function posed(pose: (context: ParseContext) => Pose): TransitionEffect {
  return effectOf({ phases: (_way, timing, context) => [{ pose: pose(context), timing }] })
}

function phasesOf(effect: unknown, way: Way, outer: Timing | undefined, context: ParseContext): Phase[] {
  let timing = outer
  return (links.get(effect as object) ?? []).flatMap((link) => {
    timing = parseAnimation(link.animation, context)?.timing ?? timing
    return link.phases(way, timing, context)
  })
}

/** How a component looks before it has appeared and after it has gone. Each method gives a new effect. */
export class TransitionEffect {
  static get IDENTITY(): TransitionEffect {
    return posed(() => ({ kind: 'opacity', opacity: 1 }))
  }

  static get OPACITY(): TransitionEffect {
    return TransitionEffect.opacity(0)
  }

  /** In from the start edge, out to the end edge. */
  static get SLIDE(): TransitionEffect {
    const { START, END } = enums.TransitionEdge
    return TransitionEffect.asymmetric(TransitionEffect.move(START), TransitionEffect.move(END))
  }

  /** In from the right and out to the left, shrinking on the way. */
  static get SLIDE_SWITCH(): TransitionEffect {
    return effectOf({
      phases: (way, timing = SLIDE_SWITCH_TIMING) => [
        { pose: { kind: 'move', edge: way === 'appear' ? 'END' : 'START' }, timing },
        { pose: { kind: 'dip' }, timing },
      ],
    })
  }

  static opacity(alpha: number): TransitionEffect {
    return posed((context) => ({ kind: 'opacity', opacity: clamp(number(alpha, context) ?? 1, 0, 1) }))
  }

  static translate(options: TranslateOptions): TransitionEffect {
    return posed((context) => ({ kind: 'translate', by: parseTranslation(options, context) }))
  }

  static scale(options: ScaleOptions): TransitionEffect {
    return posed((context) => ({
      kind: 'scale',
      by: parseScale(options, context),
      pivot: parsePivot(options, context),
    }))
  }

  static rotate(options: RotateOptions): TransitionEffect {
    return posed((context) => ({
      kind: 'rotate',
      by: parseRotation(options, context),
      pivot: parsePivot(options, context),
    }))
  }

  /** From and to just outside an edge of the window. */
  static move(edge: EnumValue<typeof enums.TransitionEdge>): TransitionEffect {
    return posed((context) => ({ kind: 'move', edge: edgeOf(edge, context) ?? 'START' }))
  }

  static asymmetric(appear: TransitionEffect, disappear: TransitionEffect): TransitionEffect {
    return effectOf({
      phases: (way, timing, context) => phasesOf(way === 'appear' ? appear : disappear, way, timing, context),
    })
  }

  /** Sets the animation of this effect, and of those combined after it that have none. */
  animation(animation: AnimateParam): TransitionEffect {
    return effectOf(...(links.get(this) ?? []).map((link, index) => (index === 0 ? { ...link, animation } : link)))
  }

  combine(other: TransitionEffect): TransitionEffect {
    return effectOf(...(links.get(this) ?? []), ...(links.get(other) ?? []))
  }
}

/** The older form, `{ type, opacity, translate, scale, rotate }`. With no effect named, it fades. */
function fromOptions(options: Readonly<Record<string, unknown>>): TransitionEffect {
  const kinds = (['opacity', 'translate', 'scale', 'rotate'] as const).filter((kind) => options[kind] !== undefined)
  const effects = kinds.map((kind) => TransitionEffect[kind](options[kind] as never))
  return effects.reduce((all, next) => all.combine(next), kinds.length > 0 ? effectOf() : TransitionEffect.OPACITY)
}

export const transitionAttributes = {
  transitions: stored<Transition | undefined>({ initial: undefined, dirties: 'nothing' }),
  transition: shorthand<[effect: TransitionEffect, onFinish?: (appeared: boolean) => void]>((writer, raw, onFinish) => {
    if (!isObject(raw)) return writer.write('transitions', undefined)
    const effect = links.has(raw) ? raw : fromOptions(raw)
    // The older form is set once for each way.
    const earlier = writer.read('transitions') as Transition | undefined
    const { Insert, Delete } = enums.TransitionType
    writer.write('transitions', {
      appear: raw.type === Delete ? (earlier?.appear ?? []) : phasesOf(effect, 'appear', undefined, writer),
      disappear: raw.type === Insert ? (earlier?.disappear ?? []) : phasesOf(effect, 'disappear', undefined, writer),
      onFinish: typeof onFinish === 'function' ? (onFinish as Transition['onFinish']) : undefined,
    } satisfies Transition)
  }),
}
