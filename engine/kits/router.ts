import { fields, isObject } from '../../core/index.ts'
import { pageStackOf, type Route, type StackedPage } from '../app/page-stack.ts'
import type { World } from '../page/world.ts'
import { businessError, type Kit } from './define.ts'
import { withMissingMembers } from './inert.ts'

const MODES = { Standard: 0, Single: 1 }

/** A way to open a page: where its options name the page, and the code of the error when there is no such page. */
interface Way {
  readonly replaces: boolean
  readonly field: 'url' | 'name'
  readonly code: number
}

const WAYS = {
  pushUrl: { replaces: false, field: 'url', code: 100002 },
  replaceUrl: { replaces: true, field: 'url', code: 200002 },
  pushNamedRoute: { replaces: false, field: 'name', code: 100004 },
  replaceNamedRoute: { replaces: true, field: 'name', code: 100004 },
} satisfies Record<string, Way>

/** Parameters travel as JSON, so a page gets a copy without methods. */
const serialise = (params: unknown): string | undefined => (params === null ? undefined : JSON.stringify(params))

/** `done` hears how it went. */
function go(world: World, way: Way, name: string, params: unknown, mode: unknown, done: (error?: Error) => void): void {
  const stack = pageStackOf(world)
  const json = serialise(params)
  const single = mode === MODES.Single
  const location = world.reporter.caller()
  stack.change(() => {
    const route = stack.routes?.[way.field === 'url' ? 'byUrl' : 'byName'](name)
    if (!route) {
      const rule = way.field === 'url' ? "A page is listed in the module's main_pages.json." : 'Import its file first.'
      world.reporter.warn('missing-page', `There is no page '${name}'. ${rule}`, location)
      return done(businessError(way.code, `The page '${name}' does not exist.`))
    }
    const refusal = way.replaces ? undefined : stack.refusalOf(route, single)
    if (!refusal) stack.open(route, json, way.replaces ? stack.pages.slice(0, -1) : stack.pages, single)
    done(refusal)
  })
}

function opener(world: World, way: Way): (options: unknown, ...rest: unknown[]) => unknown {
  return (options, ...rest) => {
    const { [way.field]: name, params } = fields(options)
    if (typeof name !== 'string') throw businessError(401, `Parameter error. The ${way.field} must be a string.`)
    const promise = new world.Promise<void>((resolve, reject) =>
      go(world, way, name, params, rest[0], (error) => (error ? reject(error) : resolve())),
    )
    const callback = rest.at(-1)
    if (typeof callback !== 'function') return promise
    promise.then(() => callback(undefined), callback as (error: unknown) => void)
    return undefined
  }
}

export function routerOf(world: World) {
  const stack = pageStackOf(world)
  const paramsOf = (page: StackedPage | undefined): unknown => page?.params && world.JSON.parse(page.params)
  const stateOf = (page: StackedPage | undefined): object | undefined => {
    if (!page) return undefined
    const { url } = page.route
    const cut = url.lastIndexOf('/') + 1
    const index = stack.pages.indexOf(page) + 1
    return { index, name: url.slice(cut), path: url.slice(0, cut), params: paramsOf(page) }
  }
  const routeOf = (url: unknown): Route | undefined => stack.routes?.byUrl(String(url))
  /** The forms from before API 9 report nothing. `uri` is the name in `@system.router`. */
  const quietly = (way: Way) => (options: unknown) => {
    const { uri, url = uri, params } = fields(options)
    go(world, way, String(url), params, undefined, () => {})
  }
  const pageBehind = (to: unknown): StackedPage | undefined => {
    if (typeof to === 'number') return stack.pages[to - 1]
    const { uri, url = uri } = fields(to)
    if (!url) return stack.pages.at(-2)
    const key = routeOf(url)?.key
    return stack.pages.slice(0, -1).findLast(({ route }) => route.key === key)
  }
  return {
    ...Object.fromEntries(Object.entries(WAYS).map(([name, way]) => [name, opener(world, way)])),
    RouterMode: { ...MODES },
    push: quietly(WAYS.pushUrl),
    replace: quietly(WAYS.replaceUrl),
    back(to?: unknown, params?: unknown): void {
      const json = serialise(isObject(to) ? to.params : params)
      stack.change(() => stack.backTo(pageBehind(to), json))
    },
    clear: () => stack.change(() => stack.clear()),
    getLength: () => String(stack.pages.length),
    getStackSize: () => stack.pages.length,
    getParams: () => paramsOf(stack.top) ?? stack.fallbackParams?.(),
    getState: () => stateOf(stack.top) ?? { index: 0, name: '', path: '' },
    getStateByIndex: (index: number) => stateOf(stack.pages[index - 1]),
    getStateByUrl: (url: unknown) => stack.pages.filter(({ route }) => route.key === routeOf(url)?.key).map(stateOf),
    // The alert is not supported, so there is never one to take away.
    hideAlertBeforeBackPage() {},
    disableAlertBeforeBackPage() {},
  }
}

/** The stack of pages. */
export const router: Kit = {
  modules: [{ specifiers: ['@ohos.router', '@system.router'], kit: '@kit.ArkUI', name: 'router', members: routerOf }],
  uiContext: {
    getRouter(world) {
      const members = withMissingMembers(world, 'Router', world.once(routerOf))
      return () => members
    },
  },
}
