import type { World } from '../page/world.ts'
import { resourcesOf } from '../project/resources/index.ts'
import type { Kit } from './define.ts'
import { withMissingMembers } from './inert.ts'
import { resourceManagerOf } from './resource-manager.ts'

/** The ability's context. */
function contextOf(world: World): object {
  const { bundleName, moduleName } = resourcesOf(world).names
  const context: object = withMissingMembers(world, 'Context', {
    resourceManager: world.once(resourceManagerOf),
    applicationInfo: withMissingMembers(world, 'ApplicationInfo', { name: bundleName }),
    abilityInfo: withMissingMembers(world, 'AbilityInfo', { bundleName, moduleName }),
    getApplicationContext: () => context,
  })
  return context
}

const getContext = (world: World) => (): object => world.once(contextOf)

/** `$r`, `$rawfile`, and the context through which a page reaches its `resourceManager`. */
export const resources: Kit = {
  globals: {
    $r:
      (world) =>
      (name: unknown, ...args: unknown[]) =>
        resourcesOf(world).named(name, ...args),
    $rawfile: (world) => (path: unknown) => resourcesOf(world).rawFile(path),
    getContext,
  },
  uiContext: { getHostContext: getContext },
  modules: [
    {
      specifiers: ['@ohos.resourceManager'],
      kit: '@kit.LocalizationKit',
      name: 'resourceManager',
      members: () => ({
        ColorMode: { DARK: 0, LIGHT: 1 },
        Direction: { DIRECTION_VERTICAL: 0, DIRECTION_HORIZONTAL: 1 },
      }),
    },
  ],
}
