/** Gives `target` a property that is made when it is first read, unless it is assigned first. */
export function defineLazy(target: object, name: string, make: () => unknown): void {
  const settle = (value: unknown): unknown => {
    Object.defineProperty(target, name, { value, writable: true })
    return value
  }
  Object.defineProperty(target, name, { configurable: true, get: () => settle(make()), set: settle })
}
