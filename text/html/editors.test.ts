/** Samples in the manner of what editors export and put on the clipboard. The text is what a browser shows of each. */
import { expect, test } from 'vitest'
import { LengthMetrics } from '../../core/index.ts'
import { StyledString, snapshotOf } from '../styled/index.ts'

const WORD = `\ufeff<html xmlns:v="urn:schemas-microsoft-com:vml"
xmlns:o="urn:schemas-microsoft-com:office:office">
<head>
<meta http-equiv=Content-Type content="text/html; charset=gb2312">
<title>Minutes</title>
<!--[if gte mso 9]><xml>
 <o:DocumentProperties><o:Author>Nobody</o:Author></o:DocumentProperties>
</xml><![endif]-->
<xml><w:WordDocument><w:View>Normal</w:View><w:Zoom>0</w:Zoom></w:WordDocument></xml>
<style>
<!--
 p.MsoNormal {margin:0cm; font-size:10.5pt;}
-->
</style>
</head>
<body lang=ZH-CN style='tab-interval:21.0pt'>
<!--StartFragment-->
<p class=MsoNormal align=center style='text-align:center'><b style='mso-bidi-font-weight:
normal'><span lang=EN-US style='font-size:18.0pt;mso-bidi-font-size:11.0pt;font-family:
"Times New Roman",serif;color:#C00000'>Weekly
minutes<o:p></o:p></span></b></p>

<p class=MsoNormal><span lang=EN-US><o:p>&nbsp;</o:p></span></p>

<p class=MsoListParagraph style='text-indent:-18.0pt;mso-list:l0 level1 lfo1'><![if !supportLists]><span
style='mso-list:Ignore'>1.<span style='font:7.0pt "Times New Roman"'>&nbsp; </span></span><![endif]><span
style='font-family:宋体;color:windowtext;background:yellow;mso-highlight:yellow'>会议</span><span
style='DISPLAY: NONE;mso-hide:all'>PAGEREF _Toc1</span>&#8220;ok&#148;<o:p></o:p></p>
<!--EndFragment-->
</body>
</html>
`.replaceAll('\n', '\r\n')

const DOCS =
  '<meta charset="utf-8"><b style="font-weight:normal;" id="docs-internal-guid-1"><p dir="ltr" style="line-height:1.38;">' +
  '<span style="font-size:11pt;color:#000000;background-color:transparent;font-weight:400;vertical-align:baseline;' +
  'white-space:pre;white-space:pre-wrap;">Two  spaces, </span><span style="font-size:12pt;font-weight:700;">bold</span></p>' +
  '<br><ul><li dir="ltr" style="list-style-type:disc;white-space:pre;"><p role="presentation"><span>item</span></p></li></ul>' +
  '</b><br class="Apple-interchange-newline">'

const QUILL =
  '<h1>Title</h1><p class="ql-align-center"><strong style="color: rgb(230, 0, 0);">a &lt; b</strong>' +
  '<span class="ql-cursor">\ufeff</span></p><p><br></p><ol><li data-list="bullet"><span class="ql-ui" ' +
  'contenteditable="false"></span>one</li><li>two</li></ol><pre class="ql-syntax">if (a) {\n  b()\n}\n</pre>'

const TINY_MCE = `<!DOCTYPE html>
<html>
<head>
</head>
<body>
<p>Caf&eacute; &ndash; <span style="text-decoration: underline;">5&nbsp;&euro;</span><br />
next</p>
<table style="border-collapse: collapse; width: 100%;" border="1"><colgroup><col style="width: 50%;"></colgroup>
<tbody>
<tr>
<td>a</td>
<td>b</td>
</tr>
</tbody>
</table>
<details><summary>More</summary>Less</details>
<p><video controls="controls"><source src="a.mp4">No video here.</video>end<span hidden>x</span></p>
</body>
</html>`

const WECHAT =
  '<section data-tools="135编辑器" style="box-sizing: border-box !important;"><section><svg viewBox="0 0 1 1">' +
  '<desc>line</desc><style>.a{}</style></svg></section><section><span leaf="" style="font-family: -apple-system, ' +
  '&quot;PingFang SC&quot;;font-size: 15px;letter-spacing: 0.544px;color: rgba(0, 0, 0, 0.9) !important;">你好，' +
  '<span style="font-size: 1em;"><strong>世界</strong></span>😀</span></section></section>' +
  '<p style="display: none;"><mp-style-type data-value="3"></mp-style-type></p>'

const CLIPBOARD =
  'Version:0.9\r\nStartHTML:0000000105\r\nEndHTML:0000000400\r\nStartFragment:0000000141\r\nEndFragment:0000000364\r\n' +
  'SourceURL:about:blank\r\n<html>\r\n<body>\r\n<!--StartFragment--><span style="color: rgb(32, 33, 36); font-size: medium; ' +
  'text-decoration-color: initial; display: inline !important;">copied<span>\u00a0</span></span><a href="#a">link</a>' +
  '<!--EndFragment-->\r\n</body>\r\n</html>\0'

const BY_HAND =
  '<BODY><CENTER><FONT COLOR=ff0000 SIZE=5 FACE=Arial>Old</FONT></CENTER><P>R&D &copy 1999<P>x<UL><LI>a<LI>b</UL>'

test.each([
  ['Word', WORD, 'Weekly minutes\n\u00a0\n1.\u00a0 会议“ok”\n'],
  ['Google Docs', DOCS, 'Two  spaces, bold\n\nitem\n\n'],
  ['Quill', QUILL, 'Title\na < b\ufeff\n\none\ntwo\nif (a) {\n  b()\n}\n'],
  ['TinyMCE', TINY_MCE, 'Café – 5\u00a0€\nnext\na\nb\nMore\nLess\nend\n'],
  ['WeChat', WECHAT, '你好，世界😀'],
  ["Chrome's clipboard", CLIPBOARD, 'copied\u00a0link'],
  ['HTML 3', BY_HAND, 'Old\nR&D © 1999\nx\na\nb'],
])('the text of %s comes out whole', async (_, html, text) => {
  expect((await StyledString.fromHtml(html)).getString()).toBe(text)
})

const { vp } = LengthMetrics

test.each([
  ['Weekly', WORD, { font: { color: '#FFC00000', size: vp(24), weight: 700, family: 'Times New Roman,serif' } }],
  ['会议', WORD, { font: { family: '宋体', color: undefined }, background: { color: '#FFFFFF00' } }],
  ['Two', DOCS, { font: { weight: 400 } }],
  ['bold', DOCS, { font: { weight: 700, size: vp(16) } }],
  ['a <', QUILL, { font: { weight: 700, color: '#FFE60000' } }],
  ['你好', WECHAT, { font: { size: vp(15), color: '#E6000000', family: '-apple-system,PingFang SC' } }],
  ['Old', BY_HAND, { font: { color: '#FFFF0000', size: vp(24), family: 'Arial' } }],
])('%s keeps its style', async (word, html, run) => {
  const whole = await StyledString.fromHtml(html)
  const part = whole.subStyledString(whole.getString().indexOf(word), word.length)
  expect(snapshotOf(part).runs).toMatchObject([run])
})
