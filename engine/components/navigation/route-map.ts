/** The destinations that modules declare in the profile which their `routerMap` names. */
import { join } from 'node:path'
import { fields } from '../../../core/index.ts'
import { pageStackOf } from '../../app/page-stack.ts'
import type { World } from '../../page/world.ts'
import { type AppModule, listOf, textOf } from '../../project/module-config.ts'
import { type Project, projectOf } from '../../project/project.ts'
import { findFile } from '../../project/resolve.ts'

interface MappedRoute {
  /** The page's `RouteMapConfig`. */
  readonly config: { readonly name: string; readonly pageSourceFile: string; readonly data: unknown }
  /** Runs the route's file, and gives the export that should be its builder. */
  load(): unknown
}

function declaredIn({ read }: Project, { sources }: AppModule): unknown[] {
  const { routerMap } = fields(read(join(sources, 'module.json5')).module ?? read(join(sources, 'module.json')).module)
  const profile = textOf(routerMap)?.replace('$profile:', '')
  return profile ? listOf(read(join(sources, 'resources', 'base', 'profile', `${profile}.json`)).routerMap) : []
}

export function mappedRoute(world: World, name: string): MappedRoute | undefined {
  const project = projectOf(world)
  for (const module of [...(project.module ? [project.module] : []), ...project.modules]) {
    const route = declaredIn(project, module)
      .map(fields)
      .find((each) => each.name === name)
    const pageSourceFile = textOf(route?.pageSourceFile)
    if (!route || !pageSourceFile) continue
    return {
      config: { name, pageSourceFile, data: route.data ?? {} },
      load() {
        const file = findFile(join(module.folder, pageSourceFile.replace(/\.ets$/, '')))
        return file && pageStackOf(world).routes?.exportsOf(file)[String(route.buildFunction)]
      },
    }
  }
  return undefined
}
