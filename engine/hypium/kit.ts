import type { Kit } from '../kits/define.ts'
import { delegatorRegistry } from './delegator.ts'
import { uiTest } from './uitest/driver.ts'

export const testKit: Kit = {
  modules: [
    { specifiers: ['@ohos.UiTest', '@ohos.uitest'], kit: '@kit.TestKit', members: uiTest },
    {
      specifiers: ['@ohos.app.ability.abilityDelegatorRegistry', '@ohos.application.abilityDelegatorRegistry'],
      kit: '@kit.TestKit',
      name: 'abilityDelegatorRegistry',
      members: delegatorRegistry,
    },
  ],
}
