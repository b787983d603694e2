/** The names that a page may use. The engine supplies them, from its attribute declarations. */
export interface Vocabulary {
  readonly universalAttributes: ReadonlySet<string>
  /** Each component with its own attributes. */
  readonly components: ReadonlyMap<string, ReadonlySet<string>>
  readonly decorators: ReadonlySet<string>
}
