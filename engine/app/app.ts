import { displayPath, nextTurn, pageError, type SourceLocation, UsageError } from '../../core/index.ts'
import { uiContextOf } from '../kits/globals.ts'
import { inertNameOf, inertValue } from '../kits/inert.ts'
import type { OpenPage } from '../page/page.ts'
import type { World } from '../page/world.ts'
import { Loader } from '../project/loader.ts'
import { locateProject, type Project } from '../project/project.ts'
import { Realm } from '../project/realm.ts'
import { storagesOf } from '../state/storage.ts'
import { Abilities } from './ability.ts'
import { type Content, contentListenerOf } from './content.ts'
import { pageStackOf, type Route } from './page-stack.ts'
import { ProjectRoutes } from './routes.ts'
import { uiContextSlotOf } from './window.ts'

/**
 * A project at work in a page's world. Making one reads the project and runs none of its code; `loader` runs a file of
 * it, and `start` shows it. Do both inside `page.act`.
 */
export class App {
  readonly project: Project
  readonly realm: Realm
  readonly loader: Loader
  readonly routes: ProjectRoutes
  private readonly page: OpenPage
  private readonly world: World

  /** `path` is the real path of a file, or of the folder of a project, a module or a module's `src/ohosTest`. */
  constructor(page: OpenPage, path: string) {
    const { world } = page
    this.page = page
    this.world = world
    this.project = locateProject(world, path)
    world.apiVersion = this.project.apiVersion
    const designWidth = this.project.module?.designWidth
    const { sizePx, density, storage } = world.options
    if (designWidth) Object.assign(world.units, { lpx: designWidth === 'auto' ? density : sizePx.width / designWidth })
    this.realm = new Realm(world)
    page.cleanUps.push(this.realm.release)
    this.loader = new Loader(world, this.realm)
    this.routes = new ProjectRoutes(world, this.loader)
    pageStackOf(world).routes = this.routes
    world.once(uiContextSlotOf).get = () => world.once(uiContextOf)
    for (const [key, value] of storage) world.once(storagesOf).app.setOrCreate(key, this.realm.adopt(value))
  }

  /** Runs the entry ability's life cycle, and shows nothing. Gives the last content that it has asked for. */
  async launch(): Promise<{ content: Content | undefined; failed: boolean }> {
    const abilities = new Abilities(this.world, this.loader)
    let content: Content | undefined
    this.world.once(contentListenerOf).hear = (asked) => {
      content = asked
    }
    this.page.cleanUps.push(() => abilities.stop())
    await abilities.start()
    if (this.project.module?.ability) await nextTurn()
    return { content, failed: abilities.failed }
  }

  /**
   * Launches the app, then shows the page that the ability has loaded, or `instead`. As on the device, the callback of
   * `loadContent` comes before the page's file runs.
   */
  async start(instead?: Route): Promise<void> {
    const { world, page, project } = this
    const stack = pageStackOf(world)
    const { content, failed } = await this.launch()
    page.cleanUps.push(() => world.root.dispose())
    page.cleanUps.push(() => stack.top?.view?.onPageHide?.())

    const file = project.module?.ability?.file
    if (file && !content && !failed) {
      const message = 'The ability has loaded no content by time 0. The page is shown all the same.'
      world.reporter.warn('ability-failed', message, { file, line: 1, column: 1 })
    }
    const first = instead ?? (content && this.routeOf(content)) ?? this.firstPage()
    // A page that was asked for takes the place of the ability's, however late that comes.
    let replaced = instead === undefined || content !== undefined || file === undefined
    world.once(contentListenerOf).hear = (asked) => {
      const route = replaced && this.routeOf(asked)
      replaced = true
      if (route) void world.Promise.resolve().then(() => stack.change(() => stack.open(route, undefined, [])))
    }
    stack.change(() => (instead ? this.openDirectly(first) : stack.open(first, world.options.params, [])))
    // The first frame waits for the screen, so what the page asks for in `aboutToAppear` is there before its layout.
    await nextTurn()
  }

  /**
   * In the app, a page may always be reached with parameters. One that asks for them, gets none and throws is built
   * once more with inert ones. One that can do without them never sees those.
   */
  private openDirectly(route: Route): void {
    const { world } = this
    const stack = pageStackOf(world)
    let asked: { at: SourceLocation | undefined } | undefined
    stack.fallbackParams = () => {
      asked ??= { at: world.reporter.caller() }
    }
    try {
      stack.open(route, world.options.params, [])
    } catch (thrown) {
      if (!asked) throw thrown
      const error = world.reporter.explain(thrown)
      const message = "The page fails without router parameters, so it is given inert ones. Use the option 'params'."
      world.reporter.warn('missing-params', message, asked.at)
      const params = inertValue(world, 'params')
      // A parameter is often an object written as JSON, and an inert value reads as no text at all.
      const { parse } = world.JSON
      world.JSON.parse = (text, reviver) => (inertNameOf(text) === undefined ? parse(text, reviver) : text)
      stack.fallbackParams = () => (stack.top?.route === route ? params : undefined)
      try {
        stack.open(route, undefined, [])
      } catch {
        throw error
      }
    }
  }

  private routeOf({ by, name }: Content): Route | undefined {
    const route = this.routes[by](name)
    const file = this.project.module?.ability?.file
    const location = file ? { file, line: 1, column: 1 } : undefined
    if (!route) this.world.reporter.warn('ability-failed', `The module has no page '${name}' to load.`, location)
    return route
  }

  private firstPage(): Route {
    const { module, start } = this.project
    const folder = displayPath(start) || '.'
    if (!module) throw new UsageError(`'${folder}' is neither a project nor a module: it has no module.json5.`)
    const route = module.pages.map((url) => this.routes.byUrl(url)).find(Boolean)
    if (route) return route
    throw pageError('no-entry', `The module '${module.name}' in '${folder}' lists no .ets page. Name a file instead.`)
  }
}
