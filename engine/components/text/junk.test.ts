import { afterAll, expect, test } from 'vitest'
import { entry, nodeOf, openSource } from '../../page/page.fixture.ts'
import { refuseNonFinite } from '../../paint/finite.fixture.ts'

afterAll(refuseNonFinite())

const JUNK = ['null', 'NaN', '-1e9', '0', '1e-9', '1e5', '1e300', "'12abc'"]

const STYLES = `[
  [StyledStringKey.FONT, new TextStyle({ fontSize: vp, fontColor: v, fontWeight: v, fontStyle: v, fontFamily: v })],
  [StyledStringKey.DECORATION, new DecorationStyle({ type: 1, color: v, style: TextDecorationStyle.WAVY })],
  [StyledStringKey.BASELINE_OFFSET, new BaselineOffsetStyle(vp)],
  [StyledStringKey.LETTER_SPACING, new LetterSpacingStyle(vp)],
  [StyledStringKey.LINE_HEIGHT, new LineHeightStyle(vp)],
  [StyledStringKey.TEXT_SHADOW, new TextShadowStyle({ radius: v, color: v, offsetX: v, offsetY: v })],
  [StyledStringKey.BACKGROUND_COLOR, new BackgroundColorStyle({ color: Color.Red, radius: v })],
  [StyledStringKey.PARAGRAPH_STYLE, new ParagraphStyle({ textAlign: v, textIndent: vp, maxLines: v, leadingMargin: vp })],
].map(([styledKey, styledValue]) => ({ start: 0, length: 5, styledKey, styledValue }))`

test.each(JUNK)('a styled string with %s in its styles is laid out and painted', async (junk) => {
  // Each style stands beside the wavy line, whose cost grows with the length of the text, and then they all meet.
  const members = `styles = ${STYLES}
    sets = [...this.styles.map((style) => [style, this.styles[1]]), this.styles]
    controllers = this.sets.map(() => new TextController())`
  const ui = `Stack() { ForEach(this.sets, (set, at: number) => {
    Text(undefined, { controller: this.controllers[at] }).id('' + at)
      .onAppear(() => this.controllers[at].setStyledString(new StyledString('ab cd', set)))
  }, (_, at: number) => '' + at) }`
  const head = `import { LengthMetrics } from '@kit.ArkUI'\nconst v = ${junk}, vp = LengthMetrics.vp(v)\n`
  const page = await openSource(head + entry(ui, members), { size: { width: 60, height: 60 } })
  await page.pixels()
  for (let at = 0; at < 9; at++) {
    const { text, rect } = nodeOf(page, `${at}`)
    expect([text, Object.values(rect).every(Number.isFinite)]).toEqual(['ab cd', true])
  }
})
