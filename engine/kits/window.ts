import { mainWindowOf, windowCall } from '../app/window.ts'
import { STAGE_EVENTS } from '../app/window-stage.ts'
import type { World } from '../page/world.ts'
import type { Kit } from './define.ts'

/** An enum whose members count up from `first`. */
function counting(names: string, first = 0): Record<string, number> {
  return Object.fromEntries(names.split(/\s+/).map((name, index) => [name, first + index]))
}

function windowModuleOf(world: World): object {
  const main = windowCall(world, () => world.once(mainWindowOf))
  return {
    getLastWindow: main,
    getTopWindow: main,
    AvoidAreaType: counting('TYPE_SYSTEM TYPE_CUTOUT TYPE_SYSTEM_GESTURE TYPE_KEYBOARD TYPE_NAVIGATION_INDICATOR'),
    ColorSpace: counting('DEFAULT WIDE_GAMUT'),
    Orientation: counting(`UNSPECIFIED PORTRAIT LANDSCAPE PORTRAIT_INVERTED LANDSCAPE_INVERTED AUTO_ROTATION
      AUTO_ROTATION_PORTRAIT AUTO_ROTATION_LANDSCAPE AUTO_ROTATION_RESTRICTED AUTO_ROTATION_PORTRAIT_RESTRICTED
      AUTO_ROTATION_LANDSCAPE_RESTRICTED LOCKED AUTO_ROTATION_UNSPECIFIED USER_ROTATION_PORTRAIT USER_ROTATION_LANDSCAPE
      USER_ROTATION_PORTRAIT_INVERTED USER_ROTATION_LANDSCAPE_INVERTED FOLLOW_DESKTOP`),
    WindowEventType: counting('WINDOW_SHOWN WINDOW_ACTIVE WINDOW_INACTIVE WINDOW_HIDDEN', 1),
    WindowMode: counting('UNDEFINED FULLSCREEN PRIMARY SECONDARY FLOATING', 1),
    WindowStageEventType: { ...STAGE_EVENTS },
    WindowStatusType: counting('UNDEFINED FULL_SCREEN MAXIMIZE MINIMIZE FLOATING SPLIT_SCREEN'),
    WindowType: { TYPE_APP: 0, TYPE_SYSTEM_ALERT: 1, TYPE_FLOAT: 8, TYPE_DIALOG: 16, TYPE_MAIN: 32 },
  }
}

/** The main window. Other windows are not supported. */
export const window: Kit = {
  modules: [{ specifiers: ['@ohos.window'], kit: '@kit.ArkUI', name: 'window', members: windowModuleOf }],
}
