/** What follows once a finger has let go. Velocities are in px/s, towards the end of the content. */
import { clamp } from '../../../core/index.ts'
import { releaseGlow } from './glow.ts'
import { chainOf, edgeTaker, share } from './nesting.ts'
import { controllerSpring, DEFAULT_FRICTION, fling, following } from './physics.ts'
import { SAME_PX, type Scrolling } from './scrolling.ts'

/** Brings the content to rest at `aim`. Its way is asked anew at every step, since items are measured as they pass. */
function glide(scrolling: Scrolling, aim: number, finish: () => void): void {
  let left = aim - scrolling.offset
  let done = 0
  const advance = (share: number): void => {
    const wanted = scrolling.offset + left
    left = clamp(scrolling.items?.snap?.(wanted) ?? wanted, 0, scrolling.range) - scrolling.offset
    const step = done < 1 ? (left * (share - done)) / (1 - done) : 0
    scrolling.moveBy(step, 'FLING')
    left -= step
    done = share
  }
  scrolling.run(controllerSpring(Math.abs(left)), advance, finish)
}

/** Throws the content, or lets it spring back if it is stretched. `friction` holds unless the page has set one. */
export function throwContent(scrolling: Scrolling, wanted: number, friction: number = DEFAULT_FRICTION): void {
  const { props, world } = scrolling.node
  const limit = props.flingSpeedLimit * world.units.vp
  const velocity = clamp(wanted, -limit, limit)
  const chain = chainOf(scrolling)
  for (const each of chain) releaseGlow(each, 0)

  const stopAllBut = (springing?: Scrolling): void => {
    for (const each of chain) if (each !== springing) each.springBack()
  }
  const stretched = chain.find(({ stretch }) => Math.abs(stretch) > SAME_PX)
  const motion = stretched ? undefined : fling(velocity, props.friction ?? friction)
  const aim = scrolling.offset + (motion?.at(motion.durationMs) ?? 0)
  // A throw that runs into an edge bounces there like any other.
  const rest = !stretched && aim >= 0 && aim <= scrolling.range ? scrolling.items?.snap?.(aim) : undefined
  if (rest !== undefined && Math.abs(rest - scrolling.offset) > SAME_PX) {
    glide(scrolling, rest, stopAllBut)
    return
  }
  if (!motion) {
    stretched?.springBack(velocity * following(stretched.stretch, stretched.viewport))
    stopAllBut(stretched)
    return
  }

  let covered = 0
  const advance = (distance: number, elapsedMs: number): void => {
    const left = share(scrolling, distance - covered, 'FLING')
    covered = distance
    if (Math.abs(left) < SAME_PX) return
    const taker = edgeTaker(scrolling, left)
    const springing = taker?.effectTowards(left) === 'Spring' ? taker : undefined
    if (springing) springing.springBack(motion.velocityAt(elapsedMs))
    else if (taker) releaseGlow(taker, motion.velocityAt(elapsedMs))
    stopAllBut(springing)
  }
  scrolling.lead(chain.slice(1))
  scrolling.run(motion, advance, stopAllBut)
}
