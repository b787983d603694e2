import { enums, isObject } from '../../../core/index.ts'
import { type Builder, builder } from '../../attributes/builder.ts'
import type { ParseContext, Parser } from '../../attributes/declare.ts'
import { type EnumValue, fixedLength, type LengthInput } from '../../attributes/values.ts'
import type { Element } from '../../scene/types.ts'

interface Handlers {
  onAction?: (() => void) | undefined
  onEnterActionArea?: (() => void) | undefined
  onExitActionArea?: (() => void) | undefined
  onStateChange?: ((state: number) => void) | undefined
}

export interface SwipeSide extends Readonly<Handlers> {
  readonly builder: Builder | undefined
  /** In px beyond the actions. */
  readonly actionAreaDistance: number
}

export interface SwipeActions {
  readonly start: SwipeSide | undefined
  readonly end: SwipeSide | undefined
  /** Whether the item can be pulled beyond its actions. */
  readonly springs: boolean
  readonly onOffsetChange: ((offset: number) => void) | undefined
}

type SideInput = Element | (Handlers & { builder?: Element; actionAreaDistance?: LengthInput })

export interface SwipeActionOptions {
  start?: SideInput
  end?: SideInput
  edgeEffect?: EnumValue<typeof enums.SwipeEdgeEffect>
  onOffsetChange?: (offset: number) => void
}

const ACTION_AREA_VP = 56

const handler = (raw: unknown): ((...args: unknown[]) => void) | undefined =>
  typeof raw === 'function' ? (...args) => raw(...args) : undefined

function sideOf(raw: unknown, context: ParseContext): SwipeSide | undefined {
  const bare = builder(raw, context)
  if (bare) return { builder: bare, actionAreaDistance: 0 }
  if (!isObject(raw)) return undefined
  // The device reads a string that is no length as 0.
  const fallback = typeof raw.actionAreaDistance === 'string' ? 0 : ACTION_AREA_VP * context.units.vp
  return {
    builder: builder(raw.builderComponent ?? raw.builder, context),
    actionAreaDistance: fixedLength(raw.actionAreaDistance, context) ?? fallback,
    onAction: handler(raw.onAction),
    onEnterActionArea: handler(raw.onEnterActionArea),
    onExitActionArea: handler(raw.onExitActionArea),
    onStateChange: handler(raw.onStateChange),
  }
}

/** Undefined unless a side has something to show or to do. */
export const swipeActions: Parser<SwipeActionOptions, SwipeActions> = (raw, context) => {
  if (!isObject(raw)) return undefined
  const [start, end] = [sideOf(raw.start, context), sideOf(raw.end, context)]
  if (![start, end].some((side) => side?.builder ?? side?.onAction)) return undefined
  return {
    start,
    end,
    springs: raw.edgeEffect !== enums.SwipeEdgeEffect.None,
    onOffsetChange: handler(raw.onOffsetChange),
  }
}
