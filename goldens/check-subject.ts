import { didYouMean, UsageError } from '../core/index.ts'
import { checkOptionNames } from '../engine/index.ts'
import type { Mask, Subject, Tolerance } from './request.ts'
import { EXTENSIONS } from './store/names.ts'

const isId = (value: unknown): boolean => typeof value === 'string' && /^#./s.test(value)

function checkTolerance(tolerance: Tolerance): void {
  if (typeof tolerance !== 'object' || tolerance === null) {
    throw new UsageError(
      'A tolerance is written as { levels, pixels }: levels of 255 in a channel, and a count of pixels.',
    )
  }
  checkOptionNames(tolerance, ['levels', 'pixels'])
  const { levels = 0, pixels = 0 } = tolerance
  if (!Number.isInteger(levels) || levels < 0 || levels > 254) {
    throw new UsageError(`A tolerance's levels are a whole number from 0 to 254, not ${levels}.`)
  }
  if (!Number.isInteger(pixels) || pixels < 0) {
    throw new UsageError(`A tolerance's pixels are a whole number, 0 or more, not ${pixels}.`)
  }
}

function isMask(mask: Mask | null): boolean {
  if (typeof mask !== 'object' || mask === null) return isId(mask)
  return [mask.x, mask.y, mask.width, mask.height].every(Number.isFinite) && mask.width > 0 && mask.height > 0
}

/** Throws a UsageError for what makes no sense. It needs no page. */
export function checkSubject(subject: Subject): void {
  const { kind = 'still', node, tolerance = {}, masks = [] } = subject
  if (!Object.hasOwn(EXTENSIONS, kind)) {
    const hint = didYouMean(String(kind), Object.keys(EXTENSIONS))
    throw new UsageError(`A golden is a 'still', an 'animation' or a 'tree', not '${kind}'.${hint}`)
  }
  if (node !== undefined && !isId(node)) {
    throw new UsageError(`A node is '#' and a component's id, such as '#card', not ${JSON.stringify(node)}.`)
  }
  checkTolerance(tolerance)
  if (!Array.isArray(masks) || !masks.every(isMask)) {
    throw new UsageError(`Masks are a list of '#id' and { x, y, width, height } in vp, not ${JSON.stringify(masks)}.`)
  }
  const stray = (['steps', 'duration', 'fps'] as const).find((name) => subject[name] !== undefined)
  if (stray && kind !== 'animation') throw new UsageError(`'${stray}' is only for a golden of the kind 'animation'.`)
}
