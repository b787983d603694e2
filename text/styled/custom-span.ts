/** The two values that a page defines by subclassing. */
import { register } from './entry.ts'
import { ModelObject } from './model-object.ts'

export interface CustomSpanMeasureInfo {
  /** In fp. */
  fontSize: number
}

/** In vp. Without a height, the span is as high as the font's size. */
export interface CustomSpanMetrics {
  width: number
  height?: number
}

/** In px, from the component's top left corner. */
export interface CustomSpanDrawInfo {
  x: number
  lineTop: number
  lineBottom: number
  baseline: number
}

const listeners = new WeakMap<CustomSpan, Set<() => void>>()

/** A box in the text that measures and draws itself. */
export abstract class CustomSpan extends ModelObject {
  constructor() {
    super()
    register(this, 'customSpan', this)
  }

  abstract onMeasure(measureInfo: CustomSpanMeasureInfo): CustomSpanMetrics

  /** `context` is ArkUI's `DrawContext`, whose canvas is the component's. */
  abstract onDraw(context: unknown, drawInfo: CustomSpanDrawInfo): void

  /** Has every component that shows this span measure and draw it again. */
  invalidate(): void {
    for (const listener of [...(listeners.get(this) ?? [])]) listener()
  }
}

/** Calls `listener` on each `invalidate()` of the span, until the result is called. */
export function onInvalidate(span: CustomSpan, listener: () => void): () => void {
  const subscribed = listeners.get(span) ?? new Set()
  // A function of its own, so that two subscriptions of one listener end separately.
  const subscription = (): void => listener()
  listeners.set(span, subscribed.add(subscription))
  return () => void subscribed.delete(subscription)
}

/** Data of the page's own, kept on a range of the text. It does not affect the picture. */
export abstract class UserDataSpan extends ModelObject {
  constructor() {
    super()
    register(this, 'userData', this)
  }
}
