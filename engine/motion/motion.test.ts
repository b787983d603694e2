import { describe, expect, test } from 'vitest'
import { colorAt, entry, openSource, rectOf, textsOf } from '../page/page.fixture.ts'

const LINEAR = "{ duration: 1000, curve: Curve.Linear, onFinish: () => console.log('finished') }"
const BAR = "Row().id('a').width(this.w).height(10)"

/** A page that runs `action` when it is clicked, and has been clicked once. */
async function clicked(action, ui = BAR, before = '') {
  const members = '@State w: number = 100; @State on: boolean = false'
  const body = `Column() { ${ui} }.size({ width: 300, height: 300 }).alignItems(HorizontalAlign.Start).onClick(() => { ${action} })`
  const page = await openSource(`import { Animator, curves } from '@kit.ArkUI'\n${before}\n${entry(body, members)}`)
  await page.click('299,299')
  return page
}

async function sample(page, read, ...times) {
  const values = []
  for (const ms of times) {
    await page.wait(ms - page.time)
    values.push(await read())
  }
  return values
}

const widthsAt = (page, ...times) => sample(page, () => rectOf(page, 'a').width, ...times)

describe('animateTo', () => {
  test.each(['animateTo', 'this.getUIContext().animateTo'])(
    '%s animates what its function changes, then calls onFinish',
    async (call) => {
      const page = await clicked(`${call}(${LINEAR}, () => { this.w = 200 })`)
      expect([await widthsAt(page, 0, 250, 999), page.logs]).toEqual([[100, 125, expect.closeTo(200, 0)], []])
      await page.settle()
      expect([page.time, page.logs]).toEqual([1000, ['finished']])
    },
  )

  test('what was changed before it jumps', async () => {
    expect(await widthsAt(await clicked(`this.w = 0; animateTo(${LINEAR}, () => { this.w = 200 })`), 0, 500)).toEqual([
      0, 100,
    ])
  })

  test("an attribute's own animation comes first", async () => {
    const page = await clicked(
      `animateTo(${LINEAR}, () => { this.w = 200 })`,
      `${BAR}.animation({ duration: 200, curve: 'linear' })`,
    )
    expect(await widthsAt(page, 100)).toEqual([150])
  })

  test('with nothing to move it finishes at once', async () => {
    const page = await clicked(`animateTo(${LINEAR}, () => {})`)
    await page.settle()
    expect([page.time, page.logs]).toEqual([0, ['finished']])
  })

  test('a second one in mid-flight adds to the first, and a duration of 0 stops both', async () => {
    const page = await clicked(`animateTo(this.w === 300 ? { duration: 0 } : ${LINEAR}, () => { this.w += 100 })`)
    await page.do('wait 500', 'click 299,299')
    expect(await widthsAt(page, 500, 750)).toEqual([150, 200])
    await page.click('299,299')
    expect(await widthsAt(page, 750)).toEqual([400])
  })

  test('works from a @Watch that runs during an update', async () => {
    const child = `@Component struct Bar { @Prop @Watch('grow') on: boolean; @State w: number = 100
      grow() { animateTo(${LINEAR}, () => { this.w = 200 }) }\nbuild() { ${BAR} } }`
    expect(await widthsAt(await clicked('this.on = true', 'Bar({ on: this.on })', child), 500)).toEqual([150])
  })

  test('a spring on an AnimatableArithmetic matches one on a number, through a new target', async () => {
    const boxed = `class N { constructor(public n: number) {}
        plus(o: N) { return new N(this.n + o.n) }\nsubtract(o: N) { return new N(this.n - o.n) }
        multiply(k: number) { return new N(this.n * k) }\nequals(o: N) { return this.n === o.n } }
      @AnimatableExtend(Row) function wide(v: N) { .width(v.n) }`
    const page = await clicked(
      'animateTo({ curve: curves.springMotion(0.5, 0.3) }, () => { this.w += 70 })',
      `${BAR}\nRow().id('b').wide(new N(this.w))`,
      boxed,
    )
    await page.do('wait 120', 'click 299,299', 'wait 150')
    expect(rectOf(page, 'b').width).toBe(Math.round(rectOf(page, 'a').width))
    expect(rectOf(page, 'b').width).toBeGreaterThan(240)
  })

  test('lists of different lengths end exactly on the target', async () => {
    const list = `class L { constructor(public all: number[]) {}
        plus(o: L) { return new L(this.all.slice(0, o.all.length).map((n, i) => n + o.all[i])) }
        subtract(o: L) { return this.plus(o.multiply(-1)) }
        multiply(k: number) { return new L(this.all.map((n) => n * k)) }\nequals(o: L) { return this.all.join() === o.all.join() } }
      @AnimatableExtend(Row) function listed(v: L) { .id(v.all.join()) }`
    const page = await clicked(
      `animateTo(${LINEAR}, () => { this.on = true })`,
      'Row().listed(new L(this.on ? [10, 0.3, 7] : [0, 0.3]))',
      list,
    )
    expect(await sample(page, () => page.tree().children[0].id, 500, 1000)).toEqual(['5,0.3', '10,0.3,7'])
  })
})

