/** Dependency tracking. A read inside `Observer.run` subscribes the observer, and a write tells it. */

let current: Observer | undefined

/** Something that can be read and can change. */
export class Dependency {
  /** Most have none, and so the set is made on first need. */
  observers: Set<Observer> | undefined

  track(): void {
    if (!current) return
    this.observers ??= new Set()
    this.observers.add(current)
    current.sources ??= new Set()
    current.sources.add(this)
  }

  /** Whether the observer that is running depends on it. */
  get tracked(): boolean {
    return current !== undefined && this.observers?.has(current) === true
  }

  notify(): void {
    const { observers } = this
    if (!observers?.size) return
    for (const observer of [...observers]) {
      // Reversing an array is a write for each item, and each item may have a reader of the whole array.
      if (observer.once && observer !== current) observers.delete(observer)
      observer.changed()
    }
  }
}

export class Observer {
  sources: Set<Dependency> | undefined
  /** Called during the write, each time something that the last run read changes. */
  readonly changed: () => void
  /** It need hear only the first change of a source after each run, because `changed` has it run again. */
  readonly once: boolean

  constructor(changed: () => void, once = false) {
    this.changed = changed
    this.once = once
  }

  /** Runs `read`, and from then on depends on exactly what it read. */
  run<T>(read: () => T): T {
    this.stop()
    return runAs(this, read)
  }

  stop(): void {
    if (!this.sources) return
    for (const source of this.sources) source.observers?.delete(this)
    this.sources = undefined
  }
}

export function untracked<T>(read: () => T): T {
  return runAs(undefined, read)
}

function runAs<T>(observer: Observer | undefined, read: () => T): T {
  const outer = current
  current = observer
  try {
    return read()
  } finally {
    current = outer
  }
}
