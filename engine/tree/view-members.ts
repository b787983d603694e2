import { uiContextOf } from '../kits/globals.ts'
import type { World } from '../page/world.ts'

/** They answer undefined on the device too, for a component that stands in no such thing. */
const QUERIES = ['queryNavDestinationInfo', 'queryNavigationInfo', 'queryRouterPageInfo', 'getDialogController']

/** Gives a struct's instance the methods that every custom component has, except those that it declares itself. */
export function giveMembers(view: object, world: World, uniqueId: number): void {
  const members = view as Record<string, unknown>
  members.getUIContext ??= () => world.once(uiContextOf)
  members.getUniqueId ??= () => uniqueId
  for (const name of QUERIES) {
    members[name] ??= () => {
      world.reporter.warn('unsupported-api', `${name}() is not supported yet, and gives undefined.`)
    }
  }
}
