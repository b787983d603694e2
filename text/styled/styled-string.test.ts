import { describe, expect, test, vi } from 'vitest'
import { enums, LengthMetrics } from '../../core/index.ts'
import * as styled from './index.ts'
import { bold, Key, rangesOf, red, span, valueAt } from './styled.fixture.ts'

const { MutableStyledString, StyledString, TextStyle, ImageAttachment, snapshotOf } = styled
const underline = new styled.DecorationStyle({ type: enums.TextDecorationType.Underline })

class Box extends styled.CustomSpan {
  onMeasure = () => ({ width: 1 })
  onDraw() {}
}

class Note extends styled.UserDataSpan {}

describe('the constructor', () => {
  test.each([
    [{}, [0, 5]],
    [{ start: 2 }, [2, 3]],
    [{ start: -1, length: 2 }, [0, 2]],
    [{ start: 9, length: 2 }, [0, 2]],
    [{ start: 1, length: -1 }, [1, 4]],
    [{ start: 1, length: 500 }, [1, 4]],
    [{ start: Number.NaN, length: 2.9 }, [0, 2]],
  ])('repairs the range %o', (range, expected) => {
    const text = new StyledString('hello', [{ ...range, styledKey: Key.FONT, styledValue: red }])
    expect(rangesOf(text)).toEqual([[...expected, Key.FONT]])
  })

  test('leaves out a style whose key and value do not match, and an image', () => {
    const styles = [span(0, 1, Key.URL, red), span(0, 1, Key.IMAGE, new ImageAttachment(undefined)), null as never]
    expect(rangesOf(new StyledString('ab', styles))).toEqual([])
  })

  test('makes one space of an image or a custom span, and ignores styles then', () => {
    const text = new StyledString(new Box(), [span(0, 1, Key.FONT, red)])
    expect([text.getString(), rangesOf(text)]).toEqual([' ', [[0, 1, Key.CUSTOM_SPAN]]])
  })
})

test('a later font replaces an earlier one, and equal values fuse', () => {
  const same = new TextStyle({ fontColor: 0xff0000 })
  const text = new StyledString('abcdef', [
    span(0, 3, Key.FONT, red),
    span(3, 3, Key.FONT, same),
    span(0, 1, Key.FONT, bold),
  ])
  expect(rangesOf(text)).toEqual([
    [0, 1, Key.FONT],
    [1, 5, Key.FONT],
  ])
  expect(valueAt<styled.TextStyle>(text, 0, Key.FONT).fontColor).toBeUndefined()
  expect(text.getStyles(2, 2)).toMatchObject([{ start: 2, length: 2 }])
  expect(text.getStyles(2, 0)).toEqual([])
})

test('equality ignores gestures, and compares the objects of a page by identity', () => {
  const gesture = span(0, 1, Key.GESTURE, new styled.GestureStyle({ onClick() {} }))
  const noted = (note: Note) => new StyledString('a', [span(0, 1, Key.USER_DATA, note)])
  const [box, note] = [new Box(), new Note()]
  expect(new StyledString('a', [gesture]).equals(new MutableStyledString('a'))).toBe(true)
  expect(new StyledString('a', [span(0, 1, Key.FONT, red)]).equals(new StyledString('a'))).toBe(false)
  expect(new StyledString(box).equals(new StyledString(box))).toBe(true)
  expect(new StyledString(box).equals(new StyledString(new Box()))).toBe(false)
  expect([noted(note).equals(noted(note)), noted(note).equals(noted(new Note()))]).toEqual([true, false])
  expect(new StyledString('').equals(undefined as never)).toBe(false)
})

test.each<[string, ...unknown[]]>([
  ['subStyledString', undefined],
  ['subStyledString', 1, 3],
  ['getStyles', 0, 4],
  ['getStyles', 0, 1, undefined],
  ['getStyles', 0, 1, 77],
  ['replaceString', 0, 1, undefined],
  ['replaceString', -1, 1, 'x'],
  ['insertString', 4, 'x'],
  ['insertString', 0, 5],
  ['removeString', 0, Number.NaN],
  ['replaceStyle', span(0, 3, Key.URL, red)],
  ['replaceStyle', span(1, 3, Key.FONT, red)],
  ['setStyle', undefined],
  ['setStyle', { styledKey: Key.FONT, styledValue: red }],
  ['removeStyle', 0, 1, undefined],
  ['removeStyles', 0, -1],
  ['replaceStyledString', 0, 1, 'x'],
  ['insertStyledString', 4, new StyledString('x')],
  ['appendStyledString', undefined],
])('%s throws 401 and changes nothing (case %#)', (method, ...args) => {
  const text = new MutableStyledString('abc', [span(0, 2, Key.FONT, bold)])
  expect(() => Reflect.get(text, method).apply(text, args)).toThrow(expect.objectContaining({ code: 401 }))
  expect([text.getString(), rangesOf(text)]).toEqual(['abc', [[0, 2, Key.FONT]]])
})

test('an image can only be set where there is one', () => {
  const [first, second] = ['a.png', 'b.png'].map((resourceValue) => new ImageAttachment({ resourceValue }))
  const text = new MutableStyledString(first)
  text.insertString(1, 'a')
  text.setStyle(span(1, 1, Key.IMAGE, second))
  text.replaceStyle(span(0, 2, Key.IMAGE, second))
  expect(text.getStyles(0, 2)[0].styledValue).toBe(first)
  text.replaceStyle(span(0, 1, Key.IMAGE, second))
  expect(rangesOf(text)).toEqual([[0, 1, Key.IMAGE]])
  expect(valueAt(text, 0, Key.IMAGE)).toBe(second)
  text.clearStyles()
  expect([text.getString(), rangesOf(text)]).toEqual(['a', []])
})

