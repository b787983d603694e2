/** Calls that go over a limit, and large ones that must not. */
import { PNG } from 'pngjs'

export interface Case {
  readonly name: string
  readonly files: Readonly<Record<string, string | Uint8Array>>
  readonly args: readonly string[]
  readonly status: number
  /** What the command has to print. */
  readonly says: RegExp
}

/** `members` are on line 2, and `ui` is on line 3. */
export const page = (ui: string, members = ''): string =>
  `@Entry @Component struct Index {\n${members}\nbuild() { ${ui} } }`

const atStart = (code: string): string => page('Text()', `aboutToAppear() { ${code} }`)
const over = (limit: string, line = '\\d+'): RegExp =>
  new RegExp(`\\.ets:${line}:\\d+: .*over the limit '${limit}'.*--limit ${limit}=`)
const BUSY = over('busyMs', '2')
const PLAIN = page("Text('a')")

/** A page that `render` refuses. */
function refused(name: string, source: string, says: RegExp, args: readonly string[] = [], status = 1): Case {
  return { name, files: { 'Index.ets': source }, args: ['render', 'Index.ets', ...args], status, says }
}

const wrongCall = (name: string, flags: string, says: RegExp): Case => refused(name, PLAIN, says, flags.split(' '), 2)
const works = (name: string, source: string, flags = ''): Case =>
  refused(name, source, /^\w+\.\w+\n$/, flags.split(' ').filter(Boolean), 0)
const beside = (files: Case['files'], base: Case): Case => ({ ...base, files: { ...base.files, ...files } })

/** Its header claims 60,000 × 60,000 px. */
function hugePng(): Buffer {
  const png = PNG.sync.write(new PNG({ width: 1, height: 1 }))
  png.writeUInt32BE(60_000, 16)
  png.writeUInt32BE(60_000, 20)
  return png
}

const LOOP = atStart('while (true) {}')
const range = (count: number): string => `Array.from({ length: ${count} }, (_, index) => index)`
const lazyList = (count: number): string =>
  page(
    'List() { LazyForEach(this.source, (item) => { ListItem() { Text("Row " + item).height(40) } }) }',
    `source = { totalCount: () => ${count}, getData: (index) => index, registerDataChangeListener() {}, unregisterDataChangeListener() {} }`,
  )

export const SPINNER = page(
  "Column() { Text('Turning').fontSize(40) }.size({ width: 200, height: 200 }).rotate({ angle: this.angle }).linearGradient({ colors: [['#F00', 0], ['#00F', 1]] }).animation({ duration: 1000, iterations: -1 }).onAppear(() => { this.angle = 360 })",
  '@State angle: number = 0',
)

const HYPIUM_LIST = `import { describe, expect, it } from '@ohos/hypium'
export default () => describe('s', () => { it('loops', 0, () => { for (;;); })
it('ends', 0, () => expect(1).assertEqual(1)) })`

