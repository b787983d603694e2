import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { folderWith } from '../core/folder.fixture.ts'
import { entry } from '../engine/page/page.fixture.ts'
import { vocabulary } from '../engine/tree/node-type.ts'
import { compile, compileCached } from './index.ts'

const problemsOf = (source) => compile('a.ets', source, vocabulary).problems

/** The problem stands where `at` first does in the source. */
function expectProblem(source, severity, code, at, message) {
  const lines = source.slice(0, source.indexOf(at)).split('\n')
  const place = { line: lines.length, column: lines.at(-1).length + 1 }
  expect(problemsOf(source)).toEqual([{ severity, code, message: expect.stringMatching(message), ...place }])
}

describe('errors', () => {
  test.each([
    [
      '@Styles function wide(size: number) { .width(size) }',
      'styles-parameter',
      'size',
      /@Styles cannot have parameters/,
    ],
    [entry('', '@Styles wide(size: number) { .width(size) }'), 'styles-parameter', 'size', /parameters/],
    [entry('Text().wide(7)', '@Styles wide() { .width(1) }'), 'styles-parameter', '7', /parameters/],
    [
      '@Styles function red() { .fontColor(0) }',
      'styles-own-attribute',
      'fontColor',
      /only universal.*@Extend\(Text\)/,
    ],
    [entry('', '@Extend(Text) function big() { .fontSize(9) }'), 'extend-not-global', '@Extend', /only globally/],
    [entry('', '@Extend(Text) big() { .fontSize(9) }'), 'extend-not-global', '@Extend', /only globally/],
    [
      entry('', '@AnimatableExtend(Text) function w(v: number) { .width(v) }'),
      'extend-not-global',
      '@Anim',
      /@AnimatableExtend.*globally/,
    ],
    ['@Styles export function wide() { .width(1) }', 'styles-exported', 'wide', /cannot be exported/],
    ['@Extend(Text) export function big() { .fontSize(9) }', 'extend-exported', 'big', /cannot be exported/],
    [
      '@Extend(Text) function big() { .fontSize(9) }\nexport { big as large }',
      'extend-exported',
      'big as',
      /AttributeModifier/,
    ],
    ['@Styles function wide() { .width(1) }\nexport default wide;', 'styles-exported', 'wide;', /cannot be exported/],
    [
      '@Extend(Text) function dots() { .points([]) }',
      'extend-foreign-attribute',
      'points',
      /only the attributes of Text/,
    ],
    [
      '@AnimatableExtend(Row) function size2(v: number) { .fontSize(v) }',
      'extend-foreign-attribute',
      'fontSize',
      /of Row/,
    ],
    [
      '@Extend(Text) function a1() { .width(1) }\n@Extend(Row) function b() { .a1( ) }',
      'extend-foreign-attribute',
      'a1( )',
      /belongs to Text/,
    ],
    [
      '@AnimatableExtend(Text) function w(v: string) { .width(v) }',
      'animatable-value',
      'string',
      /AnimatableArithmetic/,
    ],
    ['@Extend(Txet) function big() { .fontSize(9) }', 'extend-component', 'Txet', /Did you mean 'Text'/],
    [entry("Text('a').fontsize(9)"), 'unknown-attribute', 'fontsize', /Did you mean 'fontSize'/],
    [entry('Row().fontSize(9)'), 'unknown-attribute', 'fontSize', /not to Row/],
    [entry('Colum() { }'), 'unknown-component', 'Colum', /Did you mean 'Column'/],
    [entry('Text().stateStyles({ presed: { .width(1) } })'), 'unknown-state', 'presed', /'pressed'/],
    [entry('', '@Sate count: number = 0'), 'unknown-decorator', '@Sate', /'State'/],
    [entry('let a = 1'), 'ui-syntax', 'let', /Only components/],
    ['@Component struct Empty {}', 'struct-build', 'Empty', /build\(\)/],
    ['const a = (1 + ;', 'syntax', ';', /expected/],
  ])('%s', (source, code, at, message) => expectProblem(source, 'error', code, at, message))
})

