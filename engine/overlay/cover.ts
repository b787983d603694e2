import { enums, TRANSPARENT } from '../../core/index.ts'
import { builder } from '../attributes/builder.ts'
import type { Binding } from './bindings.ts'
import { type ModalOptions, warnOfOptions } from './modal.ts'
import { type Options, part } from './parts.ts'

/** `bindContentCover`. */
export function coverOf(binding: Binding): ModalOptions {
  const { world } = binding.host
  const now = (): Options => binding.bound.options
  warnOfOptions(world, 'bindContentCover', now(), 'transition')
  const { NONE, ALPHA } = enums.ModalTransition
  const { modalTransition } = now()
  const look = (): Options => ({ width: '100%', height: '100%', backgroundColor: now().backgroundColor })
  return {
    surface: 'ModalPage',
    panel: part('Stack', look, builder(binding.bound.content, world.parsing)),
    mask: TRANSPARENT,
    motion: modalTransition === NONE ? 'none' : modalTransition === ALPHA ? 'fade' : 'slide',
    events: now,
    locate: () => ({ x: 0, y: 0 }),
  }
}