test('a string can be put into itself', () => {
  const text = new MutableStyledString('ab', [span(0, 1, Key.FONT, red)])
  text.insertStyledString(1, text)
  expect([text.getString(), rangesOf(text)]).toEqual(['aabb', [[0, 2, Key.FONT]]])
})

test('a snapshot tiles the text, and outlasts edits', () => {
  const text = new MutableStyledString('abcd', [span(0, 2, Key.FONT, red), span(1, 2, Key.DECORATION, underline)])
  const snapshot = snapshotOf(text)
  expect(snapshotOf(text)).toBe(snapshot)
  text.removeString(0, 4)
  const [font, decoration] = [{ color: '#FFFF0000' }, { type: 'Underline' }]
  expect(snapshot.runs).toEqual([
    { start: 0, end: 1, font },
    { start: 1, end: 2, font, decoration },
    { start: 2, end: 3, decoration },
    { start: 3, end: 4 },
  ])
  expect(snapshotOf(text)).toEqual({ text: '', runs: [] })
})

test('invalidate reaches each listener until it leaves', () => {
  const [box, listener] = [new Box(), vi.fn()]
  const leave = styled.onInvalidate(box, listener)
  styled.onInvalidate(box, listener)
  box.invalidate()
  leave()
  box.invalidate()
  expect(listener).toHaveBeenCalledTimes(3)
})

describe('values', () => {
  const { vp, percent } = LengthMetrics

  test('TextStyle', () => {
    expect(new TextStyle()).toMatchObject({ fontColor: undefined, fontSize: undefined, fontWeight: undefined })
    const style = new TextStyle({
      fontColor: '#0f0',
      fontSize: percent(2),
      fontWeight: 'medium',
      fontStyle: 1,
      fontFamily: 'A',
    })
    expect(style).toMatchObject({
      fontColor: '#FF00FF00',
      fontSize: 16,
      fontWeight: 500,
      fontStyle: 1,
      fontFamily: 'A',
    })
    expect(new TextStyle({ fontWeight: 450, fontSize: vp(-1) })).toMatchObject({ fontWeight: 400, fontSize: 16 })
  })

  test('defaults', () => {
    expect(new styled.DecorationStyle(undefined as never)).toMatchObject({ type: 0, color: '#FF000000', style: 0 })
    expect(new styled.BackgroundColorStyle({}).textBackgroundStyle).toEqual({ color: '#00000000', radius: 0 })
    expect(new ImageAttachment(undefined)).toMatchObject({ verticalAlign: 1, objectFit: 2, size: undefined })
    expect(new styled.TextShadowStyle({ radius: -1 }).textShadow).toMatchObject([
      { radius: 0, offsetX: 0, color: '#FF000000' },
    ])
  })

  test('a percentage has no effect, and a length is copied', () => {
    const length = vp(3)
    const spacing = new styled.LetterSpacingStyle(length)
    length.value = 9
    expect([spacing.letterSpacing, new styled.BaselineOffsetStyle(percent(1)).baselineOffset]).toEqual([3, 0])
  })

  test('ParagraphStyle', () => {
    const { ParagraphStyleValue } = styled
    const options = { textAlign: 3, maxLines: 2, overflow: 2, wordBreak: 1 } as const
    const style = new ParagraphStyleValue({
      ...options,
      textIndent: vp(4),
      leadingMargin: vp(5),
      paragraphSpacing: vp(6),
    })
    expect(style).toMatchObject({ ...options, textIndent: 4, leadingMargin: 5, paragraphSpacing: 6 })
    const pixelMap = new Date(0)
    const marked = new ParagraphStyleValue({ leadingMargin: { pixelMap, size: ['15vp', 10] } })
    expect(marked.leadingMargin).toEqual({ pixelMap, size: [15, 10] })
  })

  test('ImageAttachment', () => {
    const value = new Date(0)
    const layoutStyle = { borderRadius: vp(2), margin: { left: -3 }, padding: { top: -1 } }
    const image = new ImageAttachment({ value, size: { width: 5, height: '50%' }, layoutStyle })
    expect(image.value).toBe(value)
    expect(image.size).toEqual({ width: 5, height: '50%' })
    expect(image.layoutStyle).toEqual({
      borderRadius: { topLeft: 2, topRight: 2, bottomRight: 2, bottomLeft: 2 },
      margin: { left: 0 },
      padding: { top: 0 },
    })
  })

  test('a field that is present but undefined or invalid has its default', () => {
    const unset = { textAlign: undefined, textIndent: vp(-2), overflow: undefined, wordBreak: undefined, maxLines: -5 }
    const defaults = { textAlign: 0, textIndent: 0, overflow: 0, wordBreak: 2, maxLines: -5 }
    expect(new styled.ParagraphStyleValue(unset as never)).toMatchObject(defaults)
    expect(new styled.ParagraphStyleValue({}).wordBreak).toBeUndefined()
    const layoutStyle = { margin: undefined, padding: { top: undefined } } as never
    expect(new ImageAttachment({ resourceValue: 'a.png', layoutStyle }).layoutStyle).toEqual({
      margin: { top: 0, right: 0, bottom: 0, left: 0 },
      padding: {},
    })
  })
})
