import { abilityContextOf, applicationContextOf, COLOR_MODES, stageContextOf } from '../app/context.ts'
import type { World } from '../page/world.ts'
import { type Kit, type PerPage, promiseOrCallback, type SystemModule } from './define.ts'

const ABILITY_CALLS = `onCreate onWindowStageCreate onWindowStageWillDestroy onWindowStageDestroy onWindowStageRestore
  onForeground onBackground onDestroy onNewWant onConfigurationUpdate onMemoryLevel`.split(/\s+/)
const STAGE_CALLS = ['onCreate', 'onDestroy', 'onConfigurationUpdate', 'onMemoryLevel']

/** A class to extend. Its methods do nothing, and are there for `super`. */
function baseClass(world: World, contextOf: PerPage<object>, calls: readonly string[]): object {
  class Base {
    context: object = world.once(contextOf)
  }
  for (const name of calls) Object.assign(Base.prototype, { [name]() {} })
  return Base
}

function uiAbilityOf(world: World): object {
  return baseClass(world, abilityContextOf, ABILITY_CALLS)
}

function inAbilityKit(name: string, members: PerPage<object>, ...olderNames: string[]): SystemModule {
  return { specifiers: [`@ohos.app.ability.${name}`, ...olderNames], kit: '@kit.AbilityKit', name, members }
}

/** What an app's abilities extend, and their constants. */
export const abilities: Kit = {
  // The device is a phone with every capability. A call into one that arkshot lacks warns for itself.
  globals: { canIUse: () => () => true },
  modules: [
    inAbilityKit('UIAbility', uiAbilityOf, '@ohos.application.Ability'),
    inAbilityKit(
      'AbilityStage',
      (world) => baseClass(world, stageContextOf, STAGE_CALLS),
      '@ohos.application.AbilityStage',
    ),
    inAbilityKit('Want', () => class Want {}, '@ohos.application.Want'),
    inAbilityKit('application', (world) => ({
      getApplicationContext: () => world.once(applicationContextOf),
      createModuleContext: promiseOrCallback(world, () => world.once(stageContextOf)),
    })),
    inAbilityKit('AbilityConstant', () => ({
      LaunchReason: { UNKNOWN: 0, START_ABILITY: 1, CALL: 2, CONTINUATION: 3, APP_RECOVERY: 4, SHARE: 5 },
      LastExitReason: { UNKNOWN: 0, ABILITY_NOT_RESPONDING: 1, NORMAL: 2, CPP_CRASH: 3, JS_ERROR: 4, APP_FREEZE: 5 },
      OnContinueResult: { AGREE: 0, REJECT: 1, MISMATCH: 2 },
      ContinueState: { ACTIVE: 0, INACTIVE: 1 },
    })),
    inAbilityKit('ConfigurationConstant', () => ({
      ColorMode: { ...COLOR_MODES },
      Direction: { DIRECTION_NOT_SET: -1, DIRECTION_VERTICAL: 0, DIRECTION_HORIZONTAL: 1 },
    })),
    inAbilityKit('contextConstant', () => ({ AreaMode: { EL1: 0, EL2: 1, EL3: 2, EL4: 3, EL5: 4 } })),
  ],
}
