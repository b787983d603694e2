/** Where new elements go. Building is synchronous, so one cursor serves every page. */
import type { Build } from '../../arkts/index.ts'
import { untracked } from '../state/observer.ts'
import type { Element } from './element.ts'

let cursor: Element | undefined

/** The element whose children are being created; undefined while any other code of the page runs. */
export function currentParent(): Element | undefined {
  return cursor
}

/** Runs `build`, making what it creates the last children of `parent`. */
export function buildInto(parent: Element, build: Build): void {
  withCursor(parent, () => untracked(build))
}

/** Runs code of the page that must create nothing, such as an argument or a callback. */
export function outsideBuild<T>(run: () => T): T {
  return withCursor(undefined, run)
}

function withCursor<T>(parent: Element | undefined, run: () => T): T {
  const outer = cursor
  cursor = parent
  try {
    return run()
  } finally {
    cursor = outer
  }
}
