/** A program written against the first release. It must compile as it is: add to it, and change nothing. */
import {
  type AttributeModifier,
  type AttributesOf,
  animatableExtend,
  Badge,
  type Bitmap,
  Button,
  type Chained,
  CircleShape,
  Color,
  Column,
  type Config,
  Curve,
  curves,
  type Diagnostic,
  defineConfig,
  extend,
  FlexAlign,
  ForEach,
  HorizontalAlign,
  If,
  LengthMetrics,
  List,
  ListItem,
  type Live,
  MutableStyledString,
  matrix4,
  open,
  type Page,
  PageError,
  Progress,
  ProgressType,
  Row,
  type Scene,
  Scroller,
  Slider,
  StyledStringKey,
  state,
  styles,
  TabContent,
  Tabs,
  TabsController,
  TapGesture,
  Text,
  TextController,
  TextInput,
  TextStyle,
  Toggle,
  ToggleType,
  TransitionEffect,
  type TreeNode,
  UsageError,
} from 'arkshot'
import 'arkshot/vitest'
import type { GoldenOptions } from 'arkshot/vitest'
import GoldenReporter from 'arkshot/vitest/reporter'
import { expect } from 'vitest'

const card = styles((it) => it.padding({ left: 8 }).borderRadius(4))
const big = extend(Text, (it, size: number) => it.fontSize(size))
const wide = animatableExtend(Row, (it, width: number) => it.width(width))
const faint: AttributeModifier<AttributesOf<typeof Button>> = { applyPressedAttribute: (it) => it.fontColor('#888') }

/** Its inferred type can be written into the program's own declarations. */
export const label = (text: Live<string>) => Text(text).apply(card).apply(big(24))
export const title: Chained<'Text'> = label('Title')

export const scene: Scene = ({ animateTo, setTimeout, random, now }) => {
  const count = state(0)
  const color = state<Color>(Color.Red)
  const controller = new TextController()
  const bold = { styledKey: StyledStringKey.FONT, styledValue: new TextStyle({ fontSize: LengthMetrics.vp(20) }) }
  controller.setStyledString(new MutableStyledString('styled', [bold]))
  setTimeout(() => animateTo({ duration: now() + random(), curve: curves.springMotion() }, () => count.value++), 10)
  return Column(
    { space: 8 },
    label(() => `Count: ${count.value}`).fontColor(color),
    Text(undefined, { controller }),
    Button('Add')
      .attributeModifier(faint)
      .stateStyles({ pressed: card, normal: (it) => it.opacity(1) })
      .onClick(({ x }) => {
        color.value = x > 0 ? Color.Blue : Color.Green
      }),
    Row()
      .apply(wide(count))
      .animation({ curve: Curve.Linear })
      .transform(matrix4.identity().scale({ x: 2 })),
    If(
      () => count.value > 0,
      () =>
        Row()
          .clipShape(new CircleShape({ width: 8 }))
          .transition(TransitionEffect.OPACITY, (appeared) => appeared),
    ),
    List(
      { scroller: new Scroller() },
      ForEach(
        ['a'],
        (item) => ListItem(Text(item)),
        (item) => item,
      ),
    ),
    Tabs({ controller: new TabsController() }, TabContent(Badge({ count: 1 }, Text('a'))).tabBar('A')),
    Toggle({ type: ToggleType.Switch, isOn: true }).onChange((on) => !on),
    Slider(() => ({ value: count.value })).gesture(TapGesture().onAction(({ offsetX }) => offsetX)),
    TextInput({ placeholder: 'Name' }).onChange((text) => text.length),
    Progress({ value: 1, type: ProgressType.Ring }),
  )
    .alignItems(HorizontalAlign.Start)
    .justifyContent(FlexAlign.Center)
}

// @ts-expect-error fontSize belongs to Text.
Column().fontSize(20)
// @ts-expect-error This fails unless the types have decayed to any.
Text('a').maxLines('two')
// @ts-expect-error So does an extension of Text.
Row().apply(big(24))

export async function drive(): Promise<unknown[]> {
  const page: Page = await open(new URL('file:///Index.ets'), {
    struct: 'Index',
    size: { width: 360, height: 780 },
    fullHeight: true,
    density: 3,
    background: 'transparent',
    dark: true,
    locale: 'zh-CN',
    fontScale: 1.5,
    fonts: ['a.ttf', { name: 'B', file: 'b.ttf' }],
    mocks: { a: 'a.ts', b: { value: 1 } },
    urls: { 'https://example.com/a.png': 'a.png' },
    storage: { key: 1 },
    params: { id: 1 },
    allowRead: ['..'],
    limits: { nodes: 1 },
    seed: 2,
    strict: true,
    onWarning: ({ severity, code, message, location, frame }) => [severity, code, message, location?.file, frame],
    onConsole: ({ level, text }) => [level, text],
  })
  await page.click('Play')
  await page.press({ x: 1, y: 2 })
  await page.release()
  await page.longPress('#a')
  await page.hover('#a')
  await page.drag('#a', { x: 0, y: 10 }, 100)
  await page.key('Tab')
  await page.type('text')
  await page.wait(500)
  await page.settle()
  await page.do('click Play', 'settle')
  const png: Buffer = await page.png({ crop: '#a', showTouches: true })
  const { width, height, data }: Bitmap = await page.pixels()
  const { type, id, text, lines, rect, source, children }: TreeNode = page.tree()
  await page.record('a.gif', { steps: ['click Play'], duration: 100, fps: 25, loop: 1, dither: true, sheet: 4 })
  for await (const frame of page.frames({ steps: () => page.click('Play') })) frame.data.at(frame.time)
  const warnings: readonly Diagnostic[] = page.warnings
  const still: GoldenOptions = { node: '#a', folder: 'a', tolerance: { levels: 1, pixels: 1 }, masks: ['#a', rect] }
  await expect(page).toMatchGolden('a', still)
  await expect(page).toMatchGolden('a', { kind: 'tree' })
  await expect(page).toMatchGolden('a', { kind: 'animation', steps: ['settle'], duration: 100, fps: 10 })
  await page.close()
  return [png, width * height, data[0], type, id, text, lines, rect.x, source, children, warnings, page.time]
}

export const lineOf = (error: unknown): number | string | undefined =>
  error instanceof PageError ? error.diagnostics[0]?.location?.line : error instanceof UsageError ? error.message : 0

export const config: Config = defineConfig({ format: 1, scenarios: [{ scene: 'a.ets', kind: 'tree' }] })
export const reporter: GoldenReporter = new GoldenReporter({ results: 'out' })
