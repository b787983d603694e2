import { areaAttributes } from './area.ts'
import { behaviourAttributes } from './behaviour.ts'
import { bindAttributes } from './bind.ts'
import type { PropsOf } from './declare.ts'
import { inputAttributes } from './input.ts'
import { layoutAttributes } from './layout.ts'
import { paintAttributes } from './paint.ts'
import { relativeAttributes } from './relative.ts'

/** The attributes that every component has. */
export const universalAttributes: typeof layoutAttributes &
  typeof relativeAttributes &
  typeof areaAttributes &
  typeof paintAttributes &
  typeof inputAttributes &
  typeof bindAttributes &
  typeof behaviourAttributes = {
  ...layoutAttributes,
  ...relativeAttributes,
  ...areaAttributes,
  ...paintAttributes,
  ...inputAttributes,
  ...bindAttributes,
  ...behaviourAttributes,
}

export type UniversalProps = PropsOf<typeof universalAttributes>
