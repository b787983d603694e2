/** Makes a realm's dates and `Intl` independent of the machine: virtual time, UTC, and the page's locale. */

/** The moment at which every page loads: 2025-01-01 08:00 UTC. Pictures depend on it, so it never changes. */
export const LOAD_TIME_MS: number = Date.UTC(2025, 0, 1, 8)

type Realm = typeof globalThis
type Method = (this: unknown, ...args: unknown[]) => unknown

const FIELDS = ['FullYear', 'Month', 'Date', 'Day', 'Hours', 'Minutes', 'Seconds', 'Milliseconds']
const LOCALISED = ['DateTimeFormat', 'NumberFormat', 'Collator', 'PluralRules', 'RelativeTimeFormat', 'ListFormat']
const ZONED = /\d(z|[+-]\d\d:?\d\d)$|\b(gmt|utc?)\b/i

/** `Date.parse`, with text that names no zone read as UTC. */
function parseAsUtc(raw: unknown): number {
  const text = String(raw).trim()
  if (ZONED.test(text) || /^\d{4}(-\d\d){0,2}$/.test(text)) return Date.parse(text)
  return Date.parse(/\dT\d/.test(text) ? `${text}Z` : `${text} GMT`)
}

function replace(target: object, name: string, value: unknown): void {
  Object.defineProperty(target, name, { value, writable: true, configurable: true })
}

export function fixDate(realm: Realm, elapsedMs: () => number): void {
  const { prototype } = realm.Date
  const now = (): number => LOAD_TIME_MS + Math.floor(elapsedMs())
  const timeOf = (args: unknown[]): unknown => {
    if (args.length === 0) return now()
    if (args.length > 1) return Reflect.apply(Date.UTC, Date, args)
    return typeof args[0] === 'string' ? parseAsUtc(args[0]) : args[0]
  }
  Object.assign(realm.Date, { now, parse: parseAsUtc })
  realm.Date = new Proxy(realm.Date, {
    construct: (target, args, newTarget) => Reflect.construct(target, [timeOf(args)], newTarget),
    apply: (target) => new target(now()).toString(),
  })
  replace(prototype, 'constructor', realm.Date)

  for (const field of FIELDS) {
    for (const verb of field === 'Day' ? ['get'] : ['get', 'set']) {
      replace(prototype, verb + field, Reflect.get(prototype, `${verb}UTC${field}`))
    }
  }
  replace(prototype, 'getTimezoneOffset', () => 0)
  const written = (pattern: string): Method =>
    function () {
      return prototype.toUTCString.call(this).replace(/(\w+), (\d+) (\w+) (\S+) (\S+) GMT/, pattern)
    }
  replace(prototype, 'toDateString', written('$1 $3 $2 $4'))
  replace(prototype, 'toTimeString', written('$5 GMT+0000'))
  replace(prototype, 'toString', written('$1 $3 $2 $4 $5 GMT+0000'))
}

export function fixLocale(realm: Realm, locale: string): void {
  const fill = ([locales, options]: unknown[]): unknown[] => [
    locales ?? locale,
    { timeZone: 'UTC', ...(options as object) },
  ]
  const patch = (target: object, name: string, leading = 0): void => {
    const original: Method = Reflect.get(target, name)
    replace(target, name, function (this: unknown, ...args: unknown[]) {
      return original.call(
        this,
        ...Array.from({ length: leading }, (_, index) => args[index]),
        ...fill(args.slice(leading)),
      )
    })
  }
  for (const name of ['toLocaleString', 'toLocaleDateString', 'toLocaleTimeString']) patch(realm.Date.prototype, name)
  patch(realm.Number.prototype, 'toLocaleString')
  patch(realm.String.prototype, 'localeCompare', 1)
  for (const name of LOCALISED) {
    const make = (target: Method, args: unknown[]): object => Reflect.construct(target, fill(args))
    const traps: ProxyHandler<Method> = { construct: make, apply: (target, _this, args) => make(target, args) }
    replace(realm.Intl, name, new Proxy(Reflect.get(realm.Intl, name), traps))
  }
  // With no argument, `format` would read the machine's clock.
  const formats = realm.Intl.DateTimeFormat.prototype
  const bound = Object.getOwnPropertyDescriptor(formats, 'format')?.get
  Object.defineProperty(formats, 'format', {
    get() {
      return (date: unknown = realm.Date.now()) => bound?.call(this)(date)
    },
  })
}
