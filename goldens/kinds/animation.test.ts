import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { PNG } from 'pngjs'
import { afterEach, expect, test, vi } from 'vitest'
import { ApngSink, PNG_SIGNATURE } from '../../engine/index.ts'
import { entry } from '../../engine/page/page.fixture.ts'
import { readChunks } from '../png/chunks.ts'
import { readFrames } from '../png/frames.ts'
import { accept } from '../store/accept.ts'
import { Project, slide } from '../verify.fixture.ts'

afterEach(() => vi.restoreAllMocks())

const clicked = () => new Project({ kind: 'animation', steps: ['click #root'] })

/** Each frame's time, and the first x of row 6 that has this colour. */
function track(apng: Buffer, rgba = 0x000000ff): number[][] {
  return Array.from(readFrames(apng), ({ timeMs, pixels }) => {
    const row = Buffer.from(pixels.data.subarray(6 * 160, 7 * 160))
    return [Math.round(timeMs), Array.from({ length: 40 }, (_, x) => row.readUInt32BE(x * 4)).indexOf(rgba)]
  })
}

test('every frame is stored, and an unchanged animation passes without decoding or encoding', async () => {
  const project = clicked()
  await project.update(slide())
  const steps = Array.from({ length: 11 }, (_, tick) => [tick * 20, tick * 2])
  expect(track(readFileSync(project.golden('.apng')))).toEqual(steps)
  const spies = [vi.spyOn(PNG.sync, 'read'), vi.spyOn(ApngSink.prototype, 'add')]
  expect((await project.verify(slide())).status).toBe('passed')
  for (const spy of spies) expect(spy).not.toHaveBeenCalled()
})

test('a changed curve with the same first and last frame fails at the first time that differs', async () => {
  const project = clicked()
  await project.update(slide({ delay: 100 }))
  const outcome = await project.verify(slide({ delay: 100, curve: 'EaseIn' }))
  expect(outcome).toMatchObject({ reason: 'pixels', timeMs: 120, message: expect.stringContaining('at 120 ms') })
  expect(outcome.components).toContainEqual(expect.objectContaining({ id: 'box', source: 'Index.ets:5:5' }))
  const [expected, actual] = (['expected', 'actual'] as const).map((role) => track(project.evidence(outcome, role)))
  expect([actual?.[0], actual?.at(-1)]).toEqual([expected?.[0], expected?.at(-1)])
  const red = track(project.evidence(outcome, 'difference'), 0xff0000ff).filter(([, x]) => x !== -1)
  expect(red[0]).toEqual([120, 0])
})

test('the actual file of a failure, whose start is copied from the golden, is what an update would write', async () => {
  const [project, fresh] = [clicked(), clicked()]
  const changed = slide({ delay: 100, curve: 'EaseIn' })
  await project.update(slide({ delay: 100 }))
  await fresh.update(changed)
  accept(await project.verify(changed), project.results, { root: project.root })
  expect(readFileSync(project.golden('.apng'))).toEqual(readFileSync(fresh.golden('.apng')))
})

test('one frame in the middle is enough to fail', async () => {
  const blink = (color: string) =>
    entry(
      'Row().width(10).height(10).backgroundColor(this.color)',
      `@State color: string = '#000000'
      aboutToAppear() { setTimeout(() => this.color = '${color}', 90); setTimeout(() => this.color = '#000000', 110) }`,
    )
  const project = new Project({ kind: 'animation', duration: 400 })
  await project.update(blink('#000001'))
  expect(await project.verify(blink('#000000'))).toMatchObject({
    timeMs: 100,
    changed: { count: 100, levels: 1 },
    animation: { frames: 20, changedFrames: 1 },
  })
})

test.each([
  [300, 300],
  [500, 400],
])('a length of %d ms in place of 400 fails at %d ms', async (duration, timeMs) => {
  const project = clicked()
  await project.update(slide(), { duration: 400 })
  const lengthMs = { expected: 400, actual: duration }
  const outcome = await project.verify(slide(), { duration })
  expect(outcome).toMatchObject({ reason: 'duration', timeMs, animation: { lengthMs } })
  expect([...readFrames(project.evidence(outcome, 'actual'))].at(-1)?.endMs).toBeCloseTo(duration)
})

test.each([50, 60, 29.97])('without its record, a golden at %d fps compares by pixels', async (fps) => {
  const project = clicked()
  await project.update(slide(), { fps })
  const kept = [...readChunks(project.golden('.apng'))].filter(({ type }) => type !== 'tEXt')
  writeFileSync(project.golden('.apng'), Buffer.concat([PNG_SIGNATURE, ...kept.map(({ bytes }) => bytes)]))
  expect((await project.update(slide(), { fps })).status).toBe('passed')
  expect(readdirSync(join(project.results, 'files'))).toEqual([])
  expect((await project.verify(slide({ color: '#010000' }), { fps })).timeMs).toBe(0)
})

test('a mask follows its component, and a tolerance holds for each frame', async () => {
  const project = clicked()
  await project.update(slide())
  const red = slide({ color: '#FF0000' })
  expect((await project.verify(red, { masks: ['#box'] })).status).toBe('passed')
  expect((await project.verify(red, { tolerance: { pixels: 80 } })).status).toBe('passed')
  expect((await project.verify(red, { masks: [{ x: 0, y: 0, width: 20, height: 30 }] })).timeMs).toBe(120)
})

test('a change of size and a damaged golden are named, and leave an actual to approve', async () => {
  const project = clicked()
  await project.update(slide())
  const resized = await project.verify(slide(), {}, { density: 2 })
  expect(resized).toMatchObject({ reason: 'size', size: { actual: { width: 80, height: 60 } } })
  const golden = readFileSync(project.golden('.apng'))
  golden.fill(0, golden.lastIndexOf('fdAT') + 8, golden.lastIndexOf('fdAT') + 12)
  writeFileSync(project.golden('.apng'), golden)
  const outcome = await project.verify(slide())
  expect(outcome.reason).toBe('damaged')
  expect(track(project.evidence(outcome, 'actual'))).toHaveLength(11)
})

test('an endless animation does not hang it', async () => {
  const project = clicked()
  expect((await project.update(slide({ iterations: -1 }))).status).toBe('written')
  expect((await project.update(slide({ iterations: -1 }), { duration: 1000 })).status).toBe('updated')
  await expect(project.verify(slide({ iterations: 1e5 }), { fps: 1 })).rejects.toThrow('Give its golden a duration')
  await expect(project.verify(slide({ iterations: 1e8 }), { fps: 1 })).rejects.toThrow("the limit 'frames'")
  expect(readdirSync(join(project.results, 'files'))).toEqual([])
})
