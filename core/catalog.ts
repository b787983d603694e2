import names from './arkui-names.json' with { type: 'json' }

const split = (list: string): readonly string[] => (list ? list.split(' ') : [])

/** Every name that real ArkUI has, whether or not arkshot implements it. It tells "missing" from "misspelt". */
export const catalog: {
  readonly universalAttributes: readonly string[]
  /** Each component with its own attributes. */
  readonly components: ReadonlyMap<string, readonly string[]>
  readonly decorators: readonly string[]
  /** Classes, functions and namespaces that a page may use without importing them. */
  readonly globals: readonly string[]
} = {
  universalAttributes: split(names.universal),
  components: new Map(Object.entries(names.components).map(([name, attributes]) => [name, split(attributes)])),
  decorators: split(names.decorators),
  globals: split(names.globals),
}
