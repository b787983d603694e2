/** Dependency tracking. A read inside `Observer.run` subscribes the observer, and a write tells it. */

let current: Observer | undefined

/** Something that can be read and can change. */
export class Dependency {
  readonly observers = new Set<Observer>()

  track(): void {
    if (!current) return
    this.observers.add(current)
    current.sources.add(this)
  }

  /** Whether the observer that is running depends on it. */
  get tracked(): boolean {
    return current !== undefined && this.observers.has(current)
  }

  notify(): void {
    for (const observer of [...this.observers]) observer.changed()
  }
}

export class Observer {
  readonly sources = new Set<Dependency>()
  /** Called during the write, each time something that the last run read changes. */
  readonly changed: () => void

  constructor(changed: () => void) {
    this.changed = changed
  }

  /** Runs `read`, and from then on depends on exactly what it read. */
  run<T>(read: () => T): T {
    this.stop()
    return runAs(this, read)
  }

  stop(): void {
    for (const source of this.sources) source.observers.delete(this)
    this.sources.clear()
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