export const CASES: readonly Case[] = [
  wrongCall('pixels', '--size 20000x20000', /--limit pixels=3600000000/),
  wrongCall('a side of the picture', '--size 1x100000000 --density 1', /A side can be at most/),
  refused('pixels at full height', lazyList(100_000), /A side can be at most/, ['--full-height']),
  beside({ 'a.png': hugePng() }, refused('imagePixels', page("Image('a.png')"), over('imagePixels'), ['--strict'])),
  refused(
    'a huge OffscreenCanvas',
    atStart("new OffscreenCanvas(1e6, 1e6).getContext('2d').fillRect(0, 0, 1, 1)"),
    /too large/,
    ['--strict'],
  ),
  refused('sourceBytes', `${PLAIN}\n//${'-'.repeat(9e6)}`, /--limit sourceBytes=/),
  {
    ...refused('sourceBytes under test', PLAIN + '\n[1].map((x) => x);'.repeat(2e6), /--limit sourceBytes=/),
    args: ['test'],
  },
  wrongCall('frames, by --duration', '-o a.gif --duration 1e12', /--limit frames=/),
  wrongCall('frames, by --fps', '-o a.apng --fps 1e9 --duration 1000', /--limit frames=/),
  wrongCall('frames of a sheet', '--sheet 1e9', /from 1 to 100/),
  refused('frames, by a wait', PLAIN, /--limit frames=/, ['-o', 'a.gif', '--do', 'wait 1e12'], 2),
  refused(
    'setInterval in a long wait',
    page('Text("" + this.n)', '@State n = 0; aboutToAppear() { setInterval(() => this.n++, 0) }'),
    over('frames'),
    ['--do', 'wait 1e12'],
  ),
  refused('setTimeout without end', atStart('const go = () => { setTimeout(go, 0) }; go()'), over('frames', '2'), [
    '--at',
    '1e12',
  ]),
  refused('nodes', page(`Column() { ForEach(${range(1e6)}, () => { Row() }) }`), over('nodes', '3')),
  refused(
    'a component in itself',
    `@Component struct Self { build() { Column() { Self() } } }\n${page('Self()')}`,
    over('depth', '1'),
  ),
  refused(
    'a builder in itself',
    page('Column() { this.again() }', '@Builder again() { this.again() }'),
    /\.ets:2:.*calls itself/,
  ),
  refused(
    'depth beyond the stack',
    page('this.again()', '@Builder again() { Column() { this.again() } }'),
    /more than the stack holds/,
    ['--limit', 'depth=1000000'],
  ),
  refused('a loop at the top level', `\nwhile (true) {}\n${PLAIN}`, BUSY),
  refused('a loop in aboutToAppear', LOOP, BUSY),
  refused('a loop in build', page('Text(this.spin())', 'spin() { for (;;); }'), BUSY),
  refused('a loop in a handler', page("Text('a').onClick(() => { for (;;); })"), over('busyMs', '3'), [
    '--do',
    'click a',
  ]),
  refused('a loop in a timer, recorded', atStart('setTimeout(() => { for (;;); }, 100)'), BUSY, [
    '-o',
    'a.gif',
    '--duration',
    '500',
  ]),
  refused('await in a loop', page('Text()', 'async aboutToAppear() { for (;;) await 0 }'), BUSY),
  refused('then without end', atStart('const go = () => { Promise.resolve().then(go) }; go()'), BUSY),
  refused('a regular expression', atStart("/^(a+)+$/.test('a'.repeat(50) + '!')"), BUSY),
  beside(
    { 'spin.js': 'exports.spin = () => { for (;;); }' },
    refused('a loop in CommonJS', `import { spin } from './spin'; ${atStart('spin()')}`, BUSY),
  ),
  refused(
    'an endless spread',
    atStart('function* all() { for (;;) yield 1 } [...all()]'),
    over('(busyMs|memoryMb)', '2'),
  ),
  refused('numbers without end', atStart('const all = []; for (;;) all.push(1)'), over('memoryMb', '2')),
  refused('objects without end', atStart('const all = []; for (;;) all.push({ all })'), over('(busyMs|memoryMb)', '2')),
  refused(
    'buffers without end',
    atStart('const all = []; for (;;) all.push(new Uint8Array(1e7).fill(1))'),
    over('memoryMb', '2'),
  ),
  refused(
    'drawing without end',
    page(
      'Canvas(this.c).onReady(() => { for (;;) this.c.fillRect(0, 0, 9, 9) })',
      'c = new CanvasRenderingContext2D()',
    ),
    over('(busyMs|memoryMb)', '3'),
  ),
  refused(
    'a @Watch of itself',
    page('Text()', "@State @Watch('more') n = 0; more() { this.n++ } aboutToAppear() { this.n++ }"),
    /\.ets:2:.*calls itself/,
  ),
  refused(
    'onAreaChange of itself',
    page('Row().height(9).width(this.n % 2 + 9).onAreaChange(() => { this.n++ })', '@State n = 0'),
    /\.ets:3:.*update-loop/,
  ),
  refused('a write in build', page('Text("" + this.n++)', '@State n = 0'), /\.ets:3:.*update-loop/),
  { ...refused('a loop under tree', LOOP, BUSY), args: ['tree', 'Index.ets'] },
  { ...refused('a loop under test', LOOP, BUSY), args: ['test'] },
  {
    name: 'a loop under hypium',
    files: { 'src/ohosTest/ets/test/List.test.ets': HYPIUM_LIST },
    args: ['hypium', '.'],
    status: 1,
    says: /limit 'busyMs'.*List.test.ets:2:.*1 passed, 1 failed/s,
  },
  works('100,000 lazy items', lazyList(100_000)),
  works('100,000 components', page(`Column() { ForEach(${range(100_000)}, (item) => { Text("Row " + item) }) }`)),
  works('a full height of 40,000 vp', lazyList(1000), '--full-height'),
  works('the largest picture', PLAIN, '--size 15811x15811 --density 1'),
  works('the longest side', PLAIN, '--size 1x1000000 --density 1'),
  works('the widest side', PLAIN, '--size 1000000x1 --density 1'),
  works('3,000 frames', SPINNER, '--size 200x200 --density 1 --duration 60000 -o a.gif'),
]
