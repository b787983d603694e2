import { expect, test } from 'vitest'
import { colorAt, rectOf, show } from '../../page/page.fixture.ts'

test('a system icon has the proportions of the real one, and takes fillColor', async () => {
  const page = await show(`Column() {
    Image($r('sys.media.ohos_ic_public_add')).width(96).fillColor(Color.Red)
    Image($r('sys.media.ohos_ic_public_arrow_right')).width(24).id('arrow')
  }`)
  expect([await colorAt(page, 48, 20), await colorAt(page, 20, 20)]).toEqual(['#FFFF0000', '#FFFFFFFF'])
  expect(rectOf(page, 'arrow').height).toBe(48)
  expect(page.warnings).toEqual([])
})

test('any other system icon warns', async () => {
  const page = await show("Image($r('sys.media.ohos_ic_public_camera')).width(24)")
  expect(page.warnings).toMatchObject([{ code: 'unsupported-value' }])
})
