import { Path2D, Surface } from './backend/index.ts'

const isSound = (value: unknown): boolean => {
  if (typeof value === 'number') return Number.isFinite(value)
  if (typeof value === 'string') return !/NaN|Infinity/.test(value)
  return !Array.isArray(value) || value.every(isSound)
}

/** Makes a canvas or a path throw when it is given NaN or an infinity, until the function that this returns is called. */
export function refuseNonFinite(): () => void {
  const surface = new Surface(1, 1)
  const prototypes: object[] = [Object.getPrototypeOf(surface.canvas), Path2D.prototype]
  surface.dispose()
  const originals = prototypes.map((prototype) => [prototype, Object.getOwnPropertyDescriptors(prototype)] as const)
  for (const [prototype, members] of originals) {
    for (const [name, member] of Object.entries(members)) {
      const part = member.set ? 'set' : 'value'
      const original: unknown = member[part]
      if (name === 'constructor' || typeof original !== 'function') continue
      function checked(this: unknown, ...args: unknown[]): unknown {
        if (!args.every(isSound)) throw new Error(`Skia was given ${name}(${args.map(String).join(', ')})`)
        return Reflect.apply(original as () => unknown, this, args)
      }
      Object.defineProperty(prototype, name, { ...member, [part]: checked })
    }
  }
  return () => {
    for (const [prototype, members] of originals) Object.defineProperties(prototype, members)
  }
}
