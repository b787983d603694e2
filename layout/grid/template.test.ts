import { describe, expect, it } from 'vitest'
import { parseTemplate, type Template, tracksOf } from './template.ts'

/** Each track as `start+size`, at 2 px to the vp. */
function tracks(text: string, room: number, gap = 0): string {
  const found = tracksOf(parseTemplate(text, 2) as Template, room, gap)
  const round = (px: number): number => Math.round(px * 100) / 100
  return Array.from(
    { length: found.count },
    (_, at) => `${round(found.startOf(at))}+${round(found.extentOf(at, 1))}`,
  ).join(' ')
}

describe('a template', () => {
  it.each([
    ['1fr 1fr 2fr', 420, 10, '0+100 110+100 220+200'],
    [' 1fr   auto ', 200, 0, '0+100 100+100'],
    ['50px 25% 1fr', 220, 10, '0+50 60+50 120+100'],
    ['0.25fr 0.25fr', 200, 0, '0+50 50+50'],
    ['0fr 1fr', 200, 0, '0+0 0+200'],
    ['80% 80%', 100, 0, '0+80 80+20'],
    ['80px 80px 1fr', 100, 0, '0+80 80+20 100+0'],
    ['1fr 1fr', 100, 100, '0+50 50+50'],
    ['repeat(2, 1fr 3fr)', 80, 0, '0+10 10+30 40+10 50+30'],
    ['repeat(auto-fill, 30)', 220, 10, '0+60 70+60 140+60'],
    ['repeat(auto-fill, 20px 10%)', 100, 0, '0+20 20+10 30+20 50+10 60+20 80+10'],
    ['10vp repeat(auto-fill, 30px) 10px', 100, 0, '0+20 20+30 50+30 80+10'],
    ['repeat(auto-fill, 300px)', 100, 0, '0+300'],
    ['repeat(auto-fit, 30vp)', 230, 10, '0+70 80+70 160+70'],
    ['repeat(auto-fit, 300px)', 100, 0, '0+100'],
    ['repeat(auto-stretch, 30)', 220, 10, '0+60 80+60 160+60'],
  ])('%s in %d px with gaps of %d', (text, room, gap, expected) => {
    expect(tracks(text, room, gap)).toBe(expected)
  })

  it.each([
    'junk',
    '1fr -1fr',
    '1fr, 1fr',
    '50vp 1fr',
    '50 50',
    '1fr repeat(2, 1fr)',
    'repeat(auto-fill, 1fr)',
    'repeat(auto-stretch, 10%)',
  ])('%s is invalid, and gives one track', (text) => expect(tracks(text, 100, 10)).toBe('0+100'))

  it('is none when it is blank', () => {
    expect(parseTemplate('  ', 1)).toBeUndefined()
  })

  it.each(['repeat(999999999999, 1fr)', 'repeat(auto-fill, 0)', 'repeat(auto-fit, 0px)'])('%s is bounded', (text) => {
    const found = tracksOf(parseTemplate(text, 1) as Template, 100, 0)
    expect(found.count).toBe(10_000)
    expect(found.startOf(found.count)).toBeLessThan(100.001)
  })
})
