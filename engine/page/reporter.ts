import { inspect, types } from 'node:util'
import {
  DEFAULT_LIMITS,
  type Diagnostic,
  formatDiagnostic,
  isStackOverflow,
  PageError,
  type SourceLocation,
  UsageError,
} from '../../core/index.ts'
import type { ConsoleMessage, Settings } from './settings.ts'
import { captureStack, Sources } from './sources.ts'

/** Everything that a page says, or that the engine says about it. */
export class Reporter {
  readonly sources: Sources = new Sources()
  readonly warnings: Diagnostic[] = []
  /** The errors with which the page has been stopped. */
  readonly fatal: WeakSet<PageError> = new WeakSet()
  private readonly settings: Settings
  private readonly running: () => SourceLocation | undefined
  private readonly seen = new Set<string>()
  private checked = 0

  /** `running` gives the element at work, for when the stack shows no code of the page. */
  constructor(settings: Settings, running: () => SourceLocation | undefined) {
    this.settings = settings
    this.running = running
  }

  /** The place in the page that has called into the engine. */
  caller(): SourceLocation | undefined {
    return (this.sources.isEmpty ? undefined : this.sources.locate(captureStack().stack)) ?? this.running()
  }

  /** Warns once for each message and place. */
  warn(code: string, message: string, location: SourceLocation | undefined = this.caller()): void {
    const key = JSON.stringify([message, location])
    if (this.seen.has(key)) return
    this.seen.add(key)
    const warning: Diagnostic = { severity: 'warning', code, message, location }
    this.warnings.push(warning)
    const { strict, onWarning } = this.settings
    if (onWarning) onWarning(warning)
    else if (!strict) process.stderr.write(`${formatDiagnostic(warning)}\n`)
  }

  /** Warns of something that the page threw where the device would carry on. */
  warnOfThrown(code: string, lead: string, thrown: unknown): void {
    // The step in which the page was stopped fails with that.
    if (thrown instanceof PageError && this.fatal.has(thrown)) return
    const [diagnostic] = this.diagnose(thrown)
    this.warn(code, `${lead}: ${diagnostic?.message}`, diagnostic?.location)
  }

  console(message: ConsoleMessage): void {
    if (this.settings.onConsole) this.settings.onConsole(message)
    else process.stderr.write(`${message.text}\n`)
  }

  /** Under `strict`, throws the warnings given since the last check. */
  checkStrict(): void {
    const fresh = this.warnings.slice(this.checked)
    this.checked = this.warnings.length
    if (this.settings.strict && fresh.length > 0) {
      throw new PageError(fresh.map((warning) => ({ ...warning, severity: 'error' })))
    }
  }

  /** What to tell the user about something thrown while the page ran: an error that points into its source. */
  explain(thrown: unknown): Error {
    if (thrown instanceof UsageError || isSystemError(thrown)) return thrown
    const diagnostics = this.diagnose(thrown).map((each) => ({
      ...each,
      frame: each.location && this.sources.frameAt(each.location),
    }))
    return new PageError(diagnostics, thrown instanceof PageError ? undefined : { cause: thrown })
  }

  private diagnose(thrown: unknown): readonly Diagnostic[] {
    if (thrown instanceof PageError) return thrown.diagnostics
    const error = types.isNativeError(thrown) ? thrown : undefined
    if (error && isStackOverflow(error)) return [this.overflow(error)]
    const message = error ? `${error.name}: ${error.message}` : `The page threw ${inspect(thrown)}`
    return [
      { severity: 'error', code: 'exception', message, location: this.sources.locate(error?.stack) ?? this.running() },
    ]
  }

  private overflow({ stack, message: cause }: Error): Diagnostic {
    const { depth } = this.settings.limits
    const raised = `, or the limit 'depth' of ${depth} is more than the stack holds. Run node with a larger --stack-size for that`
    const message = `RangeError: ${cause}. A function or a builder calls itself without end${depth > DEFAULT_LIMITS.depth ? raised : ''}.`
    return { severity: 'error', code: 'exception', message, location: this.sources.locate(stack) ?? this.running() }
  }
}

/** A failure of the machine, such as a full disk, which is not the page's. */
function isSystemError(thrown: unknown): thrown is Error {
  return thrown instanceof Error && 'syscall' in thrown
}
