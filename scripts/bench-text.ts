/**
 * How the cost of a styled string grows with its length, and what a new width costs.
 * Usage: tsx scripts/bench-text.ts [rounds]. It exits with 1 if a target is missed.
 */
import { cpus } from 'node:os'
import { FontWeight, open, StyledString, StyledStringKey, state, Text, TextController, TextStyle } from '../index.ts'

const SPAN_CHARACTERS = 10
const [SMALL, LARGE] = [1000, 10_000]
const MAX_GROWTH = 12
/** Shaping is most of a build, so a new width that shaped again would take more. The tests count the shapings. */
const MAX_RESIZE_SHARE = 0.3
const WARM_UP_ROUNDS = 5
const COLORS = ['#182431', '#0A59F7', '#E84026']
const PROSE = 'Five dozen jugs of water, 12 in a box, wait for a quiet ship. '
const SAMPLES = { Latin: PROSE, mixed: `${PROSE}清晨的港口很安静，船还没有来。 שלום עולם Привет, мир. ` }

interface Timing {
  /** Making the string, giving it to a Text and laying that out, in ms. */
  readonly build: number
  /** Laying it out at another width, in ms. */
  readonly resize: number
}

function styledString(sample: string, spans: number): StyledString {
  const length = spans * SPAN_CHARACTERS
  const styles = Array.from({ length: spans }, (_, index) => ({
    start: index * SPAN_CHARACTERS,
    length: SPAN_CHARACTERS,
    styledKey: StyledStringKey.FONT,
    styledValue: new TextStyle({
      fontColor: COLORS[index % COLORS.length],
      fontWeight: index % 2 === 0 ? FontWeight.Normal : FontWeight.Bold,
    }),
  }))
  return new StyledString(sample.repeat(Math.ceil(length / sample.length)).slice(0, length), styles)
}

/** The page is opened empty, so that no fixed cost flatters the ratio. */
async function measure(sample: string, spans: number): Promise<Timing> {
  const controller = new TextController()
  const width = state(360)
  const page = await open(() => Text(undefined, { controller }).width(width), { strict: true })
  const timed = async (change: () => void): Promise<number> => {
    const start = performance.now()
    change()
    await page.wait(0)
    return performance.now() - start
  }
  const lineCount = (): number => controller.getLayoutManager()?.getLineCount() ?? 0

  const build = await timed(() => controller.setStyledString(styledString(sample, spans)))
  const wideLines = lineCount()
  const resize = await timed(() => {
    width.value = 240
  })
  if (!(wideLines > 1 && lineCount() > wideLines)) throw new Error('The text was not laid out at both widths.')
  await page.close()
  return { build, resize }
}

function median(timings: readonly Timing[], key: keyof Timing): number {
  return timings.map((timing) => timing[key]).sort((a, b) => a - b)[timings.length >> 1] ?? Number.NaN
}

const rounds = Number(process.argv[2] ?? 21)
console.log(`${cpus()[0]?.model}, ${cpus().length} cores, Node.js ${process.version}; medians of ${rounds} rounds`)
for (const [name, sample] of Object.entries(SAMPLES)) {
  const small: Timing[] = []
  const large: Timing[] = []
  // The sizes take turns, so that other work on the machine slows both alike.
  for (let round = -WARM_UP_ROUNDS; round < rounds; round++) {
    const [first, second] = [await measure(sample, SMALL), await measure(sample, LARGE)]
    if (round < 0) continue
    small.push(first)
    large.push(second)
  }
  const growth = median(large, 'build') / median(small, 'build')
  const share = median(large, 'resize') / median(large, 'build')
  const both = (key: keyof Timing): string => `${median(small, key).toFixed(1)} / ${median(large, key).toFixed(1)} ms`
  console.log(`${name}, ${SMALL * SPAN_CHARACTERS} / ${LARGE * SPAN_CHARACTERS} characters`)
  console.log(`  build and lay out  ${both('build')}, ${growth.toFixed(1)} times (at most ${MAX_GROWTH})`)
  console.log(
    `  new width          ${both('resize')}, ${Math.round(share * 100)}% of a build (at most ${MAX_RESIZE_SHARE * 100}%)`,
  )
  if (!(growth <= MAX_GROWTH && share <= MAX_RESIZE_SHARE)) process.exitCode = 1
}
