import { expect, test } from 'vitest'
import { runTests } from './hypium.fixture.ts'

const thrower = "() => { throw new RangeError('too far') }"
const rejected = "Promise.reject(new RangeError('too far'))"

const HOLDING = [
  'expect(true).assertTrue()',
  'expect(NaN).assertNaN()',
  'expect(1).not().assertEqual(2)',
  'expect(100).assertClose(104, 0.05)',
  "expect('abc').assertContain('bc')",
  'expect([1, 2]).assertContain(2)',
  "expect([]).assertInstanceOf('Array')",
  'expect(2).assertLargerOrEqual(2)',
  'expect({ a: [1, new Set([2, 3])] }).assertDeepEquals({ a: [1, new Set([3, 2])] })',
  'expect({ a: 1, b: { c: 2, d: 3 } }).assertMatchObj({ b: { c: 2 } })',
  `expect(${thrower}).assertThrowError('far')`,
  `expect(${thrower}).assertThrowError(RangeError)`,
  'expect(new Promise(() => {})).assertPromiseIsPending()',
  'expect(sleep(50).then(() => [1])).assertPromiseIsResolvedWith([1])',
  `expect(${rejected}).assertPromiseIsRejectedWithError(RangeError, 'too far')`,
]

const FAILING = [
  'expect(1).assertTrue()',
  "expect(1).assertEqual('1')",
  'expect([]).assertEqual([])',
  'expect(undefined).assertNull()',
  'expect(1).not().assertEqual(1)',
  'expect(0).assertClose(0.001, 0.5)',
  'expect(2).assertLarger(2)',
  'expect([NaN]).assertDeepEquals([NaN])',
  'expect({ a: undefined }).assertDeepEquals({})',
  'expect(new Map([[1, 2]])).assertDeepEquals(new Map([[1, 3]]))',
  `expect(${thrower}).assertThrow('far')`,
  `expect(${thrower}).assertThrowError(TypeError)`,
  'expect(Promise.resolve()).assertPromiseIsPending()',
  'expect(1).assertPromiseIsResolved()',
]

test("the assertions have Hypium's meaning", async () => {
  const tests = [...HOLDING, ...FAILING].map((code) => `it(${JSON.stringify(code)}, 0, async () => { await ${code} })`)
  expect((await runTests(tests.join('\n'))).results).toEqual(
    Object.fromEntries([
      ...HOLDING.map((code) => [code, 'passed']),
      ...FAILING.map((code) => [code, expect.stringMatching(/^Expected /)]),
    ]),
  )
})

test('a registered assertion is called by its name', async () => {
  const { results } = await runTests(`function assertOdd(n) { return { pass: n % 2 === 1, message: 'it is even' } }
    Hypium.registerAssert(assertOdd)
    it('a', 0, () => expect(3).assertOdd())
    it('b', 0, () => expect(4).message('Count').assertOdd())`)
  expect(results).toEqual({
    a: 'passed',
    b: expect.stringContaining('Count: Expected 4 to pass assertOdd: it is even'),
  })
})
