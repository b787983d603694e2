import { fields } from '../../core/index.ts'
import { inertNameOf } from '../kits/inert.ts'
import type { Element as SceneElement } from '../scene/types.ts'
import type { Element } from '../tree/element.ts'
import type { Parser } from './declare.ts'

/** Components that an attribute takes: a page's `CustomBuilder`, or a scene's element. `buildContent` creates them. */
export type Builder = (() => unknown) | { $mount(parent: Element): void }

/** It keeps the value itself, so the same builder compares equal from one run to the next. */
export const builder: Parser<SceneElement, Builder> = (raw) => {
  // What stands in for a missing API, such as a ComponentContent, has warned already.
  if (inertNameOf(raw)) return undefined
  return typeof raw === 'function' || typeof fields(raw).$mount === 'function' ? (raw as Builder) : undefined
}