test('keyframes run one after another, and repeat together', async () => {
  const frame = (duration, w) => `{ duration: ${duration}, curve: Curve.Linear, event: () => { this.w = ${w} } }`
  const page = await clicked(
    `this.getUIContext().keyframeAnimateTo({ iterations: 2, delay: 100, onFinish: () => console.log('finished') }, [${frame(200, 200)}, ${frame(400, 0)}])`,
  )
  expect(await widthsAt(page, 50, 200, 300, 400, 800, 1299)).toEqual(
    [100, 150, 200, 150, 150, 0.5].map((w) => expect.closeTo(w, 2)),
  )
  await page.settle()
  expect([page.time, page.logs]).toEqual([1300, ['finished']])
})

describe('the animator kit', () => {
  const start = (options, then = 'a.play()') =>
    clicked(`const a = Animator.create({ duration: 1000, easing: 'linear', delay: 0, fill: 'forwards', direction: 'normal', iterations: 1, begin: 0, end: 200, ${options} })
      a.onFrame = (v: number) => { this.w = v }; a.onFinish = () => console.log('finish'); a.onRepeat = () => console.log('repeat'); a.onCancel = () => console.log('cancel')
      ${then}`)

  test.each([
    ['', 'a.play()', [0, 50, 200], 'finish'],
    ["direction: 'alternate', iterations: 2", 'a.play()', [0, 50, 100], 'repeat'],
    ["fill: 'none'", 'a.play()', [0, 50, 0], 'finish'],
    ['delay: 1000', 'a.play()', [100, 100, 100], ''],
    ['', 'a.reverse(); a.pause()', [100, 100, 100], ''],
    ['', 'a.play(); setTimeout(() => a.pause(), 100); setTimeout(() => a.play(), 1000)', [0, 20, 120], ''],
    ['', 'a.play(); setTimeout(() => a.reverse(), 200)', [0, 30, 0], 'finish'],
    ['', 'a.play(); setTimeout(() => a.cancel(), 100)', [0, 20, 20], 'cancel finish'],
    ['', 'a.play(); setTimeout(() => a.finish(), 100)', [0, 200, 200], 'finish'],
  ])('{ %s } %s', async (options, then, widths, logs) => {
    const page = await start(options, then)
    expect([await widthsAt(page, 0, 250, 1500), page.logs.join(' ')]).toEqual([widths, logs])
  })
})

