import { enums, type Point } from '../../../core/index.ts'
import { VERTICAL } from '../../../layout/index.ts'
import { type Gesture, pan } from '../../input/gestures/index.ts'
import { throwContent } from './fling.ts'
import { chainOf, follow } from './nesting.ts'
import { releaseOf } from './physics.ts'
import { pullDownAround } from './pull-down.ts'
import type { Scrolling } from './scrolling.ts'

/** Answers a touch at `point` of the container: holds content that is in flight, and offers to drag it or its bar. */
export function dragGestures(scrolling: Scrolling, point: Point): Gesture[] {
  const { node, axis } = scrolling
  if (!axis || !node.props.enableScrollInteraction) return []
  scrolling.hold()
  const pullable = scrolling.effectTowards(1) !== 'None' || scrolling.effectTowards(-1) !== 'None'
  if (scrolling.range === 0 && !pullable) return []

  const vertical = axis === VERTICAL
  const vp = scrolling.reversed ? -node.world.units.vp : node.world.units.vp
  const leverage = scrolling.bar.leverageAt(point)
  const refresh = vertical && !scrolling.reversed && leverage === undefined ? pullDownAround(node.base) : undefined
  /** What a Refresh leaves of a distance. It is pulled once the content is at its top, and goes back first. */
  const unpulled = (distance: number): number => {
    if (!refresh) return distance
    const own = refresh.pulled ? 0 : Math.min(distance, Math.max(0, scrolling.offset))
    return own + refresh.pull(distance - own)
  }
  let followed = 0
  return [
    pan({
      directions: vertical ? enums.PanDirection.Vertical : enums.PanDirection.Horizontal,
      scrolls: true,
      onActionStart() {
        scrolling.start()
        if (leverage === undefined) scrolling.lead(chainOf(scrolling).slice(1))
      },
      onActionUpdate({ offsetX, offsetY }) {
        const distance = (vertical ? offsetY : offsetX) * vp - followed
        followed += distance
        if (leverage === undefined) follow(scrolling, -unpulled(distance))
        else scrolling.moveBy(distance * leverage, 'SCROLL_BAR')
      },
      onActionEnd({ velocityX, velocityY }) {
        const { velocity, friction } = releaseOf(-(vertical ? velocityY : velocityX) * vp)
        const pulled = refresh?.letGo()
        throwContent(scrolling, leverage === undefined && !pulled ? velocity : 0, friction)
      },
    }),
  ]
}
