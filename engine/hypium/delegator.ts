/** `abilityDelegatorRegistry`. The app has one window and runs one ability, so there is little to delegate. */
import { abilityContextOf } from '../app/context.ts'
import { promiseOrCallback } from '../kits/define.ts'
import type { World } from '../page/world.ts'
import { projectOf } from '../project/project.ts'
import { sessionOf } from './session.ts'

export function delegatorRegistry(world: World): object {
  const session = sessionOf(world)
  const call = (act: (...args: unknown[]) => unknown = () => {}): unknown => promiseOrCallback(world, act)
  const print = (text: unknown): void => world.reporter.console({ level: 'info', text: String(text) })
  const ability = (): object => ({ context: world.once(abilityContextOf) })
  const delegator = session.strict('AbilityDelegator', {
    getAppContext: () => world.once(abilityContextOf),
    getCurrentTopAbility: call(ability),
    waitAbilityMonitor: call(ability),
    getAbilityState: () => AbilityLifecycleState.FOREGROUND,
    startAbility: call((want) => session.startAbility?.(want)),
    addAbilityMonitor: call(),
    addAbilityMonitorSync() {},
    removeAbilityMonitor: call(),
    removeAbilityMonitorSync() {},
    print: call(print),
    printSync: print,
    finishTest: call(),
  })
  const { bundleName } = projectOf(world)
  return {
    AbilityLifecycleState: { ...AbilityLifecycleState },
    getAbilityDelegator: () => delegator,
    getArguments: () => ({
      bundleName,
      parameters: {},
      testCaseNames: '',
      testRunnerClassName: 'OpenHarmonyTestRunner',
    }),
  }
}

const AbilityLifecycleState = { UNINITIALIZED: 0, CREATE: 1, FOREGROUND: 2, BACKGROUND: 3, DESTROY: 4 }
