/** The `arkshot/vitest` entry. Importing it adds `toMatchGolden` to vitest's `expect`. */

import { basename, dirname, join, resolve } from 'node:path'
import { expect, type MatcherState } from 'vitest'
import { displayPath, UsageError } from '../core/index.ts'
import { GoldenStore, ResultsFolder, type Still, verifyStill } from './legacy.ts'

export interface GoldenOptions {
  /** Where the golden is kept, from the test file's folder. For `home.test.ts` the default is `goldens/home`. */
  readonly folder?: string | undefined
}

declare module 'vitest' {
  // biome-ignore lint/suspicious/noExplicitAny: merged declarations must repeat vitest's type parameter exactly.
  interface Matchers<T = any> {
    /**
     * Compares a page, as it is now, with the picture `<name>.png`. Any changed pixel fails, and so does a missing
     * golden; `vitest -u` writes it. A failure leaves its pictures under `arkshot-results/`.
     */
    toMatchGolden(name: string, options?: GoldenOptions): Promise<void>
  }
}

/** For each run of a test file, who uses each golden, by its path in lower case. */
const claims = new WeakMap<object, Map<string, { readonly file: string; readonly testId: string }>>()

/** Two tests with one golden would overwrite each other's picture in an update, and both pass. */
function claim({ task }: MatcherState, file: string): void {
  if (!task) return
  const owners = claims.get(task.file) ?? new Map<string, { file: string; testId: string }>()
  claims.set(task.file, owners)
  const key = file.normalize().toLowerCase()
  const owner = owners.get(key) ?? { file, testId: task.id }
  owners.set(key, owner)
  if (owner.file !== file) {
    throw new UsageError(`The goldens ${displayPath(owner.file)} and ${displayPath(file)} differ only in case.`)
  }
  if (owner.testId !== task.id) throw new UsageError(`Another test already uses the golden ${displayPath(file)}.`)
}

function isStill(value: unknown): value is Still {
  const { png, pixels } = (value ?? {}) as Partial<Still>
  return typeof png === 'function' && typeof pixels === 'function'
}

/** Outside CI vitest's mode is `new`, which writes missing snapshots. A golden waits for `-u`, which is `all`. */
function isUpdating({ snapshotState }: MatcherState): boolean {
  // vitest 4.0 has only the private field.
  return (snapshotState.snapshotUpdateState ?? Reflect.get(snapshotState, '_updateSnapshot')) === 'all'
}

function storeFor(state: MatcherState, { folder }: GoldenOptions): GoldenStore {
  const testFile = state.task?.file.filepath ?? state.testPath
  if (!testFile) throw new UsageError('toMatchGolden works only inside a test.')
  const stem = basename(testFile).replace(/(\.(test|spec))?\.[^.]+$/, '')
  return new GoldenStore(resolve(dirname(testFile), folder ?? join('goldens', stem)))
}

expect.extend({
  async toMatchGolden(received: unknown, name: unknown, options: GoldenOptions = {}) {
    if (this.isNot) throw new UsageError('toMatchGolden cannot be used with .not.')
    if (!isStill(received)) throw new UsageError('toMatchGolden needs a page: pass `await open(...)` to expect.')
    if (typeof name !== 'string') throw new UsageError("toMatchGolden needs a name, as in toMatchGolden('home').")
    const store = storeFor(this, options)
    claim(this, store.fileOf(name))
    const verdict = await verifyStill(received, name, { store, results: new ResultsFolder(), update: isUpdating(this) })
    if (verdict.status === 'failed') {
      return { pass: false, message: () => `${verdict.message}\nIf the actual picture is right, run \`vitest -u\`.` }
    }
    if (verdict.status !== 'passed') this.snapshotState[verdict.status].increment(this.task?.id ?? name)
    return { pass: true, message: () => '' }
  },
})
