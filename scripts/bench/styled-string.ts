/** Times the ways to build a styled string at two sizes. Ten times the spans may take at most 12 times as long. */
import {
  LengthMetrics,
  MutableStyledString,
  type SpanStyle,
  StyledString,
  StyledStringKey,
  TextStyle,
} from '../../index.ts'
import { formatMs, inTurns, judge } from './measure.ts'

const WORD = 'ten chars '
const SPANS = 10_000
const MAX_RATIO = 12
const ROUNDS = 15

function spanAt(index: number, start = index * WORD.length): SpanStyle {
  const styledValue = new TextStyle({ fontColor: index + 1, fontSize: LengthMetrics.vp(12) })
  return { start, length: WORD.length, styledKey: StyledStringKey.FONT, styledValue }
}

function bySetStyle(order: (index: number, count: number) => number): (count: number) => StyledString {
  return (count) => {
    const text = new MutableStyledString(WORD.repeat(count))
    for (let index = 0; index < count; index++) text.setStyle(spanAt(order(index, count)))
    return text
  }
}

const BUILDERS: Record<string, (count: number) => StyledString> = {
  constructor: (count: number) =>
    new StyledString(
      WORD.repeat(count),
      Array.from({ length: count }, (_, index) => spanAt(index)),
    ),
  setStyle: bySetStyle((index) => index),
  'setStyle, scattered': bySetStyle((index, count) => (index * 7919) % count),
  appendStyledString(count) {
    const text = new MutableStyledString('')
    for (let index = 0; index < count; index++) text.appendStyledString(new StyledString(WORD, [spanAt(index, 0)]))
    return text
  },
}

/** The mean of as many builds as make `SPANS` spans, so that both sizes pay for the same garbage. */
function timeMs(build: (count: number) => StyledString, count: number): number {
  const start = performance.now()
  for (let built = 0; built < SPANS; built += count) build(count)
  return ((performance.now() - start) * count) / SPANS
}

export async function buildingStrings(): Promise<void> {
  console.log(`\nBuilding a styled string of ${SPANS / 10} and ${SPANS} spans: medians of ${ROUNDS}`)
  for (const [name, build] of Object.entries(BUILDERS)) {
    const [small = 0, large = 0] = await inTurns(
      [() => timeMs(build, SPANS / 10), () => timeMs(build, SPANS)],
      1,
      ROUNDS,
    )
    judge(`${name}, ${formatMs(small)} to ${formatMs(large)}`, large / small, 'at most', MAX_RATIO)
  }
}
