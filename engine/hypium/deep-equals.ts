/** Equality as `assertDeepEquals` has it: by kind and content, whatever the class or the realm. */

/** Such as `Array` or `Number`. */
export function kindOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice('[object '.length, -1)
}

/** Two NaNs differ, and so do 0 and −0. A Set ignores order. Errors compare by message. */
export function deepEquals(a: unknown, b: unknown): boolean {
  if (a === b) return Object.is(a, b)
  const kind = kindOf(a)
  if (kind !== kindOf(b) || typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false
  switch (kind) {
    case 'Date':
    case 'Boolean':
    case 'Number':
    case 'String':
      return a.valueOf() === b.valueOf()
    case 'RegExp':
      return String(a) === String(b)
    case 'Error':
      return (a as Error).message === (b as Error).message
    case 'Promise':
      return false
    case 'ArrayBuffer':
      return Buffer.from(a as ArrayBuffer).equals(Buffer.from(b as ArrayBuffer))
    case 'Array':
      return sameOrder([...(a as unknown[])], [...(b as unknown[])])
    case 'Set':
    case 'Map':
      return sameMembers([...(a as Iterable<unknown>)], [...(b as Iterable<unknown>)])
    default:
      return sameFields(a, b)
  }
}

function sameOrder(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && a.every((item, index) => deepEquals(item, b[index]))
}

function sameMembers(a: readonly unknown[], b: readonly unknown[]): boolean {
  const covers = (all: readonly unknown[], some: readonly unknown[]): boolean =>
    some.every((item) => all.some((other) => deepEquals(item, other)))
  return a.length === b.length && covers(a, b) && covers(b, a)
}

function sameFields(a: object, b: object): boolean {
  const fields = Object.entries(a)
  return (
    fields.length === Object.keys(b).length &&
    fields.every(([key, value]) => Object.hasOwn(b, key) && deepEquals(value, Reflect.get(b, key)))
  )
}
