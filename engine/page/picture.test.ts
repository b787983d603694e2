import fc from 'fast-check'
import { expect, test } from 'vitest'
import { bitmapOf } from '../../core/index.ts'
import { areaOf } from '../paint/backend/sheet.ts'
import { entry, openSource, show } from './page.fixture.ts'
import { Repainter, withPicture } from './picture.ts'

/** `$` stands for one of the page's switches. */
const ATTRIBUTES = [
  '.width($ ? 31.3 : 58)',
  '.height($ ? 20 : 44.4)',
  '.padding($ ? 1 : 7)',
  ".backgroundColor($ ? '#80FF0000' : '#2288FF')",
  '.borderRadius($ ? 3 : 17)',
  '.border({ width: $ ? 1 : 4, color: Color.Green, style: BorderStyle.Dashed })',
  '.opacity($ ? 0.4 : 1)',
  '.clip($)',
  '.zIndex($ ? 1 : 0)',
  '.shadow({ radius: $ ? 4 : 14, offsetX: 5, color: Color.Blue })',
  '.linearGradient({ angle: $ ? 30 : 200, colors: [[Color.Orange, 0], [Color.Transparent, 1]] })',
  '.translate({ x: $ ? 13.7 : -9 })',
  '.scale({ x: $ ? 0.6 : 1.4 })',
  '.rotate({ y: 1, z: 1, angle: $ ? 50 : 0 })',
  '.offset({ y: $ ? 11 : 0 })',
  '.blur($ ? 2 : 15)',
  '.backdropBlur($ ? 0 : 6)',
  '.invert($ ? 0.8 : 0)',
  ".clip(Ellipse({ width: $ ? 70 : '80%', height: 40 }))",
  '.mask(Circle({ width: 40, height: 40 }).fill($ ? Color.Gray : Color.White))',
  ".overlay($ ? 'a' : 'b', { offset: { x: $ ? 20 : 0 } })",
  '.renderFit(RenderFit.RESIZE_COVER)',
  '.visibility($ ? Visibility.None : Visibility.Visible)',
  '.transition(TransitionEffect.SLIDE.combine(TransitionEffect.OPACITY))',
]
const LEAVES = [
  'Row().width(30).height(30).backgroundColor(Color.Pink)',
  "Text($ ? 'fjord 文' : 'a longer line of text').fontSize($ ? 9 : 17).fontStyle(FontStyle.Italic)",
  "Text() { Span('one').fontColor($ ? Color.Red : Color.Blue)\nSpan(' two').fontSize($ ? 10 : 20) }.textShadow({ radius: 3, offsetY: 6 })",
  "Button('Go').enabled($)",
  'Circle({ width: 33, height: 33 }).fill($ ? Color.Red : Color.Brown).stroke(Color.Black).strokeWidth(5)',
  'Polyline({ width: 20, height: 20 }).points([[0, 0], [$ ? 60 : 10, 9], [4, 40]]).stroke(Color.Red).strokeWidth(3)',
  'Divider().strokeWidth($ ? 1 : 6)',
]

const switched = (...forms) =>
  fc.tuple(fc.constantFrom(...forms), fc.nat(2)).map(([form, at]) => form.replaceAll('$', `this.on${at}`))
const chain = fc.array(switched(...ATTRIBUTES), { maxLength: 3 }).map((all) => all.join(''))
const { node } = fc.letrec((tie) => ({
  node: fc.oneof(
    { maxDepth: 3 },
    fc.tuple(switched(...LEAVES), chain).map((parts) => parts.join('')),
    fc.tuple(switched('if ($)', 'if (!$)'), tie('node')).map(([head, inner]) => `${head} { ${inner} }`),
    fc
      .tuple(fc.constantFrom('Row', 'Column', 'Stack'), fc.array(tie('node'), { minLength: 1, maxLength: 3 }), chain)
      .map(([name, inner, more]) => `${name}() { ${inner.join('\n')} }${more}`),
    fc
      .tuple(tie('node'), chain)
      .map(([inner, more]) => `Scroll() { Column() { ${inner}\nRow().height(90) } }.height(60)${more}`),
  ),
}))

const step = fc.oneof(
  fc.constantFrom(
    'key 0',
    'key 1',
    'key 2',
    'key 3',
    'key 4',
    'key 5',
    'key Tab',
    'click 20,20',
    'drag 30,40 0,-25 20',
  ),
  fc.integer({ min: 1, max: 90 }).map((ms) => `wait ${ms}`),
)

function paste(frame, { x, y, pixels }) {
  for (let row = 0; row < pixels.height; row++) {
    frame.data.set(
      pixels.data.subarray(row * pixels.width * 4, (row + 1) * pixels.width * 4),
      ((y + row) * frame.width + x) * 4,
    )
  }
}

test('a frame painted from damage equals a full repaint', async () => {
  const scenes = fc.tuple(
    fc.array(node, { minLength: 1, maxLength: 3 }),
    fc.array(step, { minLength: 8, maxLength: 14, size: 'max' }),
    fc.boolean(),
  )
  await fc.assert(
    fc.asyncProperty(scenes, async ([nodes, steps, clear]) => {
      const members = `@State on0: boolean = false; @State on1: boolean = true; @State on2: boolean = false
        flip(key: number) { this['on' + key % 3] = !this['on' + key % 3] }`
      const keys = `Row().size({ width: 1, height: 1 }).focusable(true).defaultFocus(true)`
      const ui = `Column() { ${keys}\n${nodes.join('\n')} }.onKeyEvent((e) => {
        const key = e.keyCode - 2000
        if (e.type !== KeyType.Down || key > 5) return
        if (key < 3) this.flip(key); else animateTo({ duration: 150 }, () => this.flip(key)) })`
      const page = await openSource(entry(ui, members), {
        size: { width: 110, height: 150 },
        density: 1.5,
        background: clear ? 'transparent' : 'white',
      })
      const options = { showTouches: true }
      const repainter = new Repainter(page.world, options)
      const first = repainter.next().pixels
      const frame = { ...first, data: Buffer.from(first.data) }
      for (const each of steps) {
        await page.do(each)
        const patch = repainter.next()
        if (patch) paste(frame, patch)
        const full = withPicture(page.world, bitmapOf, options)
        expect(Buffer.compare(frame.data, full.data), `after ${each}`).toBe(0)
      }
      repainter.dispose()
      await page.close()
    }),
    { seed: 7, numRuns: 60 },
  )
})

test('only the changed region is read, and nothing when nothing has changed', async () => {
  const dot =
    "Row().size({ width: 20, height: 20 }).margin(100).backgroundColor(Color.Red).id('a').stateStyles({ pressed: { .backgroundColor(Color.Blue) } })"
  const page = await show(`Column() { Text('still')\n${dot} }.width('100%').backgroundColor('#EEE').borderRadius(20)`)
  const repainter = new Repainter(page.world)
  expect(repainter.next().pixels).toMatchObject({ width: 360, height: 780 })
  await page.wait(100)
  expect(repainter.next()).toBeUndefined()
  await page.press('#a')
  expect(repainter.next()).toMatchObject({ x: 168, pixels: { width: 24, height: 24 } })
  repainter.dispose()
})

test('an area equals that part of the whole', async () => {
  const page = await show("Text('Round').padding(9).borderRadius(15).backgroundColor('#802288FF')", {
    background: 'transparent',
  })
  const area = { x: 3, y: 5, width: 40, height: 20 }
  const whole = areaOf(withPicture(page.world, bitmapOf), area)
  expect(Buffer.compare(withPicture(page.world, bitmapOf, { area }).data, whole.data)).toBe(0)
})
