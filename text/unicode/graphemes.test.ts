import fc from 'fast-check'
import { expect, it } from 'vitest'
import { graphemeStarts } from './graphemes.ts'

const segmenter = new Intl.Segmenter('en')

function expectAgreement(text: string): void {
  const found = [...graphemeStarts(text)].flatMap((starts, offset) => (starts ? [offset] : []))
  expect(found).toEqual([...segmenter.segment(text)].map(({ index }) => index).concat(text.length))
}

it('finds the boundaries that ICU does', () => {
  const chars = [...'a 中\r\n\u0301\u200d\ufe0f❤👨🏽🇫🇷\u1100\u1161\u11a8가\u0600क्िกำ\uff9e\u{e0067}', '\ud83d']
  const texts = fc.array(fc.constantFrom(...chars), { maxLength: 40 }).map((parts) => parts.join(''))
  fc.assert(fc.property(texts, expectAgreement), { seed: 1, numRuns: 1000 })
})

it('carries graphemes across its chunks', () => {
  expectAgreement(`a${'🇫🇷'.repeat(300)}`)
  expectAgreement('👨‍👩‍👧'.repeat(150))
  expectAgreement(`a${'\u0301'.repeat(1500)}${'e\u0301'.repeat(600)}`)
})
