import { enums, type Point } from '../../../core/index.ts'
import { VERTICAL } from '../../../layout/index.ts'
import { type Gesture, pan } from '../../input/gestures/index.ts'
import { throwContent } from './fling.ts'
import { chainOf, follow } from './nesting.ts'
import { releaseOf } from './physics.ts'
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
        if (leverage === undefined) follow(scrolling, -distance)
        else scrolling.moveBy(distance * leverage, 'SCROLL_BAR')
      },
      onActionEnd({ velocityX, velocityY }) {
        const { velocity, friction } = releaseOf(-(vertical ? velocityY : velocityX) * vp)
        throwContent(scrolling, leverage === undefined ? velocity : 0, friction)
      },
    }),
  ]
}
