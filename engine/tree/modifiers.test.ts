import { expect, test } from 'vitest'
import { entry, openSource, rectOf, textsOf } from '../page/page.fixture.ts'

const IMPORTS = "import { AttributeUpdater, CommonModifier, RowModifier } from '@kit.ArkUI'"

/** The sizes of `#a` before and after each step. A click on `#go` runs `action`. */
async function sizesThrough({ before = '', members = '', ui = '', action = '' }, ...steps: string[]) {
  const body = `Column() { ${ui}\nRow().id('go').width(9).height(9).onClick(() => { ${action} }) }`
  const page = await openSource(`${IMPORTS}\n${before}\n${entry(body, members)}`)
  const size = (): string => `${rectOf(page, 'a').width}x${rectOf(page, 'a').height}`
  const sizes = [size()]
  for (const step of steps) {
    await page.do(step)
    sizes.push(size())
  }
  expect(page.warnings).toEqual([])
  return { sizes, page }
}

test('what a modifier no longer sets goes back to its default', async () => {
  const before = 'class M { applyPressedAttribute(it: RowAttribute) { it.padding(5) } }'
  const ui = "Row() { Row().width(20).height(20) }.id('a').attributeModifier(new M())"
  expect((await sizesThrough({ before, ui }, 'press #a', 'release')).sizes).toEqual(['20x20', '30x30', '20x20'])
})

test('a class derived from CommonModifier applies the calls made on it, and its fields are observed', async () => {
  const before = `class M extends CommonModifier { tall = 10
    applyNormalAttribute(it: CommonAttribute) { super.applyNormalAttribute?.(it); it.height(this.tall) } }`
  const ui = "Row().id('a').attributeModifier(this.m)"
  const scene = { before, ui, members: '@State m: M = new M().width(30)' }
  expect((await sizesThrough({ ...scene, action: 'this.m.width(40)' }, 'click #go')).sizes).toEqual(['30x10', '40x10'])
  expect((await sizesThrough({ ...scene, action: 'this.m.tall++' }, 'click #go')).sizes).toEqual(['30x10', '30x11'])
})

test("a component's modifier class passes through @Prop", async () => {
  const before = "@Component struct C { @Prop m: RowModifier; build() { Row().id('a').attributeModifier(this.m) } }"
  const members = '@State m: RowModifier = new RowModifier().width(30).height(10).justifyContent(FlexAlign.End)'
  const scene = { before, members, ui: 'C({ m: this.m })', action: 'this.m.width(40)' }
  expect((await sizesThrough(scene, 'click #go')).sizes).toEqual(['30x10', '40x10'])
})

test('an AttributeUpdater initialises once, and updates with no state', async () => {
  const { sizes, page } = await sizesThrough(
    {
      before: `class U extends AttributeUpdater<TextAttribute> {
        initializeModifier(it: TextAttribute) { console.log('once'); it.width(30).height(10) } }`,
      members: 'u = new U()',
      ui: "Text('old').id('a').attributeModifier(this.u)",
      action: "this.u.attribute?.width(60); this.u.updateConstructorParams('new')",
    },
    'click #go',
  )
  expect([sizes, textsOf(page), page.logs]).toEqual([['30x10', '60x10'], ['new'], ['once']])
})

test("the stateStyles of an @AnimatableExtend leave the component's own at work", async () => {
  const before =
    '@AnimatableExtend(Row) function wide(n: number) { .width(n).stateStyles({ focused: { .opacity(1) } }) }'
  const ui = "Row().id('a').wide(30).stateStyles({ normal: { .height(10) }, pressed: { .height(20) } })"
  expect((await sizesThrough({ before, ui }, 'press #a')).sizes).toEqual(['30x10', '30x20'])
})
