import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { folderWith } from '../../core/folder.fixture.ts'
import { UsageError } from '../../core/index.ts'
import { planSink } from './index.ts'

/** Makes a Node.js script the only ffmpeg on the PATH. scripts/check-formats.ts tries the real one. */
function useFfmpeg(script?: string): void {
  const folder = folderWith({ 'package.json': '{}' })
  if (script) writeFileSync(join(folder, 'ffmpeg'), `#!${process.execPath}\n${script}`, { mode: 0o755 })
  vi.stubEnv('PATH', folder)
  onTestFinished(() => void vi.unstubAllEnvs())
}

const frame = (level: number, side = 1) => ({
  timeMs: 0,
  x: 0,
  y: 0,
  pixels: { width: side, height: side, data: new Uint8Array(side * side * 4).fill(level) },
})

test('without ffmpeg, the message names the formats that need none', () => {
  useFfmpeg()
  expect(() => planSink('a.mp4', { fps: 50 })).toThrow(UsageError)
  expect(() => planSink('a.webm', { fps: 50 })).toThrow(/needs ffmpeg.*PATH.*\.apng/)
})

describe.skipIf(process.platform === 'win32')('with an ffmpeg', () => {
  test('every tick is piped whole, and the name is never read by a shell', async () => {
    useFfmpeg(`const file = process.argv.at(-1)
      if (file.startsWith('file:')) process.stdin.pipe(require('fs').createWriteStream(file.slice(5)))`)
    const folder = folderWith()
    const name = "-a b:c;'$x.webm"
    const sink = planSink(join(folder, name), { fps: 50 })()
    for (const each of [frame(1), frame(0, 0), frame(2)]) await sink.add(each)
    await sink.finish(60)
    expect(readdirSync(folder)).toEqual([name])
    expect(readFileSync(join(folder, name)).join('')).toBe('111111112222')
  })

  test.each([1, 1000])(
    'its failure on a picture %i px wide is told in its words, and the old file stays',
    async (side) => {
      useFfmpeg(`console.error("Unknown encoder 'libx264'"); process.exit(3)`)
      const folder = folderWith({ 'a.mp4': 'old' })
      const sink = planSink(join(folder, 'a.mp4'), { fps: 50 })()
      const record = async () => {
        await sink.add(frame(1, side))
        await sink.finish(20)
      }
      await expect(record()).rejects.toThrow(/could not write .*a\.mp4: it ended with status 3\nUnknown encoder/)
      sink.abort()
      expect([readdirSync(folder), readFileSync(join(folder, 'a.mp4'), 'utf8')]).toEqual([['a.mp4'], 'old'])
    },
  )
})
