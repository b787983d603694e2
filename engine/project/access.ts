/** The one check of what a page may read. It guards against accidents, and is no sandbox. */
import { existsSync, realpathSync } from 'node:fs'
import { homedir, tmpdir } from 'node:os'
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path'
import type { World } from '../page/world.ts'
import { type Project, projectOf } from './project.ts'
import { ancestorsOf } from './resolve.ts'
import { ResourceError } from './resources/error.ts'
import { findFolders } from './resources/folders.ts'

/** A folder with one of these is the top of somebody's work. */
const MARKERS = ['oh-package.json5', 'package.json', '.git']

/** A path that leads nowhere stays as it is: nothing can be read from it. */
function real(path: string): string {
  try {
    return realpathSync.native(path)
  } catch {
    return path
  }
}

function isWithin(path: string, folder: string): boolean {
  const way = relative(folder, path)
  return way.split(sep)[0] !== '..' && !isAbsolute(way)
}

/** The project of a page that is in no app. A folder that holds everything else too, such as the home folder, is none. */
function looseProject({ start }: Project, least: string): string {
  const shared = [homedir(), tmpdir()].map(real)
  const own = basename(start) === 'pages' && least === start ? dirname(start) : least
  const above = ancestorsOf(own).filter((folder) => !shared.some((each) => isWithin(each, folder)))
  const marked = above.find((folder) => MARKERS.some((name) => existsSync(join(folder, name))))
  return marked ?? above.find((folder) => folder === process.cwd()) ?? above[0] ?? least
}

class Access {
  private readonly project: string
  /** Each as it is written, and with its links followed. */
  private readonly folders: readonly string[]
  private readonly given: ReadonlySet<string>

  constructor(world: World) {
    const { allowRead, urls } = world.options
    const project = projectOf(world)
    const { home, resources } = world.once(findFolders)
    this.project = project.root ?? looseProject(project, home)
    const folders = [this.project, ...resources, ...allowRead]
    this.folders = [...new Set([...folders, ...folders.map(real)])]
    this.given = new Set(urls.values())
  }

  /** Whether an absolute path, once its links are followed, is in the project or was allowed by the user. */
  allows(path: string): boolean {
    const target = real(path)
    return this.given.has(path) || this.folders.some((folder) => isWithin(target, folder))
  }

  /** Throws the refusal of a path that is not allowed. `written` is what the page called it. */
  check(path: string, written: string = path): void {
    if (this.allows(path)) return
    const target = real(path)
    const subject = written === target ? `'${target}' is` : `'${written}' leads to ${target}, which is`
    const message = `${subject} outside the project ${this.project}, and is not read. To allow its folder, pass --allow-read or the option allowRead.`
    throw new ResourceError('outside-project', message)
  }
}

const create = (world: World): Access => new Access(world)

export function accessOf(world: World): Access {
  return world.once(create)
}
