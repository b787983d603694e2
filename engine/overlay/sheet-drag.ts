/** How a sheet follows a finger and comes to rest at a detent. Heights are in vp; undefined fits the content. */
import { clamp, enums } from '../../core/index.ts'
import { PanGesture } from '../input/gestures/api.ts'
import type { Binding } from './bindings.ts'
import { notify } from './parts.ts'

/** A drag that ends faster than this, in vp a second, goes on to the next detent. */
const FLING = 1000

interface SheetDrag {
  readonly gesture: unknown
  height(): number | undefined
}

export function draggedBetween(binding: Binding, detents: () => (number | undefined)[]): SheetDrag {
  const { units } = binding.host.world
  let detent = 0
  let drag: { readonly from: number; height: number } | undefined

  const release = (height: number, velocity: number): void => {
    const stops = detents().map((stop) => stop ?? drag?.from ?? height)
    const onward = [0, ...stops].filter((stop) => Math.abs(velocity) < FLING || (height - stop) * velocity > 0)
    const [stop] = onward.sort((a, b) => Math.abs(a - height) - Math.abs(b - height))
    drag = undefined
    binding.modal?.refresh()
    if (stop === 0) binding.modal?.dismiss('SLIDE_DOWN')
    else if (stop !== undefined && stop !== stops[detent]) {
      detent = stops.indexOf(stop)
      notify(binding.bound.options.onDetentsDidChange, stop * units.vp)
    }
  }
  const gesture = PanGesture({ direction: enums.PanDirection.Vertical })
    .onActionUpdate(({ offsetY }) => {
      const from = drag?.from ?? (binding.modal?.panel?.frame.height ?? 0) / units.vp
      drag = { from, height: clamp(from - offsetY, 0, Math.max(...detents().map((stop) => stop ?? from))) }
      binding.modal?.refresh()
    })
    .onActionEnd(({ velocityY }) => drag && release(drag.height, velocityY))
  const height = (): number | undefined => drag?.height ?? detents()[Math.min(detent, detents().length - 1)]
  return { gesture, height }
}
