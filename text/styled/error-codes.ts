import { hostOf, NO_PAGE } from './host.ts'

/**
 * Makes the methods of a class throw with the `code` as text, `'401'`, for objects that belong to a page. The device
 * does so whatever its typings say, and pages show the code in a `Text`, which takes no number.
 */
export function throwTextCodesInPages(prototype: object): void {
  for (const [name, { value: method }] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
    if (typeof method !== 'function' || name === 'constructor') continue
    const value = function (this: object, ...args: unknown[]): unknown {
      try {
        return method.apply(this, args)
      } catch (error) {
        if (error instanceof Error && 'code' in error && hostOf(this) !== NO_PAGE) error.code = String(error.code)
        throw error
      }
    }
    Object.defineProperty(prototype, name, { value })
  }
}
