import { Driver, ON } from '@kit.TestKit'
import { describe, expect, it } from '@ohos/hypium'

export default function testsuite() {
  describe('Player', () => {
    it('offersToPause', 0, async () => {
      const driver = Driver.create()
      const button = await driver.findComponent(ON.text('Play'))
      await button.click()
      expect(await button.getText()).assertEqual('Pause')
    })
  })

  describe('Queue', () => {
    it('opensATrack', 0, async () => {
      const driver = Driver.create()
      await (await driver.findComponent(ON.text('Harbour'))).click()
      const back = await driver.findComponent(ON.text('Back'))
      expect(await back.getType()).assertEqual('Button')
    })
  })
}
