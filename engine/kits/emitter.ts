import { fields, isObject } from '../../core/index.ts'
import type { World } from '../page/world.ts'
import { deepCopy } from '../state/deep-copy.ts'
import type { Kit } from './define.ts'

type Listener = (event: object) => void

function emitterOf(world: World): object {
  /** By event, with whether each listens only once. */
  const listeners = new Map<unknown, Map<Listener, boolean>>()
  const idOf = (event: unknown): unknown => (isObject(event) ? event.eventId : event)
  const listen = (once: boolean) => (event: unknown, listener: Listener) => {
    listeners.set(idOf(event), (listeners.get(idOf(event)) ?? new Map()).set(listener, once))
  }
  return {
    EventPriority: { IMMEDIATE: 0, HIGH: 1, LOW: 2, IDLE: 3 },
    on: listen(false),
    once: listen(true),
    off: (event: unknown, listener?: Listener) =>
      void (listener ? listeners.get(idOf(event))?.delete(listener) : listeners.delete(idOf(event))),
    getListenerCount: (event: unknown) => listeners.get(idOf(event))?.size ?? 0,
    /** Listeners hear of it later, each with a copy of the data. */
    emit(event: unknown, ...rest: unknown[]) {
      const data = deepCopy(fields(rest.at(-1)).data ?? {})
      const present = listeners.get(idOf(event))
      for (const [listener, once] of present ?? []) {
        const deliver = (): void => {
          if (!listeners.get(idOf(event))?.has(listener)) return
          if (once) present?.delete(listener)
          listener({ data: deepCopy(data) })
        }
        world.scheduler.post(deliver, () => undefined)
      }
    },
  }
}

export const emitter: Kit = {
  modules: [
    { specifiers: ['@ohos.events.emitter'], kit: '@kit.BasicServicesKit', name: 'emitter', members: emitterOf },
  ],
}
