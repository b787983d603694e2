/** From a URL, a route's name or a file to the struct that is its page. */
import { basename, dirname, join, posix, relative, sep } from 'node:path'
import { didYouMean, displayPath, fields, pageError, UsageError } from '../../core/index.ts'
import type { World } from '../page/world.ts'
import { fileOfBundleUrl } from '../project/imports.ts'
import type { Loader, Module } from '../project/loader.ts'
import { type Project, projectOf } from '../project/project.ts'
import { ancestorsOf, findFile } from '../project/resolve.ts'
import type { LifeCycle, Struct } from '../state/view.ts'
import { ViewElement } from '../tree/view-element.ts'
import { pageStackOf, type Route, type Routes } from './page-stack.ts'

function structNamed(name: string, { structs }: Module, file: string): Struct {
  const struct = structs.find((candidate) => candidate.name === name)
  if (struct) return struct
  const names = structs.map((each) => each.name)
  throw new UsageError(`${displayPath(file)} declares no struct '${name}'.${didYouMean(String(name), names)}`)
}

function defaultStruct({ structs }: Module, file: string): Struct {
  const entries = structs.filter((struct) => 'Entry' in struct.decorators)
  const struct = entries[0] ?? structs.find((candidate) => 'Preview' in candidate.decorators)
  if (!struct) {
    const { line = 1, column = 1 } = structs[0] ?? {}
    throw pageError('no-entry', 'This file has no page. Mark a struct with @Entry or @Preview.', { file, line, column })
  }
  if (entries[1]) {
    const { line, column } = entries[1]
    throw pageError('two-entries', 'A page can have only one @Entry.', { file, line, column })
  }
  return struct
}

/** What URLs are relative to when there is no module to say. */
function looseRoot(start: string): string {
  const above = (name: string): string | undefined => ancestorsOf(start).find((folder) => basename(folder) === name)
  return above('ets') ?? (basename(start) === 'pages' ? dirname(start) : start)
}

export class ProjectRoutes implements Routes {
  private readonly world: World
  private readonly loader: Loader
  private readonly project: Project

  constructor(world: World, loader: Loader) {
    this.world = world
    this.loader = loader
    this.project = projectOf(world)
  }

  /** As on the device, a module's page has to be in its list of pages. */
  byUrl(written: string): Route | undefined {
    const { project } = this
    const { module, home } = project
    if (written.startsWith('@bundle:')) return this.ofPage(fileOfBundleUrl(project, written))
    const from = pageStackOf(this.world).top?.route.url ?? ''
    const path = /^\.\.?\//.test(written) ? posix.join(posix.dirname(from), written) : written
    const url = written === '/' ? (module?.pages[0] ?? '') : path.replace(/^\//, '')
    if (!module) return this.ofPage(findFile(join(looseRoot(project.start), url)))
    const owner = [module, home, project.moduleIn(module.folder)].find((each) => each?.pages.includes(url))
    return this.ofPage(owner && findFile(join(owner.pageRoot, url)))
  }

  /** A page has its name once its file has been imported. */
  byName(name: string): Route | undefined {
    const struct = this.loader.structs.find(({ decorators }) => fields(decorators.Entry?.()[0]).routeName === name)
    return struct && this.ofFile(struct.file)
  }

  exportsOf(file: string): Readonly<Record<string, unknown>> {
    return this.loader.load(file).exports
  }

  /** `file` is a real path. Without `structName`, its page is its `@Entry`, or else its first `@Preview`. */
  ofFile(file: string, structName?: string): Route {
    const { loader, project, world } = this
    const root = project.moduleAround(dirname(file))?.pageRoot ?? looseRoot(project.start)
    return {
      url: relative(root, file)
        .replaceAll(sep, '/')
        .replace(/\.ets$/i, ''),
      key: file,
      mount(parent) {
        const module = loader.load(file)
        const struct = structName === undefined ? defaultStruct(module, file) : structNamed(structName, module, file)
        const location = { file, line: struct.line, column: struct.column }
        let view: LifeCycle | undefined
        world.scheduler.phase(() => {
          view = new ViewElement(parent, () => location, struct, {}).view
        })
        return view
      },
    }
  }

  private ofPage(file: string | undefined): Route | undefined {
    return file && /\.ets$/i.test(file) ? this.ofFile(file) : undefined
  }
}
