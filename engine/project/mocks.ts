/** The modules that the user puts in place of others. */
import { resolve } from 'node:path'
import { findFile } from './resolve.ts'

/** A module's exports, or the real path of the file that has them. */
export type Mock = object | string

type Exports = Readonly<Record<PropertyKey, unknown>>

/** The name under which a kit exports a system module is the last part of the module's own. */
const nameInKit = (specifier: string): string | undefined => /^@ohos\.(?:.*\.)?(\w+)$/.exec(specifier)?.[1]

/** `over`, with what it lacks from `under`. */
function layered(over: object, under: () => unknown): Exports {
  return new Proxy(over as Exports, {
    get: (target, key, receiver) =>
      key in target ? Reflect.get(target, key, receiver) : (under() as Exports | undefined)?.[key],
  })
}

/** A mock with no default export is its own. One of a system module need only have what it changes. */
function asModule(mock: Exports, real: Exports | undefined): Exports {
  const own = 'default' in mock ? mock.default : mock
  const whole = real && typeof own === 'object' && own ? layered(own, () => real.default) : own
  return layered({ default: whole }, () => layered(mock, () => layered(Object(own), () => real)))
}

export class Mocks {
  private readonly mocks: ReadonlyMap<string, Mock>
  private readonly byFile = new Map<string | undefined, Mock>()
  private readonly load: (file: string) => object

  constructor(mocks: ReadonlyMap<string, Mock>, load: (file: string) => object) {
    this.mocks = mocks
    this.load = load
    for (const [name, mock] of mocks) if (!name.startsWith('@')) this.byFile.set(findFile(resolve(name)), mock)
  }

  /** What stands for a package, or for a file by its real path. A mock's own imports get the real thing. */
  of(name: string, importer: string): object | undefined {
    const mock = this.exportsOf(this.mocks.get(name) ?? this.byFile.get(name), importer)
    return mock && asModule(mock, undefined)
  }

  /** A system module with its mocks, whether they go by its own name or by its kit's. */
  over(specifier: string, real: object, importer: string): object {
    const mock = this.exportsOf(this.mocks.get(specifier), importer)
    if (mock) return asModule(mock, this.underOtherName(specifier, real as Exports, importer))
    return this.underOtherName(specifier, real as Exports, importer)
  }

  private underOtherName(specifier: string, real: Exports, importer: string): Exports {
    const own = nameInKit(specifier)
    const inKit: Record<string, unknown> = {}
    for (const [other, mock] of this.mocks) {
      const name = nameInKit(other)
      if (own && other.startsWith('@kit.')) {
        const member = this.exportsOf(mock, importer)?.[own]
        if (member) return asModule({ default: member }, real)
      } else if (name && specifier.startsWith('@kit.') && mock !== importer) {
        const get = (): unknown => asModule(this.exportsOf(mock, importer) ?? {}, { default: real[name] }).default
        Object.defineProperty(inKit, name, { get, configurable: true })
      }
    }
    return Object.getOwnPropertyNames(inKit).length > 0 ? layered(inKit, () => real) : real
  }

  private exportsOf(mock: Mock | undefined, importer: string): Exports | undefined {
    if (mock === importer) return undefined
    return (typeof mock === 'string' ? this.load(mock) : mock) as Exports | undefined
  }
}
