import { fields } from '../../core/index.ts'
import { items } from '../attributes/coordinates.ts'
import type { World } from '../page/world.ts'
import { computed, declareMonitor } from '../state/derived.ts'
import { markTracked, rawOf } from '../state/observed.ts'
import { Storage, storagesOf } from '../state/storage.ts'
import { defineTraced, observeWhole } from '../state/traced.ts'
import type { Kit } from './define.ts'
import { withMissingMembers } from './inert.ts'

/** Gives each method its capitalised name from before API 10 too. */
function withOldNames(methods: Record<string, unknown>): object {
  const old = Object.entries(methods).map(([name, method]) => [name.charAt(0).toUpperCase() + name.slice(1), method])
  return { ...methods, ...Object.fromEntries(old) }
}

function appStorage(world: World): object {
  const { app } = world.once(storagesOf)
  const names = Object.getOwnPropertyNames(Storage.prototype).filter((name) => name !== 'constructor')
  const methods = Object.fromEntries(names.map((name) => [name, Reflect.get(app, name).bind(app)]))
  return withOldNames({ ...methods, isMutable: () => true })
}

/** The calls that put a key into AppStorage unless it is there. Nothing outlives the page, so that is all they do. */
function seeding(world: World, one: string, firstValue: (key: string, fallback: unknown) => unknown): object {
  const keys = new Set<string>()
  const seed = (key: string, fallback: unknown): boolean => {
    const { app } = world.once(storagesOf)
    keys.add(key)
    return !app.has(key) && app.setOrCreate(key, firstValue(key, fallback))
  }
  return withOldNames({
    [one]: seed,
    [`${one}s`]: (all: unknown) =>
      void Array.from(items(all), fields).map((each) => seed(String(each.key), each.defaultValue)),
    deleteProp: (key: string) => void keys.delete(key),
    keys: () => [...keys],
  })
}

function environment(world: World): object {
  const { dark, fontScale, locale } = world.options
  const known = new Map<string, unknown>(
    Object.entries({
      accessibilityEnabled: false,
      colorMode: Number(dark),
      fontScale,
      fontWeightScale: 1,
      languageCode: locale.split('-')[0],
    }),
  )
  return seeding(world, 'envProp', (key, fallback) => known.get(key) ?? fallback)
}

/** `AppStorageV2` and `PersistenceV2`: one instance for each key, which is the class's name by default. */
function instanceStore(): object {
  const instances = new Map<string, unknown>()
  const keyOf = (key: unknown): string => (typeof key === 'function' ? key.name : String(key))
  const connect = (type: unknown, ...rest: unknown[]): unknown => {
    const key = keyOf(typeof rest[0] === 'string' ? rest[0] : type)
    const create = rest.find((each) => typeof each === 'function')
    if (!instances.has(key) && create) instances.set(key, create())
    return instances.get(key)
  }
  return {
    connect,
    globalConnect: (options: Record<string, unknown>) => connect(options.type, options.key, options.defaultCreator),
    remove: (key: unknown) => void instances.delete(keyOf(key)),
    keys: () => [...instances.keys()],
    save() {},
    notifyOnError() {},
  }
}

/** The compiler has done what these decorators ask for, or they matter only across threads or on disk. */
const nothing = (): void => {}

export const state: Kit = {
  globals: {
    Observed: () => nothing,
    ObservedV2: () => nothing,
    Sendable: () => nothing,
    Track: () => markTracked,
    Trace: () => defineTraced,
    Computed: () => (_target: object, _name: string, descriptor: PropertyDescriptor) => ({
      ...descriptor,
      get: descriptor.get && computed(descriptor.get),
    }),
    Monitor:
      () =>
      (...paths: unknown[]) =>
      (prototype: object, method: string) =>
        declareMonitor(prototype, method, paths),
    wrapBuilder: () => (builder: unknown) => ({ builder }),
    AppStorage: appStorage,
    LocalStorage(world) {
      const getShared = (): Storage | undefined => world.once(storagesOf).shared
      return Object.assign(class LocalStorage extends Storage {}, { getShared, GetShared: getShared })
    },
    PersistentStorage: (world) => seeding(world, 'persistProp', (_key, fallback) => fallback),
    Environment: environment,
  },
  uiContext: { getSharedLocalStorage: (world) => () => world.once(storagesOf).shared },
  modules: [
    {
      specifiers: ['@ohos.arkui.StateManagement'],
      kit: '@kit.ArkUI',
      members: (world) => ({
        AppStorageV2: instanceStore(),
        PersistenceV2: instanceStore(),
        Type: () => nothing,
        UIUtils: withMissingMembers(world, 'UIUtils', { getTarget: rawOf, makeObserved: observeWhole }),
      }),
    },
  ],
}
