/** Joins the guards in a page's compiled code to its watchdog. */
import vm from 'node:vm'
import { GUARD, type Guard, mayBacktrack } from '../../arkts/index.ts'
import type { World } from './world.ts'

/** On a text as short as this even exponential backtracking ends soon. */
const SHORT_TEXT = 12
/** The longest timeout that node:vm takes. */
const MAX_TIMEOUT_MS = 2 ** 32 - 1

/** Only a script can be given a timeout, so one calls the job. */
let timed: { readonly script: vm.Script; readonly scope: { job?: (() => unknown) | undefined } } | undefined

function withTimeout<T>(timeoutMs: number, job: () => T): T {
  timed ??= { script: new vm.Script('job()'), scope: vm.createContext({}) }
  timed.scope.job = job
  try {
    return timed.script.runInContext(timed.scope, { timeout: Math.min(timeoutMs, MAX_TIMEOUT_MS) })
  } finally {
    timed.scope.job = undefined
  }
}

/** A match runs no guarded code. Every method of a string or a pattern that matches goes through `exec`. */
function timeMatches(prototype: RegExp, { watchdog, options }: World): void {
  const { exec } = prototype
  prototype.exec = function (this: RegExp, given: string): RegExpExecArray | null {
    const text = String(given)
    if (text.length <= SHORT_TEXT || !mayBacktrack(this.source)) return exec.call(this, text)
    watchdog.checkStopped()
    try {
      return withTimeout(options.limits.busyMs, () => exec.call(this, text))
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') {
        watchdog.stop('busyMs', { what: `The regular expression /${this.source.slice(0, 80)}/ keeps backtracking.` })
      }
      throw error
    }
  }
}

export function installGuard(global: typeof globalThis, world: World): void {
  const { watchdog } = world
  let watching = false
  const guard: Guard = {
    enterModule() {
      watchdog.noteProgress()
      return 0
    },
    refuel: watchdog.refuel.bind(watchdog),
    watchRegExps() {
      if (!watching) timeMatches(global.RegExp.prototype, world)
      watching = true
    },
  }
  Object.defineProperty(global, GUARD, { value: guard })
}
