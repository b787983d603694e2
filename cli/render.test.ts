import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { expect, onTestFinished, test, vi } from 'vitest'
import { folderWith } from '../core/folder.fixture.ts'
import { entry } from '../engine/page/page.fixture.ts'
import { ProgressBar } from './progress.ts'
import { run } from './run.ts'

test.each([
  ['a.bmp', /must end in .*\.apng/],
  ['a.png --loop 2', /for recordings/],
  ['a.png --crop card', /'#card'/],
  ['a.png --sheet 2.5', /whole number/],
  ['a.png --sheet 4 --at 5', /for stills/],
  ['a.gif --sheet 4', /sheet option is for one \.png/],
  ['%d.png --sheet 4', /sheet option/],
  ['%d.gif', /numbered frames are \.png/],
  ['a.gif --fps 60', /APNG/],
  ['a.apng --dither', /dither option is for a \.gif/],
  ['a.apng --duration 0', /above 0/],
  ['a.mp4 --loop 0', /loop option/],
  ['a.mp4 --background transparent', /no transparency/],
])('-o %s is a wrong call, found before the page loads', async (flags, message) => {
  const folder = folderWith({ 'Index.ets': 'not a page' })
  const [name, ...rest] = flags.split(' ')
  const write = vi.spyOn(process.stderr, 'write').mockReturnValue(true)
  onTestFinished(() => write.mockRestore())
  expect(await run(['render', join(folder, 'Index.ets'), '-o', join(folder, 'out', name), ...rest])).toBe(2)
  expect(write.mock.calls.join()).toMatch(message)
  expect(readdirSync(folder)).toEqual(['Index.ets'])
})

test.skipIf(process.platform === 'win32')('Ctrl-C leaves the earlier file, and a pipe gets no progress', async () => {
  const source = entry('Row()', "aboutToAppear() { setTimeout(() => console.log('under way'), 100) }")
  const folder = folderWith({ 'Index.ets': source, 'a.apng': 'old' })
  const main = fileURLToPath(new URL('main.ts', import.meta.url))
  const args = [
    'render',
    join(folder, 'Index.ets'),
    '-o',
    join(folder, 'a.apng'),
    '--duration',
    '1e12',
    '--limit',
    'frames=1e12',
  ]
  const child = spawn(process.execPath, ['--import', 'tsx', main, ...args])
  onTestFinished(() => void child.kill('SIGKILL'))
  expect(String(await once(child.stderr, 'data'))).toBe('under way\n')
  expect(readdirSync(folder)).toHaveLength(3)
  child.kill('SIGINT')
  expect(await once(child, 'exit')).toEqual([null, 'SIGINT'])
  expect(readdirSync(folder).sort()).toEqual(['Index.ets', 'a.apng'])
  expect(readFileSync(join(folder, 'a.apng'), 'utf8')).toBe('old')
})

test("on a terminal the bar fills, and gives its line to the page's console", () => {
  vi.stubEnv('TERM', 'xterm')
  onTestFinished(() => void vi.unstubAllEnvs())
  let printed = ''
  const bar = new ProgressBar({ isTTY: true, write: (text) => (printed += text) })
  bar.show({ frames: 25, timeMs: 500, lengthMs: 2000 })
  bar.around({}).onConsole({ level: 'info', text: 'hello' })
  bar.clear()
  expect(printed.split('\r\x1b[K')).toEqual(['', '[######------------------] 0.5 s of 2.0 s, frame 25', 'hello\n'])
})

test.each(['@Entry @Preview', '@Preview'])(
  'render shows %s with its options, but for the flags',
  async (decorators) => {
    const source = `${decorators}({ width: 60, height: 40, dpi: 320 }) @Component struct Card { build() { Row() } }`
    const folder = folderWith({ 'Card.ets': source })
    const write = vi.spyOn(process.stdout, 'write').mockReturnValue(true)
    onTestFinished(() => write.mockRestore())
    const sizeWith = async (...flags: string[]) => {
      expect(await run(['render', join(folder, 'Card.ets'), '-o', join(folder, 'a.png'), ...flags])).toBe(0)
      const png = readFileSync(join(folder, 'a.png'))
      return [png.readUInt32BE(16), png.readUInt32BE(20)]
    }
    expect(await sizeWith()).toEqual([60, 40])
    expect(await sizeWith('--size', '10x5')).toEqual([20, 10])
    expect(await sizeWith('--density', '1')).toEqual([30, 20])
  },
)
