/**
 * On a device, a rejected promise that nobody handles is logged and the app carries on. Node.js would end the process,
 * so those of pages are claimed here by their realm, and all others are left to behave as if we were not listening.
 */

const claims = new WeakMap<object, (reason: unknown) => void>()
let openRealms = 0

function onUnhandled(reason: unknown, promise: Promise<unknown>): void {
  for (let type = Object.getPrototypeOf(promise); type; type = Object.getPrototypeOf(type)) {
    const claim = claims.get(type)
    if (claim) return void claim(reason)
  }
  // Node.js stands back once there is a listener, and so does vitest, whose own is then one of two.
  if (process.listenerCount('unhandledRejection') === (process.env.VITEST ? 2 : 1)) throw reason
}

/** Sends unhandled rejections of the realm with this `Promise.prototype` to `report`, until the result is called. */
export function claimRejections(promisePrototype: object, report: (reason: unknown) => void): () => void {
  claims.set(promisePrototype, report)
  if (openRealms++ === 0) process.on('unhandledRejection', onUnhandled)
  return () => {
    if (--openRealms === 0) process.off('unhandledRejection', onUnhandled)
  }
}