describe('warnings', () => {
  test.each([
    ['@Styles function wide() { if (true) { .width(1) } }', 'styles-logic', 'if', /no effect/],
    [
      entry('Text().stateStyles({ pressed: { .fontSize(9) } })'),
      'state-styles-own-attribute',
      'fontSize',
      /only universal/,
    ],
    [entry('Divider() { Text() }'), 'invalid-child', 'Divider', /Divider takes no children/],
    [entry("Button('a') { Text() }"), 'invalid-child', 'Button', /with a label takes no children/],
    [entry('Scroll() { Row().width(1); if (1) { Text() } }'), 'invalid-child', 'Text', /only one child/],
    [entry('Scroll() { ForEach([], () => { Text() }) }'), 'invalid-child', 'Text', /only one child/],
    [
      entry('List() { ForEach([], () => Text()) }'),
      'invalid-child',
      'Text',
      /only ListItem or ListItemGroup, not Text/,
    ],
    [entry('Stack() { Blank() }'), 'invalid-child', 'Blank', /only in Row, Column or Flex, not in Stack/],
  ])('%s', (source, code, at, message) => expectProblem(source, 'warning', code, at, message))
})

test.each([
  'Scroll() { if (1) { Row() } else if (2) { Text() } else { Column() } }',
  'List() { this.rows(); ListItem() { Text() } }',
  'Blank()',
])('%s nests well', (ui) => expect(problemsOf(entry(ui))).toEqual([]))

test('real attributes and components that the engine lacks still compile', () => {
  expect(problemsOf(entry("Web({ src: '' }).javaScriptAccess(true).sharedTransition('a')"))).toEqual([])
})

describe('the cache on disk', () => {
  const source = entry("Text('kept')")
  const fresh = () => compile('a.ets', source, vocabulary)
  const nothingKnown = { ...vocabulary, components: new Map() }

  test('answers without compiling, for the same version only', () => {
    const folder = folderWith()
    compileCached('a.ets', source, vocabulary, { folder, version: '1' })
    expect(compileCached('b.ets', source, nothingKnown, { folder, version: '1' })).toEqual(fresh())
    expect(compileCached('b.ets', source, nothingKnown, { folder, version: '2' })).not.toEqual(fresh())
  })

  test('treats a damaged entry as a miss', () => {
    const cache = { folder: folderWith(), version: '1' }
    compileCached('a.ets', source, vocabulary, cache)
    const [, entry] = readdirSync(cache.folder, { recursive: true, encoding: 'utf8' })
    const file = join(cache.folder, entry)
    writeFileSync(file, readFileSync(file, 'latin1').replace(/(.*)kept/s, '$1lost'), 'latin1')
    expect(compileCached('a.ets', source, vocabulary, cache)).toEqual(fresh())
  })

  test('may be impossible to write', () => {
    const folder = join(folderWith({ file: '' }), 'file', 'below')
    expect(compileCached('a.ets', source, vocabulary, { folder, version: '1' })).toEqual(fresh())
  })
})

test('attributes after the children of a custom component are explained', () => {
  expect(problemsOf(entry('Card() { Text() }\n.width(1)'))[0].message).toMatch(/given children cannot take attributes/)
})

test.each([
  ['a chain of operators', `const s = ${'"a" + '.repeat(20_000)}"a"`],
  ['blocks', entry(`${'Column() {'.repeat(5000)}${'}'.repeat(5000)}`)],
])('too deep a nest of %s names its file, and the next file compiles as ever', (_, source) => {
  const plain = `function Row(a: number) { return a }\nRow(1)\n{ Row(2) }\n${entry("Text('a')")}`
  const before = compile('b.ets', plain, vocabulary)
  expect(() => problemsOf(source)).toThrow(/a\.ets:1:1: .*nested too deeply to compile/)
  expect(compile('b.ets', plain, vocabulary)).toEqual(before)
})
