import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { enums, LengthMetrics } from '../../core/index.ts'
import * as styled from '../styled/index.ts'
import { bold, Key, rangesOf, red, span } from '../styled/styled.fixture.ts'

const { StyledString, MutableStyledString, snapshotOf } = styled
const { fromHtml, toHtml } = StyledString
const { vp } = LengthMetrics
const runsOf = async (html: string) => snapshotOf(await fromHtml(html)).runs

const PLAIN = 'font-size: 16.00px;font-style: normal;font-weight: normal;color: #000000FF;font-family: HarmonyOS Sans;'

describe('toHtml', () => {
  test('writes the format of the device, escaped', () => {
    const text = new StyledString('a\n<b>&', [span(0, 2, Key.FONT, red)])
    expect(toHtml(text)).toBe(
      `<div ><p><span style="${PLAIN.replace('#000000FF', '#FF0000FF')}">a</span></p>` +
        `<span style="${PLAIN}">&lt;b&gt;&amp;</span></div>`,
    )
  })

  test('gives a paragraph the style of its first character', () => {
    const style = new styled.ParagraphStyleValue({ textAlign: 2, textIndent: vp(4), wordBreak: 1, overflow: 2 })
    expect(toHtml(new StyledString('a', [span(0, 1, Key.PARAGRAPH_STYLE, style)]))).toContain(
      '<p style="text-align: end;text-indent: 4.00px;word-break: break_all;text-overflow: ellipsis;">',
    )
    expect(toHtml(new StyledString('ab', [span(1, 1, Key.PARAGRAPH_STYLE, style)]))).not.toContain('<p')
  })

  test('both directions refuse what is not theirs', async () => {
    expect(() => toHtml('a' as never)).toThrow(expect.objectContaining({ code: 401 }))
    await expect(fromHtml(undefined as never)).rejects.toMatchObject({ code: 401 })
  })
})

describe('fromHtml', () => {
  test.each([
    ['<p>a</p><p>b</p>', 'a\nb\n'],
    ['a<br>b &amp; &#x1F600;&nbsp;&copy', 'a\nb & 😀\u00a0©'],
    ['<div>\n  <p>\n    one\n    <b>two</b> <i>three</i>\n  </p>\n  <p>four</p>\n</div>\n', 'one two three\nfour\n'],
    ['<p>a</p><p><br></p><p></p><p>b<br></p>', 'a\n\n\nb\n'],
    ['a<div>b</div><div><br></div><div>c</div>', 'a\nb\n\nc'],
    ['<ul><li><p>a</p></li> <li>b<li>c</ul>d', 'a\nb\nc\nd'],
    ['<title>x</title><style>p{}</style><!--x--><p>a<o:p></o:p><script>x</script><i style="display:none">x</i>', 'a\n'],
    ['<pre>a\n  b</pre>', 'a\n  b'],
    ['<b>a<i>b</b>c</p', 'abc'],
    ['a <img src="x"> b<img>', 'a   b'],
  ])('reads the text of %j', async (html, text) => {
    expect((await fromHtml(html)).getString()).toBe(text)
  })

  test('inherits field by field', async () => {
    expect(
      await runsOf('<span style="color:navy;font-size:12pt"><b>a<em style="color:#ff000080">b</em></b></span>'),
    ).toMatchObject([
      { font: { color: '#FF000080', size: vp(16), weight: 700, style: undefined } },
      { font: { color: '#80FF0000', size: vp(16), weight: 700, style: 'Italic' } },
    ])
  })

  test('styles only what the tags cover', async () => {
    expect(rangesOf(await fromHtml('<p>a<u>b</u><del>c</del><a href="x">d</a><a>e</a><b>f</b></p>'))).toEqual([
      [1, 1, Key.DECORATION],
      [2, 1, Key.DECORATION],
      [3, 1, Key.URL],
      [5, 1, Key.FONT],
    ])
  })

  test.each([
    ['COLOR : rgb(1 2 3 / 20%) !important', { font: { color: '#33010203' } }],
    ['junk;;color:red;/* a;b */color:nope', { font: { color: '#FFFF0000' } }],
    ['font-family:&quot;A;B&quot;, serif', { font: { family: 'A;B,serif' } }],
    ['font-weight:normal;font-size:2em', { font: { weight: 400, size: vp(16) } }],
    ['font:italic 600 20px/1.5 A B', { font: { style: 'Italic', weight: 600, family: 'A B' }, lineHeight: vp(30) }],
    ['letter-spacing:.1em;font-size:20', { letterSpacing: vp(2) }],
    [
      'text-decoration:wavy underline hsl(0, 100%, 50%)',
      { decoration: { type: 'Underline', style: 'WAVY', color: '#FFFF0000' } },
    ],
    [
      'text-shadow:rgba(0, 0, 0, 1) 1px 2px,0 -1px 3px red',
      {
        textShadow: [
          { offsetY: 2, radius: 0 },
          { offsetY: -1, radius: 3 },
        ],
      },
    ],
    ['background:yellow', { background: { color: '#FFFFFF00' } }],
  ])('reads %s', async (style, run) => {
    expect(await runsOf(`<b style="${style}">a</b>`)).toMatchObject([run])
  })

  test('reads nesting deeper than the call stack', async () => {
    expect((await fromHtml(`${'<span>'.repeat(20_000)}a`)).getString()).toBe('a')
  })
})

