/** Right-to-left. As on the device, `direction` is not inherited: a node without one follows the page's language. */
import { enums } from '../../core/index.ts'
import { attribute } from './declare.ts'
import { enumOf } from './values.ts'

/** The languages for which the device mirrors its UI. */
const RIGHT_TO_LEFT = /^(ar|fa|he|iw|ug|ur)(-|$)/

export const direction = attribute({ parse: enumOf(enums.Direction), initial: 'Auto', dirties: 'layout' })

export function isRightToLeft(set: unknown, locale: string): boolean {
  return set === 'Auto' ? RIGHT_TO_LEFT.test(locale) : set === 'Rtl'
}

const mirrors = new WeakMap<object, object>()

/** For a parser of `start` and `end`: gives `value`, and notes what a right-to-left node takes instead. */
export function withMirror<Value extends object>(value: Value, mirror: Value): Value {
  mirrors.set(value, mirror)
  return value
}

/** What a parsed value means to a right-to-left node. */
export function mirrored(value: unknown): unknown {
  return mirrors.get(value as object) ?? value
}
