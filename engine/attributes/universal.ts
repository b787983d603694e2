import { behaviourAttributes } from './behaviour.ts'
import type { PropsOf } from './declare.ts'
import { layoutAttributes } from './layout.ts'
import { paintAttributes } from './paint.ts'

/** The attributes that every component has. */
export const universalAttributes: typeof layoutAttributes & typeof paintAttributes & typeof behaviourAttributes = {
  ...layoutAttributes,
  ...paintAttributes,
  ...behaviourAttributes,
}

export type UniversalProps = PropsOf<typeof universalAttributes>
