import { behaviourAttributes } from './behaviour.ts'
import type { PropsOf } from './declare.ts'
import { inputAttributes } from './input.ts'
import { layoutAttributes } from './layout.ts'
import { paintAttributes } from './paint.ts'

/** The attributes that every component has. */
export const universalAttributes: typeof layoutAttributes &
  typeof paintAttributes &
  typeof inputAttributes &
  typeof behaviourAttributes = {
  ...layoutAttributes,
  ...paintAttributes,
  ...inputAttributes,
  ...behaviourAttributes,
}

export type UniversalProps = PropsOf<typeof universalAttributes>
