/** The values that answer a touch. */

import { fields } from '../../core/index.ts'
import { parsedOf, register } from './entry.ts'
import { ModelObject } from './model-object.ts'
import type { StyledGesture } from './parsed.ts'

export interface GestureStyleInterface {
  /** Takes a `ClickEvent`. */
  onClick?(event: unknown): void
  /** Takes a `GestureEvent`. */
  onLongPress?(event: unknown): void
}

function readCallback(raw: unknown): StyledGesture['onClick'] {
  return typeof raw === 'function' ? (raw as StyledGesture['onClick']) : undefined
}

export class GestureStyle extends ModelObject {
  constructor(value?: GestureStyleInterface) {
    super()
    const { onClick, onLongPress } = fields(value)
    register(this, 'gesture', { onClick: readCallback(onClick), onLongPress: readCallback(onLongPress) })
  }
}

/** A hyperlink. */
export class UrlStyle extends ModelObject {
  constructor(url: string) {
    super()
    register(this, 'url', typeof url === 'string' ? url : '')
  }

  get url(): string {
    return parsedOf(this, 'url')
  }
}
