import { rmSync } from 'node:fs'
import { temporaryNameFor } from '../../core/index.ts'

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const

const inUse = new Set<Temporary>()

function removeAll(): void {
  for (const temporary of inUse) temporary.remove()
}

/** Runs first and stops listening, so the signal then does what it would have done without us. */
function onSignal(signal: NodeJS.Signals): void {
  removeAll()
  if (process.listenerCount(signal) === 0) process.kill(process.pid, signal)
}

/** The name of a file or folder beside an output. It is removed even when the process exits or is interrupted. */
export class Temporary {
  readonly path: string
  private readonly release: () => void

  /** `release` lets go of the path before it is removed. */
  constructor(beside: string, release: () => void = () => {}) {
    this.path = temporaryNameFor(beside)
    this.release = release
    if (inUse.size === 0) {
      process.on('exit', removeAll)
      for (const signal of SIGNALS) process.prependListener(signal, onSignal)
    }
    inUse.add(this)
  }

  /** Does nothing the second time. */
  remove(): void {
    if (!inUse.delete(this)) return
    try {
      this.release()
      rmSync(this.path, { force: true, recursive: true, maxRetries: 3 })
    } finally {
      if (inUse.size === 0) {
        process.off('exit', removeAll)
        for (const signal of SIGNALS) process.off(signal, onSignal)
      }
    }
  }
}
