/** The option `fullHeight`: the window grows until the page's main vertical scroller shows all its content. */
import { pageError } from '../../core/index.ts'
import { VERTICAL } from '../../layout/index.ts'
import { scrollings } from '../components/scroll/nesting.ts'
import type { Scrolling } from '../components/scroll/scrolling.ts'
import { descendants, isVisible } from '../tree/geometry.ts'
import { pictureExcess } from './settings.ts'
import type { World } from './world.ts'

/** A lazy container's content is estimated, so a round may find more than it has uncovered; but not this many. */
const MOST_IDLE_ROUNDS = 4
const MOST_ROUNDS = 40

/** How much of the content is out of the viewport or below the window, in whole px. */
function hiddenOf({ node, range, content }: Scrolling): number {
  const below = node.cornerInWindow.y + node.box.insets.top + content - node.world.options.sizePx.height
  return node.removed ? 0 : Math.max(0, Math.round(range), Math.round(below))
}

function resize(world: World, height: number): void {
  const { size, sizePx, density } = world.options
  Object.assign(world.options, { size: { ...size, height: height / density }, sizePx: { ...sizePx, height } })
  world.root.node.invalidate('layout')
  world.update()
}

/** Returns false, with the window as it was, if no height shows all of the content. */
function growFor(world: World, scrolling: Scrolling): boolean {
  const { width, height: original } = world.options.sizePx
  let [tooLow, height] = [original, original]
  let [hidden, idleRounds] = [hiddenOf(scrolling), 0]
  let step = hidden
  for (let round = 0; hidden > 0; round++) {
    if (idleRounds === MOST_IDLE_ROUNDS || round === MOST_ROUNDS) {
      resize(world, original)
      return false
    }
    tooLow = height
    height += step
    const lead = `The whole of this ${scrolling.node.component.name} needs`
    const excess = pictureExcess(world.options.limits, { width, height }, lead)
    if (excess) {
      resize(world, original)
      const message = `${excess} Or lower the density, or leave out the full height and scroll to the part that you want.`
      throw pageError('over-limit', message, scrolling.node.site())
    }
    resize(world, height)
    const uncovered = hidden - hiddenOf(scrolling)
    hidden -= uncovered
    if (uncovered <= 0) idleRounds++
    // A scroller that has a share of the window gains only that share.
    step = Math.ceil(hidden * (uncovered > 0 ? Math.min(4, Math.max(1, step / uncovered)) : 1))
  }
  // An estimate may have been too high. Most often it was exact, so one px less is tried first.
  for (let trial = height - 1; trial > tooLow; trial = Math.floor((tooLow + height) / 2)) {
    resize(world, trial)
    if (hiddenOf(scrolling) > 0) tooLow = trial
    else height = trial
  }
  resize(world, height)
  return true
}

const givenUp = (): WeakSet<Scrolling> => new WeakSet()

/** The main scroller is the largest one that a higher window helps. The window never shrinks. */
export function growToFullHeight(world: World): void {
  const areaOf = ({ node }: Scrolling): number => node.frame.width * node.frame.height
  const hopeless = world.once(givenUp)
  const candidates = descendants(world.root.node, isVisible)
    .flatMap((node) => scrollings.get(node) ?? [])
    .filter((scrolling) => scrolling.axis === VERTICAL && !hopeless.has(scrolling))
    .sort((a, b) => areaOf(b) - areaOf(a))
  const main = candidates.find((scrolling) => hiddenOf(scrolling) > 0)
  if (!main || growFor(world, main)) return
  hopeless.add(main)
  const message = `This ${main.node.component.name} is not shown whole: its height is fixed, or its content grows with the window.`
  main.node.warn('not-full-height', message)
  growToFullHeight(world)
}
