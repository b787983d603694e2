/** Damaged input gives a picture or a diagnostic, whichever of our parsers it meets. */
import { readdirSync, readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import fc from 'fast-check'
import { afterAll, expect, test } from 'vitest'
import { PageError, parseColor, parseLength, seededRandom, UsageError, unitsFor } from '../../core/index.ts'
import { refuseNonFinite } from '../paint/finite.fixture.ts'
import { isInternal, mutate } from './mutation.fixture.ts'
import { entry, openSource, show } from './page.fixture.ts'

afterAll(refuseNonFinite())

const SMALL = { size: { width: 160, height: 120 } }
const SUITE = fileURLToPath(new URL('../../goldens/suite/', import.meta.url))

/** One of `samples`, with a few stretches of it replaced by `pieces` or by any text. */
function damaged(samples: readonly string[], pieces: readonly string[]): fc.Arbitrary<string> {
  const piece = fc.oneof(
    { arbitrary: fc.constantFrom('', ...pieces), weight: 5 },
    fc.string({ unit: 'binary', maxLength: 2 }),
  )
  const edits = fc.array(fc.tuple(fc.nat(999), fc.nat(3), piece), { minLength: 1, maxLength: 4 })
  return fc.tuple(fc.constantFrom(...samples), edits).map(([sample, all]) =>
    all.reduce((text, [place, cut, put]) => {
      const at = place % (text.length + 1)
      return text.slice(0, at) + put + text.slice(at + cut)
    }, sample),
  )
}

const NUMBERS = ['-', '.', '0', 'e', 'e38', 'e300', 'e-300', '999999999', ',', ' ', '(', ')', '%', 'NaN']

test('a damaged page is drawn, or refused with a place in its source', async () => {
  const scenes = readdirSync(SUITE, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.ets'))
  const random = seededRandom(1)
  const outcomes = new Set<string>()
  for (const scene of scenes.sort()) {
    const source = mutate(readFileSync(SUITE + scene, 'utf8'), random)
    try {
      await (await openSource(source, SMALL)).pixels()
      outcomes.add('picture')
    } catch (error) {
      expect(error, source).toBeInstanceOf(PageError)
      const [first] = (error as PageError).diagnostics
      expect([isInternal(error), first?.location?.file], `${error}\n${source}`).toEqual([
        false,
        expect.stringMatching(/Index\.ets$/),
      ])
      outcomes.add(String(first?.code))
    }
  }
  expect([...outcomes]).toEqual(expect.arrayContaining(['picture', 'syntax']))
}, 60_000)

test('a damaged colour is a colour or nothing', () => {
  const colors = damaged(
    ['#80ff0000', '#abc', 'rgb(1, 2, 3)', 'rgba(1,2,3,0.5)', '0xff00ff', 'red'],
    [...NUMBERS, '#', 'f'],
  )
  const isColor = (text: string): boolean => {
    const color = parseColor(text) ?? 0
    return color === color >>> 0
  }
  fc.assert(fc.property(colors, isColor), { seed: 1, numRuns: 2000 })
})

test('a damaged length is finite in single precision, or nothing', () => {
  const lengths = damaged(
    ['12.5vp', '-3e2px', '50%', 'calc((50% + 4px) * 2 - calc(8lpx / 4))'],
    [...NUMBERS, '*', '/', 'calc('],
  )
  const isSound = (text: string): boolean =>
    Object.values(parseLength(text, unitsFor(3, 1, 1080)) ?? {}).every((part) => Number.isFinite(Math.fround(part)))
  fc.assert(fc.property(lengths, isSound), { seed: 1, numRuns: 2000 })
})

test('damaged path data is drawn by a Path, a clip and a Canvas', async () => {
  const paths = damaged(['M1 1L20 5h9v9C1 2 3 4 5 6S7 8 9 9Q1 2 30 4T5 6A9 9 0 1 1 20 20Z'], [...NUMBERS, ...'MAaZz'])
  const ui = `Stack() { ForEach(${JSON.stringify(fc.sample(paths, { seed: 1, numRuns: 150 }))}, (d: string) => {
    Path().commands(d).stroke(Color.Red).strokeDashArray([3, 2])
    Row().width(20).height(20).backgroundColor(Color.Blue).clipShape(new PathShape({ commands: d }))
      .onAppear(() => this.c.stroke(new Path2D(d)))
  }); Canvas(this.c) }`
  const source = `import { PathShape } from '@kit.ArkUI'\n${entry(ui, 'c = new CanvasRenderingContext2D()')}`
  const page = await openSource(source, SMALL)
  expect((await page.pixels()).width).toBe(160)
  expect(
    page
      .tree()
      .children.flatMap(({ rect }) => Object.values(rect))
      .every(Number.isFinite),
  ).toBe(true)
})

test('damaged HTML is read, shown and written back', async () => {
  const documents = damaged(
    [
      '<p style="text-indent:2em;line-height:1.5">a<b style="font:italic 12pt/20px A;color:rgba(1,2,3,.5)">b</b>&amp;</p>',
      '<span style="letter-spacing:1px;vertical-align:2px;text-shadow:1px 2px 3px red;font-size:9px">a</span><font size=+1>b',
      '<ul><li><a href=x>a</a><img src="a.png" width=10 style="margin:1px 2%;border-radius:3px;height:calc(1px)"></ul>',
    ],
    [...NUMBERS, ...'<>"\';:&/\\', '<!--', '<table>', '<svg>', '</p>', '9'.repeat(308), '&#xD800;'],
  )
  const members = `all: string[] = ${JSON.stringify(fc.sample(documents, { seed: 1, numRuns: 150 }))}
    async fill(html: string, controller: TextController) {
      const text = await StyledString.fromHtml(html)
      controller.setStyledString(text)
      console.log(/NaN|Infinity/.test(StyledString.toHtml(text)) && !html.includes('NaN') ? html : 'done')
    }
    controllers: TextController[] = this.all.map(() => new TextController())`
  const ui = `Stack() { ForEach(this.all, (html: string, at: number) => {
    Text(undefined, { controller: this.controllers[at] }).onAppear(() => this.fill(html, this.controllers[at]))
  }) }`
  const page = await openSource(entry(ui, members), SMALL)
  await page.pixels()
  expect(page.warnings.filter(({ code }) => code === 'unhandled-rejection')).toEqual([])
  expect(page.logs).toEqual(Array(150).fill('done'))
})

test('a damaged step is done, or refused in words', async () => {
  const steps = damaged(
    [
      'click #a',
      'press 10,20',
      'release',
      'long-press Go',
      'hover "Go"',
      'drag #a 5,-20 30',
      'key Shift+Tab',
      'type ab',
      'wait 10ms',
    ],
    ['-', '.', '0', 'e', ',', ' ', '#', '"', '+', '(', '\n', 'NaN', '999999999', '9'.repeat(400)],
  )
  const page = await show("Scroll() { Column() { Button('Go').id('a'); TextInput() }.height(300) }", SMALL)
  for (const step of fc.sample(steps, { seed: 1, numRuns: 400 })) {
    const error: unknown = await page.do(step).catch((thrown: unknown) => thrown)
    const worded = error instanceof UsageError || (error instanceof PageError && error.cause === undefined)
    expect(error === undefined || worded, `${step}: ${error}`).toBe(true)
  }
  expect((await page.pixels()).width).toBe(160)
})
