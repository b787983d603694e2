/** How the cost of laying out a styled string grows with its length, and what a new width costs. */
import { FontWeight, open, StyledString, StyledStringKey, state, Text, TextController, TextStyle } from '../../index.ts'
import { formatMs, judge, median, timed } from './measure.ts'

const SPAN_CHARACTERS = 10
const [SMALL, LARGE] = [1000, 10_000]
const MAX_GROWTH = 12
/** Shaping is most of a build, so a new width that shaped again would take more. The tests count the shapings. */
const MAX_RESIZE_SHARE = 0.3
const [WARM_UP_ROUNDS, ROUNDS] = [5, 21]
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
  const shown = (change: () => void): Promise<number> =>
    timed(() => {
      change()
      return page.wait(0)
    })
  const lineCount = (): number => controller.getLayoutManager()?.getLineCount() ?? 0

  const build = await shown(() => controller.setStyledString(styledString(sample, spans)))
  const wideLines = lineCount()
  const resize = await shown(() => {
    width.value = 240
  })
  if (!(wideLines > 1 && lineCount() > wideLines)) throw new Error('The text was not laid out at both widths.')
  await page.close()
  return { build, resize }
}

export async function longText(): Promise<void> {
  console.log(
    `\nA styled string of ${SMALL * SPAN_CHARACTERS} and ${LARGE * SPAN_CHARACTERS} characters: medians of ${ROUNDS}`,
  )
  for (const [name, sample] of Object.entries(SAMPLES)) {
    const rounds: [Timing, Timing][] = []
    while (rounds.length < WARM_UP_ROUNDS + ROUNDS)
      rounds.push([await measure(sample, SMALL), await measure(sample, LARGE)])
    const typical = (size: 0 | 1, key: keyof Timing): number =>
      median(rounds.slice(WARM_UP_ROUNDS).map((round) => round[size][key]))
    const [small, large, resize] = [typical(0, 'build'), typical(1, 'build'), typical(1, 'resize')]
    judge(`${name}, built and laid out, ${formatMs(small)} to ${formatMs(large)}`, large / small, 'at most', MAX_GROWTH)
    judge(
      `${name}, a new width in ${formatMs(resize)}, as a share of that`,
      resize / large,
      'at most',
      MAX_RESIZE_SHARE,
    )
  }
}
