/** An argument that is, or has options that are, written as `$$this.x` or `this.x!!`. */
export class TwoWay {
  readonly value: unknown
  /** How to write a new value back, by option name; the name is empty for the argument itself. */
  readonly setters: readonly (readonly [option: string, set: (value: unknown) => void])[]

  constructor(value: unknown, setters: Readonly<Record<string, (value: unknown) => void>>) {
    this.value = value
    this.setters = Object.entries(setters)
  }
}
