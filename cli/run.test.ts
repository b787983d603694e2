import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { PNG } from 'pngjs'
import { expect, test } from 'vitest'
import { folderWith } from '../core/folder.fixture.ts'
import { entry } from '../engine/page/page.fixture.ts'
import { arkshot as command } from './run.fixture.ts'

const GROWING = entry(
  "Row().id('a').width(this.w).height(10).backgroundColor(Color.Red).animation({ duration: 200, curve: 'linear' }).onClick(() => { this.w = 30; console.log('clicked') })",
  '@State w: number = 10',
)

/** Runs a command on a page; `@name` stands for a file beside it. */
async function arkshot(source, ...args) {
  const folder = folderWith({ 'Index.ets': source })
  const file = (name) => join(folder, name)
  return { ...(await command(...args.map((arg) => arg.replace(/^@(.*)/, (_, name) => file(name))))), file }
}

test('render writes a PNG of the size, density and background asked for', async () => {
  const { status, stdout, file } = await arkshot(
    GROWING,
    'render',
    '@Index.ets',
    '-o',
    '@out/a.png',
    '--size',
    '40x20',
    '--density',
    '2',
    '--background',
    'transparent',
  )
  const { width, height, data } = PNG.sync.read(readFileSync(file('out/a.png')))
  expect({ status, stdout, width, height }).toEqual({
    status: 0,
    stdout: `${file('out/a.png')}\n`,
    width: 80,
    height: 40,
  })
  expect([...data.subarray(0, 4), data.at(-1)]).toEqual([255, 0, 0, 255, 0])
})

test('a recording is the same bytes on every run', async () => {
  const record = async () =>
    readFileSync(
      (await arkshot(GROWING, 'render', '@Index.ets', '-o', '@a.gif', '--size', '40x20', '--do', 'click #a')).file(
        'a.gif',
      ),
    )
  const gif = await record()
  expect(gif.subarray(0, 6).toString()).toBe('GIF89a')
  expect(gif.equals(await record())).toBe(true)
})

test.each([
  [[], 30],
  [['--at', '50'], 15],
])('tree --json %j keeps the console off standard output', async (flags, width) => {
  const { stdout, stderr } = await arkshot(GROWING, 'tree', '@Index.ets', '--json', '--do', 'click #a', ...flags)
  expect(JSON.parse(stdout)).toEqual({
    type: 'Row',
    id: 'a',
    rect: { x: 0, y: 0, width, height: 10 },
    source: expect.stringMatching(/Index.ets:4:1$/),
    children: [],
  })
  expect(stderr).toBe('clicked\n')
})

test.each([
  [2, GROWING, ['--size', 'big'], /WIDTHxHEIGHT/],
  [2, GROWING, ['--density', '0'], /above 0/],
  [2, GROWING, ['--background', 'mauve'], /not a colour/],
  [2, GROWING, ['--do', 'tap #a'], /no step 'tap'/],
  [2, GROWING, ['--duration', '5'], /for recordings/],
  [2, GROWING, ['--colour'], /unknown option/],
  [1, GROWING, ['--do', 'click #b'], /has the id 'b'/],
  [1, entry('Row().widht(1)'), [], /Index.ets:4:7: error/],
  [1, entry("Row().sharedTransition('a')"), ['--strict'], /not supported/],
])('exit status %i for %#, and no file', async (expected, source, flags, message) => {
  const { status, stderr, file } = await arkshot(source, 'render', '@Index.ets', '-o', '@a.png', ...flags)
  expect([status, existsSync(file('a.png'))]).toEqual([expected, false])
  expect(stderr).toMatch(message)
})

test('the help of the program and of each command has examples of it', async () => {
  const { stdout } = await arkshot('', '--help')
  const commands = [...stdout.matchAll(/^ {2}(\w+) \[options\]/gm)].map(([, name]) => name)
  expect(commands).toEqual(expect.arrayContaining(['render', 'approve']))
  expect(stdout).toContain('\nExamples:\n  arkshot ')
  for (const name of commands) {
    expect((await arkshot('', name, '--help')).stdout).toContain(`\nExamples:\n  arkshot ${name} `)
  }
})

test.each([
  [['Index.ets'], 'To draw it, run: arkshot render Index.ets'],
  [['render', '@Index.ets', '--out', 'a.png'], "'--out'\n(Did you mean --output?)\nSee 'arkshot render --help'."],
  [['tree', '@Index.ets', '--do', 'click', 'Play'], "A step is one argument, so quote it: --do 'click Play'"],
  [['render', '@Index.ets', '--do', 'wait', '5', '--dark'], "--do 'wait 5'\n"],
  [['render'], "'scene'\nSee 'arkshot render --help'."],
  [['rendr'], "(Did you mean render?)\nSee 'arkshot --help'."],
  [['tree', '@Index.ets', '--do', 'tap Play'], "Did you mean 'click'?"],
  [['tree', '@index.est'], "Did you mean 'Index.ets'?"],
])('the slip %j is told what to write', async (args, hint) => {
  expect(await arkshot(GROWING, ...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(hint) })
})

test('a scene that does not exist is a wrong call', async () => {
  expect(await arkshot('', 'tree', '@Other.ets')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('no file'),
  })
})
