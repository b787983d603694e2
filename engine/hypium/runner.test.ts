import { expect, test } from 'vitest'
import { ability, loading, MAIN, moduleJson, projectWith, showing } from '../app/app.fixture.ts'
import { entry } from '../page/page.fixture.ts'
import { runTests } from './hypium.fixture.ts'
import { runHypium } from './run.ts'

const holds = 'expect(1).assertEqual(1)'
const failure = (pattern: RegExp | string): unknown => expect.stringMatching(pattern)

test('a test ends when it returns or, if it takes done, when it calls that', async () => {
  const { results } = await runTests(`
    it('plain', 0, () => { ${holds} })
    it('async', 0, async () => { const from = Date.now(); await sleep(9000); expect(Date.now() - from).assertEqual(9000) })
    it('done', 0, (done) => { setTimeout(() => { ${holds}; done() }, 500) })
    xit('skipped', 0, () => { expect().assertFail() })
    xdescribe('off', () => { it('inside', 0, () => { expect().assertFail() }) })`)
  expect(results).toEqual({ plain: 'passed', async: 'passed', done: 'passed', skipped: 'skipped', inside: 'skipped' })
})

test('an assertion that did not run is not a pass', async () => {
  const { results } = await runTests(`
    it('none', 0, () => { expect(1) })
    it('swallowed', 0, () => { ${holds}; try { expect(1).assertEqual(2) } catch (e) {} })
    it('never done', 0, (done) => { ${holds} })
    it('unknown assertion', 0, () => { ${holds}; try { expect(1).assertNice() } catch (e) {} })
    it('unknown method', 0, async () => { ${holds}; try { await Driver.create().shake() } catch (e) {} })`)
  expect(results).toEqual({
    none: failure('no assertion had run'),
    swallowed: failure(/^Expected 1 to equal 2\. \(.*List\.test\.ets:8:\d+\)$/),
    'never done': failure('timed out after 15000 ms'),
    'unknown assertion': failure('assertNice is unknown'),
    'unknown method': failure('Driver.shake is unknown'),
  })
})

test("the timeout is the test's own, else the option, else that of Test.json", async () => {
  const tests = `it('slow', 0, async () => { await sleep(60000); ${holds} })
    it('own', 0, async () => { await sleep(200); ${holds} }, 100)`
  const files = { 'Test.json': '{ "driver": { "testcase-timeout": "90000" } }' }
  expect((await runTests(tests, { files })).results).toEqual({ slow: 'passed', own: failure('after 100 ms') })
  expect((await runTests(tests, { files, timeoutMs: 50, filter: 's#slow' })).results).toEqual({
    slow: failure('after 50 ms'),
  })
})

test("a suite's tests come before its nested suites, which inherit beforeEachIt but not beforeEach", async () => {
  const hooks = ['beforeAll', 'beforeEachIt', 'beforeEach', 'afterEach', 'afterAll']
  const { logs } = await runTests(`${hooks.map((name) => `${name}(() => console.log('${name}'))`).join('\n')}
    describe('inner', () => { it('b', 0, () => console.log('b')) })
    it('a', 0, () => console.log('a'))`)
  expect(logs.join(' ')).toBe('beforeAll beforeEachIt beforeEach a afterEach beforeEachIt b afterAll')
})

test('a hook that fails, or a describe that throws, fails only its own suite', async () => {
  const { results } = await runTests(`
    describe('one', () => { beforeAll(() => { throw new Error('no start') }); it('a', 0, () => { ${holds} }) })
    describe('two', () => { throw new Error('no suite') })
    describe('three', () => { afterAll(() => expect(1).assertNull()); it('b', 0, () => { ${holds} }) })`)
  expect(results).toEqual({
    a: failure('no start'),
    '(describe)': failure('no suite'),
    b: 'passed',
    '(afterAll)': failure('to be null'),
  })
})

test('tests share one app, and an error in a page fails the running test only', async () => {
  const index = entry(
    "Button(`${this.n}`).id('b').onClick(() => { if (++this.n === 1) throw new Error('boom') })",
    '@State n: number = 0',
  )
  const click = "const b = await Driver.create().findComponent(ON.id('b')); try { await b.click() } catch (e) {}"
  const { results } = await runTests(
    `it('first', 0, async () => { ${click}; ${holds} })
     it('second', 0, async () => { ${click}; await sleep(1); expect(await b.getText()).assertEqual('2') })`,
    { index },
  )
  expect(results).toEqual({ first: failure(/boom .*Index\.ets:4/), second: 'passed' })
})

test("a test module's own ability starts first, and the app's when a test asks for it", async () => {
  const TEST = 'entry/src/ohosTest'
  const abilities = [{ name: 'TestAbility', srcEntry: './ets/TestAbility.ets' }]
  const top =
    "import { Hypium } from '@ohos/hypium'\nimport suite from '../test/List.test'\nHypium.hypiumTest(null, null, suite)"
  const files = {
    [`${TEST}/module.json5`]: moduleJson('entry_test', 'feature', { abilities }),
    [`${TEST}/resources/base/profile/main_pages.json`]: '{ "src": ["pages/Runner"] }',
    [`${TEST}/ets/TestAbility.ets`]: ability(loading('pages/Runner')),
    [`${TEST}/ets/pages/Runner.ets`]: showing("'runner'", top),
  }
  const { results, logs } = await runTests(
    `it('starts', 0, async () => {
      console.log('once')
      await Driver.create().assertComponentExist(ON.text('runner'))
      await abilityDelegatorRegistry.getAbilityDelegator().startAbility({ abilityName: 'EntryAbility' })
      await Driver.create().assertComponentExist(ON.text('index'))
    })`,
    { files },
  )
  expect([results, logs]).toEqual([{ starts: 'passed' }, ['once']])
})

test('the list may be among the main sources, and must exist', async () => {
  const list = `import { describe, it, expect } from '@ohos/hypium'
    export default function () { describe('a', () => describe('b', () => it('c', 0, () => ${holds}))) }`
  const folder = `${projectWith({ [`${MAIN}/ets/test/List.test.ets`]: list })}/entry`
  const tests = [{ suite: 'a.b', name: 'c', status: 'passed' }]
  expect(await runHypium({ folder })).toEqual({ passed: 1, failed: 0, skipped: 0, tests })
  await expect(runHypium({ folder, filter: 'd' })).rejects.toThrow('No test matches')
  await expect(runHypium({ folder: projectWith() })).rejects.toThrow('has no ets/test/List.test.ets')
})

test('a test that loops for ever fails with its place, and the next one runs', async () => {
  const tests = `it('loops', 0, async () => { ${holds}; try { for (;;) await 0 } catch {} })
    it('ends', 0, () => { ${holds} })`
  const { results } = await runTests(tests, { options: { limits: { busyMs: 40 } } })
  expect(results).toEqual({ loops: failure(/limit 'busyMs'.*List\.test\.ets:\d+:\d+/), ends: 'passed' })
})