describe('transition', () => {
  const toggle = `animateTo(${LINEAR}, () => { this.on = !this.on })`
  const BLACK = 'Row().width(100).height(100).backgroundColor(Color.Black)'
  const greysAt = (page, x, ...times) =>
    sample(page, async () => Number.parseInt((await colorAt(page, x, 5)).slice(-2), 16), ...times)
  const near = (...values) => values.map((value) => expect.toSatisfy((grey) => Math.abs(grey - value) <= 1))

  test('inside animateTo a node fades in and out by default, and its siblings travel', async () => {
    const page = await clicked(toggle, `if (this.on) { ${BLACK} }\nRow().id('a').width(5).height(5)`)
    expect(await greysAt(page, 50, 0, 400)).toEqual(near(255, 153))
    expect(rectOf(page, 'a').y).toBe(40)
    await page.do('settle', 'click 299,299')
    expect(await greysAt(page, 50, 1000, 1400, 2000)).toEqual(near(0, 102, 255))
    expect(page.world.root.node.children[0].leavers?.size ?? 0).toBe(0)
  })

  test('without any animation a node comes and goes at once', async () => {
    const page = await clicked('this.on = true', `if (!this.on) { ${BLACK}.transition(TransitionEffect.OPACITY) }`)
    expect(await greysAt(page, 50, 0)).toEqual([255])
  })

  test('a leaving node is out of the tree and takes no input', async () => {
    const page = await clicked(toggle, "if (!this.on) { Text('old').width(100).onClick(() => console.log('hit')) }")
    expect(textsOf(page)).toEqual([])
    await page.click('5,5')
    expect(page.logs).toEqual([])
  })

  test('an effect brings its own animation, which those combined after it share', async () => {
    const effect =
      "TransitionEffect.translate({ x: 200 }).animation({ duration: 1000, curve: 'linear' }).combine(TransitionEffect.OPACITY)"
    const page = await clicked(
      'this.on = true',
      `if (!this.on) { Column() { ${BLACK}.transition(${effect}, (into) => console.log(into)) } }`,
    )
    await page.wait(0)
    // Removed at the start of appearing, it is away by 1 − t on the way in and by t on the way out.
    expect(await greysAt(page, 250, 500)).toEqual(near(191))
    await page.settle()
    expect(page.logs).toEqual(['false'])
  })

  test.each([
    ['TransitionEffect.SLIDE', 49, 51],
    ['TransitionEffect.scale({ x: 0, y: 1 })', 74, 76],
    ['{ type: TransitionType.Insert, translate: { x: 40 } }', 119, 121],
  ])('%s half-way in', async (effect, inside, outside) => {
    const page = await clicked(toggle, `if (this.on) { ${BLACK}.transition(${effect}) }`)
    expect([await greysAt(page, inside, 500), await greysAt(page, outside, 500)]).toEqual([[0], [255]])
  })

  test.each([
    ['None', '.transition(TransitionEffect.OPACITY)'],
    ['Hidden', '.transition(TransitionEffect.OPACITY)'],
    ['None', ''],
    ['Hidden', ''],
  ])('a change of visibility to %s and back fades, with "%s"', async (away, chain) => {
    const page = await clicked(
      toggle,
      `Column() { ${BLACK} }.visibility(this.on ? Visibility.${away} : Visibility.Visible)${chain}`,
    )
    expect(await greysAt(page, 50, 400, 1000)).toEqual(near(102, 255))
    await page.click('299,299')
    expect(await greysAt(page, 99, 1400, 2000)).toEqual(near(153, 0))
  })
})

test('an onFinish that restarts an animation of nothing lets time pass', async () => {
  const again = `function again() { if (++rounds < 1000) animateTo({ onFinish: again }, () => {}); else console.log('spun') }`
  const page = await clicked('again()', BAR, `let rounds = 0\n${again}`)
  await page.wait(1000)
  expect(page.logs).toEqual([])
  await page.wait(16_000)
  expect(page.logs).toEqual(['spun'])
})

test('boxes with equal springs are laid out in one pass', async () => {
  const measures = async (curve: string): Promise<number> => {
    const ui = `ForEach([1, 2, 3, 4], () => { Row().width(this.w).animation({ curve: ${curve} }) })`
    return (await clicked('this.w = 200', ui)).world.work.measures
  }
  expect(await measures('curves.springMotion(0.3, 0.8)')).toBe(await measures('Curve.Linear'))
})

test("a Button's fontSize animates from and to its default", async () => {
  const ui = `Button('00').id('a').fontSize(this.on ? 84 : undefined).animation(${LINEAR})`
  const page = await clicked('this.on = !this.on', ui)
  // Two digits of 0.58 em and 32 of padding, at 16, 50 and 84.
  expect(await widthsAt(page, 0, 500, 1000)).toEqual([51, 90, 130])
  await page.click('299,299')
  expect(await widthsAt(page, 1500, 2000)).toEqual([90, 51])
})

test('an empty animator that plays again when it finishes lets time pass', async () => {
  const page = await clicked(
    'const a = Animator.create({ duration: 0 }); a.onFinish = () => { this.w++; a.play() }; a.play()',
  )
  expect(await widthsAt(page, 5)).toEqual([105])
})
