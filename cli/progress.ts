import { formatDiagnostic } from '../core/index.ts'
import type { Progress, SceneOptions } from '../engine/index.ts'

/** The part of a stream that a bar needs. */
interface Terminal {
  readonly isTTY?: boolean
  readonly columns?: number
  write(text: string): unknown
}

const CELLS = 24
const SWEEP_CELLS = 6
const REDRAW_MS = 80
const CLEAR_LINE = '\r\x1b[K'

/** While the length is unknown, a block sweeps along the bar. */
function describe({ frames, timeMs, lengthMs }: Progress, draws: number): string {
  const known = Number.isFinite(lengthMs)
  const filled = (cell: number): boolean =>
    known ? cell < Math.floor((CELLS * timeMs) / lengthMs) : (cell + CELLS - (draws % CELLS)) % CELLS < SWEEP_CELLS
  const bar = Array.from({ length: CELLS }, (_, cell) => (filled(cell) ? '#' : '-')).join('')
  const seconds = (ms: number): string => `${(ms / 1000).toFixed(1)} s`
  return `[${bar}] ${seconds(timeMs)}${known ? ` of ${seconds(lengthMs)}` : ''}, frame ${frames}`
}

/** One line that shows how far a recording is. It writes nothing unless the stream is a terminal. */
export class ProgressBar {
  private readonly terminal: Terminal
  private readonly enabled: boolean
  /** Undefined while the bar is not on the screen. */
  private drawnAtMs: number | undefined
  private draws = 0

  constructor(terminal: Terminal) {
    this.terminal = terminal
    this.enabled = terminal.isTTY === true && process.env.TERM !== 'dumb'
  }

  show(progress: Progress): void {
    const nowMs = performance.now()
    const due = this.drawnAtMs === undefined || nowMs - this.drawnAtMs >= REDRAW_MS
    if (!this.enabled || !(due || progress.timeMs === progress.lengthMs)) return
    this.drawnAtMs = nowMs
    // A line that wraps could not be cleared.
    this.terminal.write(CLEAR_LINE + describe(progress, this.draws++).slice(0, (this.terminal.columns || 80) - 1))
  }

  clear(): void {
    if (this.drawnAtMs !== undefined) this.terminal.write(CLEAR_LINE)
    this.drawnAtMs = undefined
  }

  /** Makes a page's warnings and console take the bar's line, instead of running on from it. */
  around(options: SceneOptions): SceneOptions {
    const print = (line: string): void => {
      this.clear()
      this.terminal.write(`${line}\n`)
    }
    return {
      ...options,
      onConsole: ({ text }) => print(text),
      onWarning: options.strict ? undefined : (warning) => print(formatDiagnostic(warning)),
    }
  }
}
