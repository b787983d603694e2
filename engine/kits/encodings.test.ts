import { expect, test } from 'vitest'
import { showing } from '../app/app.fixture.ts'
import { openSource, textsOf } from '../page/page.fixture.ts'

async function evaluate(expression: string): Promise<string | undefined> {
  const page = await openSource(showing(expression, "import { util } from '@kit.ArkTS'"))
  expect(page.warnings).toEqual([])
  return textsOf(page)[0]
}

test.each([
  ["new util.TextEncoder().encodeInto('a中')", '97,228,184,173'],
  ["util.TextEncoder.create().encodeInto('a') instanceof Uint8Array", 'true'],
  ["new util.TextEncoder().encodeIntoUint8Array('a中', new Uint8Array(3)).written", '1'],
  ["util.TextDecoder.create('utf-8', { ignoreBOM: true }).decodeToString(new Uint8Array([239, 187, 191, 97]))", 'a'],
  ["util.TextDecoder.create('utf-16le').decodeWithStream(new Uint8Array([0x2d, 0x4e]))", '中'],
  ['new util.Base64Helper().encodeToStringSync(new Uint8Array([251, 255]))', '+/8='],
  ['new util.Base64Helper().encodeToStringSync(new Uint8Array([251, 255]), util.Type.BASIC_URL_SAFE)', '-_8'],
  ["new util.Base64Helper().encodeToStringSync(new Uint8Array(60), util.Type.MIME).indexOf('\\r\\n')", '76'],
  ["new util.Base64Helper().decodeSync('TWFu')", '77,97,110'],
])('%s', async (expression, expected) => {
  expect(await evaluate(expression)).toBe(expected)
})

test('UUIDs are of version 4, differ from one another, and are the same on every run', async () => {
  const two = '[util.generateRandomUUID(), util.generateRandomUUID()]'
  const shown = await evaluate(two)
  expect(shown).toMatch(/^([\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}),(?!\1)/)
  expect(await evaluate(two)).toBe(shown)
})