describe('a round trip', () => {
  const font = (fontFamily: string) =>
    new styled.TextStyle({ fontColor: '#7F102030', fontSize: vp(20.5), fontWeight: 'medium', fontStyle: 1, fontFamily })

  test('keeps every key that converts', async () => {
    const text = new StyledString(' a  b\n\nc\n', [
      span(0, 9, Key.FONT, font(`"x'; color: red, <y>\\`)),
      span(0, 2, Key.DECORATION, new styled.DecorationStyle({ type: 3, color: enums.Color.Blue, style: 4 })),
      span(1, 2, Key.BASELINE_OFFSET, new styled.BaselineOffsetStyle(vp(-2))),
      span(2, 5, Key.LETTER_SPACING, new styled.LetterSpacingStyle(vp(1.25))),
      span(0, 6, Key.LINE_HEIGHT, new styled.LineHeightStyle(vp(30))),
      span(
        3,
        5,
        Key.TEXT_SHADOW,
        new styled.TextShadowStyle([
          { radius: 2, offsetX: -1 },
          { radius: 0, color: 0xff },
        ]),
      ),
      span(4, 1, Key.BACKGROUND_COLOR, new styled.BackgroundColorStyle({ color: 0x123456 })),
      span(4, 4, Key.URL, new styled.UrlStyle('x?a="1"&b')),
      span(7, 2, Key.PARAGRAPH_STYLE, new styled.ParagraphStyleValue({ textAlign: 2, wordBreak: 2 })),
    ])
    const back = await fromHtml(toHtml(text))
    expect(snapshotOf(back)).toEqual(snapshotOf(text))
    expect(back.equals(text)).toBe(true)
  })

  test('keeps images', async () => {
    const options = {
      size: { width: 50, height: '25%' },
      verticalAlign: enums.ImageSpanAlignment.CENTER,
      objectFit: enums.ImageFit.ScaleDown,
      layoutStyle: { margin: { top: 1, right: 2, bottom: 3, left: -4 }, padding: vp(5), borderRadius: { topRight: 6 } },
    }
    const url = 'data:image/png;base64,AAAA'
    const text = new MutableStyledString(new styled.ImageAttachment({ ...options, value: { toDataUrl: () => url } }))
    const expected = new StyledString(new styled.ImageAttachment({ ...options, resourceValue: url }))
    expect(snapshotOf(await fromHtml(toHtml(text)))).toEqual(snapshotOf(expected))
  })

  test('keeps any text', async () => {
    const text = fc.string({ unit: fc.constantFrom(...'a \n\r\t<>&"\'\u00a0😀'), maxLength: 12 })
    const property = fc.asyncProperty(text, fc.nat(6), async (string, length) => {
      const html = toHtml(new StyledString(string, [span(0, string.includes('😀') ? 0 : length, Key.FONT, bold)]))
      expect((await fromHtml(html)).getString()).toBe(string)
      expect(toHtml(await fromHtml(html))).toBe(html)
    })
    await fc.assert(property, { seed: 3, numRuns: 200 })
  })
})
