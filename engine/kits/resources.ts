import { abilityContextOf } from '../app/context.ts'
import type { World } from '../page/world.ts'
import type { Kit } from './define.ts'

const getContext = (world: World) => (): object => world.once(abilityContextOf)

/** The context through which a page reaches its `resourceManager`. The loader gives each file its `$r` and `$rawfile`. */
export const resources: Kit = {
  globals: {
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
