/** The contract between compiled code and the engine. `line` and `column` are those of the source. */

/** A member of a struct, or the struct itself. */
export interface Described {
  readonly name: string
  readonly line: number
  readonly column: number
  /** Each decorator's name, with a function that gives its arguments. */
  readonly decorators: Readonly<Record<string, () => unknown[]>>
}

export interface FieldDescription extends Described {
  /** The initialiser, to be called on the instance. */
  readonly initial?: (this: object) => unknown
  /** Whether its declared type names `CustomDialogController`. */
  readonly dialogController?: boolean
}

export interface StructDescription extends Described {
  readonly fields: readonly FieldDescription[]
  /** Only those with decorators. */
  readonly methods: readonly Described[]
}

/** A value of an object literal. `owner` and `field` are there when it was written as `owner.field`. */
export type Param = readonly [read: () => unknown, owner?: unknown, field?: string]

/** Creates components where it is called. */
export type Build = () => void

/**
 * `Chain` has a method for each attribute, and `$create(…arguments)`, `$animatable(name, apply, value)` and
 * `stateStyles({ state: (chain) => … })`.
 */
export interface Runtime<Chain> {
  /** The base class of structs. */
  readonly View: abstract new () => object
  struct(type: new () => object, description: StructDescription): void
  /** A built-in component. */
  node(line: number, column: number, name: string, chain: (chain: Chain) => void, children?: Build): void
  /** A custom component or a builder. */
  call(
    line: number,
    column: number,
    callee: unknown,
    receiver: unknown,
    args: () => unknown[],
    chain?: (chain: Chain) => void,
    children?: Build,
    reuseId?: () => unknown,
  ): void
  /** Ends the constructor of an `@Observed` class, and gives what it returns. */
  observed(instance: object): object
  /** Ends the constructor of an `@ObservedV2` class. */
  monitored(instance: object, type: { readonly prototype: object }): void
  /** Wraps an argument of a built-in component that has `$$` or `!!`. The setter of the argument itself has no name. */
  twoWay(value: unknown, setters: Readonly<Record<string, (value: unknown) => void>>): object
  /** Wraps an object literal that is the first argument of a `call`. */
  params(params: Readonly<Record<string, Param>>): object
  /** Runs `build` if components are being created; otherwise returns it, to be run later. */
  builder(build: Build): Build | undefined
  /** `if`. `choose` gives an index into `branches`, or one past the end. */
  branch(line: number, column: number, choose: () => number, branches: readonly Build[]): void
  /** `ForEach`. */
  each(line: number, column: number, items: () => unknown, build: unknown, key?: unknown): void
  /** `LazyForEach`. */
  lazyEach(line: number, column: number, source: () => unknown, build: unknown, key?: unknown): void
  /** `Repeat`. Each option is the name of a call on it, followed by the arguments. */
  repeat(line: number, column: number, items: () => unknown, options: () => unknown[][]): void
}

export type ModuleFunction<Chain> = (exports: object, load: (specifier: string) => unknown, ui: Runtime<Chain>) => void

/** The global under which compiled code finds its `Guard`, if it has one. */
export const GUARD = '__guard'

/** Stops code that never ends, by throwing. Fuel is a number of function calls and turns of loops. */
export interface Guard {
  /** A module is about to run. Gives its first fuel. */
  enterModule(): number
  refuel(inLoop?: boolean): number
  /** The code is about to make a regular expression that may backtrack. */
  watchRegExps(): void
}

/** Whether a pattern may take exponential time, which takes a repeated group with a repeat or a choice inside. */
export function mayBacktrack(pattern: string): boolean {
  const choice = pattern.search(/[*+?|}]/)
  return choice >= 0 && /\)[*+{]/.test(pattern.slice(choice))
}
