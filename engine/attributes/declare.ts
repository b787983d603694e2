/**
 * How an attribute is declared. The chain that pages call, animation, `stateStyles`, modifiers, the compiler's checks
 * and the types of the scene API all read these declarations, and nothing else knows an attribute by name.
 */
import type { Blend } from '../../anim/index.ts'
import type { Units } from '../../core/index.ts'
import type { Theme } from '../components/theme.ts'

/** What a parser may ask of the page. */
export interface ParseContext {
  readonly units: Units
  readonly theme: Theme
  /** The value behind a `$r(…)` reference; any other value unchanged. */
  resolve(raw: unknown): unknown
  /** Says, at the user's line, that `what` is real ArkUI and arkshot does not draw it. */
  unsupported(what: string): void
}

/** Writes a parsed value as the device's inspector does in `$attrs`. `given` is what the page passed, for its units. */
export type Format = (value: unknown, given: unknown, context: ParseContext) => unknown

/** How a declaration shows in `$attrs`, where its parser's format is not the device's. */
interface Inspected {
  /** For a shorthand, the value is its first argument. */
  readonly format?: Format | undefined
  /** What shows while there is no value. */
  readonly unset?: unknown
}

/** Turns whatever a page passed into an exact value. It never throws: undefined means "use the default". */
export interface Parser<Input, Value> {
  (raw: unknown, context: ParseContext): Value | undefined
  /** Never set. It carries the type that the scene API accepts. */
  readonly input?: Input
  readonly format?: Format | undefined
}

/** What a change invalidates. A layout change repaints too. */
export type Dirties = 'layout' | 'paint' | 'nothing'

type Implied<Value> = (props: Readonly<Record<string, unknown>>, context: ParseContext) => Value

export interface Slot<Value> extends Inspected {
  readonly initial: Value
  readonly dirties: Dirties
  /**
   * With a blend, an animated change is stepped on every frame. Without one, a paint change jumps, and a layout change
   * is laid out once while the boxes travel to their new places.
   */
  readonly blend?: Blend<Value> | undefined
  /** For a prop that is undefined until it is set: the value that an animation from or to that state uses. */
  readonly implied?: Implied<Value> | undefined
}

/** A method of the chain that parses its argument into the prop of the same name. */
export interface Attribute<Input, Value> extends Slot<Value> {
  readonly kind: 'attribute'
  readonly parse: Parser<Input, Value>
}

/** A prop with no method of its own: a constructor argument, a part of a shorthand, or the component's inner state. */
export interface Stored<Value> extends Slot<Value> {
  readonly kind: 'stored'
}

/** A method of the chain that sets other props. */
export interface Shorthand<Args extends unknown[]> extends Inspected {
  readonly kind: 'shorthand'
  readonly expand: (writer: Writer, ...args: unknown[]) => void
  /** Never set. It carries the types that the scene API accepts. */
  readonly args?: Args
}

/** A method of the chain that cannot change a headless picture, and so is accepted quietly. */
export interface NoEffect extends Inspected {
  readonly kind: 'no-effect'
}

/** Writes the props of one node during one run of its chain. */
export interface Writer extends ParseContext {
  /** As if the page had called the attribute `name`. */
  call(name: string, ...args: unknown[]): void
  /** Sets a prop to a parsed value; undefined restores the default. */
  write(name: string, value: unknown): void
  /** Adds to a prop that is a list. Each run starts the list anew. */
  append(name: string, item: unknown): void
  /** The latest value written to a prop, in this run or an earlier one. */
  read(name: string): unknown
}

export type Declaration =
  | (AnySlot & { readonly kind: 'attribute'; readonly parse: Parser<unknown, unknown> })
  | (AnySlot & { readonly kind: 'stored'; readonly parse?: Parser<unknown, unknown> })
  | Shorthand<unknown[]>
  | NoEffect

/** A slot of any value type. */
export interface AnySlot extends Inspected {
  readonly initial: unknown
  readonly dirties: Dirties
  readonly blend?: ((base: never, from: never, to: never, amount: number) => unknown) | undefined
  readonly implied?: Implied<unknown> | undefined
}

export type Declarations = Readonly<Record<string, Declaration>>

/** The props that a set of declarations gives a node. */
export type PropsOf<D> = {
  readonly [K in keyof D as D[K] extends { readonly initial: unknown } ? K : never]: D[K] extends {
    readonly initial: infer Value
  }
    ? Value
    : never
}

interface AttributeOptions<Input, Value, Held> extends Inspected {
  readonly parse: Parser<Input, Value>
  readonly dirties: Dirties
  readonly blend?: Blend<NoInfer<Held>>
}

/** An attribute with a default. */
export function attribute<Input, Value>(
  options: AttributeOptions<Input, Value, Value> & { readonly initial: NoInfer<Value> },
): Attribute<Input, Value>
/** An attribute that is undefined until it is set. */
export function attribute<Input, Value>(
  options: AttributeOptions<Input, Value, Value | undefined>,
): Attribute<Input, Value | undefined>
export function attribute(options: object): object {
  return { kind: 'attribute', initial: undefined, ...options }
}

export function stored<Value>(slot: Slot<Value>): Stored<Value> {
  return { kind: 'stored', ...slot }
}

export function shorthand<Args extends unknown[]>(
  expand: Shorthand<Args>['expand'],
  shown?: Inspected,
): Shorthand<Args> {
  return { kind: 'shorthand', expand, ...shown }
}

/** An event attribute such as `onClick`, which holds a callback. */
export function event<Args extends unknown[] = []>(): Attribute<
  (...args: Args) => unknown,
  ((...args: Args) => unknown) | undefined
> {
  const parse = (raw: unknown) => (typeof raw === 'function' ? (raw as (...args: Args) => unknown) : undefined)
  return { kind: 'attribute', parse, initial: undefined, dirties: 'nothing' }
}

/** Declares each of `names` as having no effect on a headless picture. */
export function noEffect<const Name extends string>(...names: Name[]): Record<Name, NoEffect> {
  return Object.fromEntries(names.map((name) => [name, { kind: 'no-effect' }])) as Record<Name, NoEffect>
}

/**
 * The props of `declarations` without their methods: for a component that shares an implementation but not its names.
 * They keep their parsers, so a shorthand can still `call` them.
 */
export function propsOnly<D extends Declarations>(
  declarations: D,
): { [Name in keyof PropsOf<D>]: Stored<PropsOf<D>[Name]> } {
  const slots = Object.entries(declarations).filter(([, declaration]) => 'initial' in declaration)
  return Object.fromEntries(slots.map(([name, slot]) => [name, { ...slot, kind: 'stored' }])) as never
}
