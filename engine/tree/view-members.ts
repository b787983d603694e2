import { uiContextOf } from '../kits/globals.ts'
import type { World } from '../page/world.ts'

/** They answer undefined on the device too, for a component that stands in no such thing. */
const QUERIES = ['queryNavDestinationInfo', 'queryNavigationInfo', 'queryRouterPageInfo', 'getDialogController']

/** The methods that are the same for all of a page's components. */
function sharedMembersOf(world: World): [name: string, method: () => unknown][] {
  const unsupported = (name: string) => (): void => {
    world.reporter.warn('unsupported-api', `${name}() is not supported yet, and gives undefined.`)
  }
  return [
    ['getUIContext', () => world.once(uiContextOf)],
    ...QUERIES.map((name): [string, () => void] => [name, unsupported(name)]),
  ]
}

/** Gives a struct's instance the methods that every custom component has, except those that it declares itself. */
export function giveMembers(view: object, world: World, uniqueId: number): void {
  const members = view as Record<string, unknown>
  members.getUniqueId ??= () => uniqueId
  for (const [name, method] of world.once(sharedMembersOf)) members[name] ??= method
}
