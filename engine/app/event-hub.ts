import { parameterError } from '../../core/index.ts'

type Listener = (...args: unknown[]) => unknown

/** A context's `eventHub`. Listeners are called at once, in the order in which they were added. */
export function createEventHub(): object {
  const listeners = new Map<string, readonly Listener[]>()
  return {
    on(event: unknown, listener: unknown): void {
      if (typeof event !== 'string' || typeof listener !== 'function') {
        throw parameterError('Parameter error. eventHub.on takes the name of an event and a function.')
      }
      listeners.set(event, [...new Set([...(listeners.get(event) ?? []), listener as Listener])])
    },
    off(event: string, listener?: unknown): void {
      listeners.set(event, listener ? (listeners.get(event) ?? []).filter((other) => other !== listener) : [])
    },
    emit(event: string, ...args: unknown[]): void {
      for (const listener of listeners.get(event) ?? []) listener(...args)
    },
  }
}
