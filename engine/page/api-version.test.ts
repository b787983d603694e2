import { expect, test } from 'vitest'
import { MAIN, projectWith } from '../app/app.fixture.ts'
import { colorAt, entry, openScene, rectOf, type TestPage } from './page.fixture.ts'

function showFor(version: number, ui: string): Promise<TestPage> {
  const profile = `{ app: { products: [{ name: 'default', targetSdkVersion: ${version} }] } }`
  return openScene(projectWith({ 'build-profile.json5': profile, [`${MAIN}/ets/pages/Index.ets`]: entry(ui) }))
}

test.each([
  [11, 7],
  [12, 5],
])('at API %i, a border, a padding and a margin of 2.9, 2.4 and 1.7 px come to %i', async (version, x) => {
  const page = await showFor(
    version,
    "Row() { Row().id('a').width(9).height(9).margin(1.7) }.padding(2.4).borderWidth(2.9)",
  )
  expect(rectOf(page, 'a').x).toBe(x)
})

test.each([
  [17, '#FFFFFFFF'],
  [18, '#FFFF0000'],
])('at API %i, the corner of a tall button is %s: a capsule until 18', async (version, color) => {
  const page = await showFor(version, "Button('').width(200).height(100).backgroundColor(Color.Red)")
  expect(await colorAt(page, 10, 10)).toBe(color)
})
