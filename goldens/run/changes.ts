import { type FSWatcher, lstatSync, readdirSync, watch } from 'node:fs'
import { join } from 'node:path'
import { ifReadable } from '../store/if-readable.ts'

/** An editor's save is several events. */
const QUIET_MS = 60
const EDITORS_OWN = /^[.#]|(~|\.tmp|\.sw[px]|___jb_\w+___)$/

/** For each path that changed, whether it may have come or gone, as against only being written to. */
export type Changed = ReadonlyMap<string, boolean>

/** Collects the changes in some folders. Node.js's recursive watch would take in node_modules as well. */
export class Changes {
  private readonly watchers = new Map<string, FSWatcher>()
  private readonly links = new Set<string>()
  private pending = new Map<string, boolean>()
  private timer: NodeJS.Timeout | undefined
  private wake: () => void = () => {}
  private closed = false

  /** Adds those of the folders that can be read, without those below them. */
  watch(folders: Iterable<string>): void {
    for (const folder of folders) {
      if (this.closed || this.watchers.has(folder)) continue
      const watcher = ifReadable(() => watch(folder, (event, name) => this.note(folder, name, event === 'rename')))
      if (!watcher) continue
      watcher.on('error', () => this.forget(folder))
      this.watchers.set(folder, watcher)
      for (const entry of ifReadable(() => readdirSync(folder, { withFileTypes: true })) ?? []) {
        if (entry.isSymbolicLink()) this.links.add(join(folder, entry.name))
      }
    }
  }

  /** Whether any of the paths that changed is a link, or was one before. */
  relinked(paths: readonly string[]): boolean {
    const were = paths.filter((path) => this.links.delete(path))
    const are = paths.filter((path) => ifReadable(() => lstatSync(path))?.isSymbolicLink())
    for (const path of are) this.links.add(path)
    return were.length + are.length > 0
  }

  /** What has changed since the last call, once it has gone quiet; undefined once closed. */
  async next(): Promise<Changed | undefined> {
    while (!this.closed && (this.pending.size === 0 || this.timer)) {
      await new Promise<void>((resolve) => {
        this.wake = resolve
      })
    }
    const changed = this.pending
    this.pending = new Map()
    return this.closed ? undefined : changed
  }

  close(): void {
    this.closed = true
    clearTimeout(this.timer)
    for (const folder of this.watchers.keys()) this.forget(folder)
    this.wake()
  }

  private forget(folder: string): void {
    this.watchers.get(folder)?.close()
    this.watchers.delete(folder)
  }

  private note(folder: string, name: string | null, cameOrWent: boolean): void {
    if (name === null || EDITORS_OWN.test(name)) return
    const path = join(folder, name)
    // A folder that is made anew needs a new watcher.
    if (cameOrWent) this.forget(path)
    this.pending.set(path, cameOrWent || this.pending.get(path) === true)
    clearTimeout(this.timer)
    this.timer = setTimeout(() => {
      this.timer = undefined
      this.wake()
    }, QUIET_MS)
  }
}
