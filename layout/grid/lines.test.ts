import fc from 'fast-check'
import { expect, it } from 'vitest'
import { type GridCell, Lines, type Span } from './lines.ts'

const TRACKS = 4

const span: fc.Arbitrary<Span> = fc
  .record({
    tracks: fc.integer({ min: 1, max: TRACKS }),
    lines: fc.integer({ min: 1, max: 3 }),
    at: fc.option(fc.nat()),
  })
  .map(({ tracks, lines, at }) => ({ tracks, lines, track: at === null ? undefined : at % (TRACKS - tracks + 1) }))
const spans = fc.array(fc.option(span, { nil: undefined, freq: 2 }), { maxLength: 20 })

function cellsOf(lines: Lines, count: number): GridCell[] {
  return Array.from({ length: count }, (_, index) => lines.cellOf(index) as GridCell)
}

function linesWith(all: readonly (Span | undefined)[], dense: boolean): Lines {
  const lines = new Lines(TRACKS, dense)
  lines.setCount(all.length)
  for (const [index, each] of all.entries()) lines.setSpan(index, each)
  return lines
}

it('gives every item cells of its own, within the tracks', () => {
  const property = fc.property(spans, fc.boolean(), (all, dense) => {
    const taken = cellsOf(linesWith(all, dense), all.length).flatMap(({ line, lines, track, tracks }) => {
      expect(track + tracks).toBeLessThanOrEqual(TRACKS)
      return Array.from(
        { length: lines * tracks },
        (_, at) => (line + Math.floor(at / tracks)) * TRACKS + track + (at % tracks),
      )
    })
    expect(new Set(taken).size).toBe(taken.length)
  })
  fc.assert(property, { seed: 1 })
})

it('comes to the same lines in whatever order it learns the spans', () => {
  const property = fc.property(spans, fc.boolean(), fc.boolean(), (all, dense, backwards) => {
    const lines = new Lines(TRACKS, dense)
    for (const [index, each] of backwards ? [...all.entries()].reverse() : all.entries()) {
      lines.setCount(backwards ? all.length : index + 1)
      lines.cellOf(all.length)
      lines.setSpan(index, each)
    }
    expect(cellsOf(lines, all.length)).toEqual(cellsOf(linesWith(all, dense), all.length))
  })
  fc.assert(property, { seed: 1 })
})
