/** What the window has been asked to show. */
import { parameterError } from '../../core/index.ts'
import type { World } from '../page/world.ts'
import { Storage, storagesOf } from '../state/storage.ts'

/** A page by its URL or by the name of its route. */
export interface Content {
  readonly by: 'byUrl' | 'byName'
  readonly name: string
}

/** Who hears when the window is given content. Ask through `world.once`. */
export function contentListenerOf(): { hear?: (content: Content) => void } {
  return {}
}

/** `loadContent` and its kin. */
export function loadContent(world: World, by: Content['by'], name: unknown, storage?: unknown): void {
  if (typeof name !== 'string') throw parameterError('Parameter error. The page to load is named by a string.')
  if (storage instanceof Storage) world.once(storagesOf).shared = storage
  world.once(contentListenerOf).hear?.({ by, name })
}
