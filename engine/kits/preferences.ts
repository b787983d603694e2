/** Preferences, kept in memory: every page starts with none. */

import { fields } from '../../core/index.ts'
import type { World } from '../page/world.ts'
import { deepCopy } from '../state/deep-copy.ts'
import { type Kit, promiseOrCallback } from './define.ts'

/** Gives each call as `nameSync`, and as `name` with a promise or a callback. */
function inAllForms(world: World, calls: Record<string, (...args: never[]) => unknown>): object {
  const forms = Object.entries(calls).flatMap(([name, call]) => [
    [`${name}Sync`, call],
    [name, promiseOrCallback(world, call)],
  ])
  return Object.fromEntries(forms)
}

function storeOf(world: World): object {
  const values = new Map<string, unknown>()
  const listeners = new Set<(key: string) => void>()
  const unflushed = new Set<string>()
  const change = (key: string, apply: () => unknown): void => {
    unflushed.add(key)
    apply()
  }
  return {
    ...inAllForms(world, {
      get: (key: string, fallback: unknown) => (values.has(key) ? deepCopy(values.get(key)) : fallback),
      getAll: () => deepCopy(Object.fromEntries(values)),
      has: (key: string) => values.has(key),
      put: (key: string, value: unknown) => change(key, () => values.set(key, deepCopy(value))),
      delete: (key: string) => change(key, () => values.delete(key)),
      clear: () => values.clear(),
      flush() {
        const keys = [...unflushed]
        unflushed.clear()
        for (const key of keys) for (const listener of [...listeners]) listener(key)
      },
    }),
    on(type: string, listener: (key: string) => void) {
      if (type === 'change') listeners.add(listener)
      else world.parsing.unsupported(`The preferences event '${type}'`)
    },
    off: (_type: string, listener?: (key: string) => void) =>
      void (listener ? listeners.delete(listener) : listeners.clear()),
  }
}

function preferencesOf(world: World): object {
  const stores = new Map<unknown, object>()
  const nameOf = (options: unknown): unknown => fields(options).name ?? options
  return {
    MAX_KEY_LENGTH: 1024,
    MAX_VALUE_LENGTH: 16 * 1024 * 1024,
    ...inAllForms(world, {
      getPreferences(_context: unknown, options: unknown) {
        if (!stores.has(nameOf(options))) stores.set(nameOf(options), storeOf(world))
        return stores.get(nameOf(options))
      },
      deletePreferences: (_context: unknown, options: unknown) => void stores.delete(nameOf(options)),
      removePreferencesFromCache() {},
    }),
  }
}

export const preferences: Kit = {
  modules: [
    { specifiers: ['@ohos.data.preferences'], kit: '@kit.ArkData', name: 'preferences', members: preferencesOf },
  ],
}
