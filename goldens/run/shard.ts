import { UsageError } from '../../core/index.ts'

/** Part `index` of `count`, counted from 1. */
export interface Shard {
  readonly index: number
  readonly count: number
}

export function parseShard(text: string): Shard {
  const [index = 0, count = 0] = /^(\d+)\/(\d+)$/.exec(text)?.slice(1).map(Number) ?? []
  if (index >= 1 && index <= count) return { index, count }
  throw new UsageError(`A shard is I/N with I from 1 to N, such as 2/4, not '${text}'.`)
}

/** Deals a sorted list out like cards, so that neighbours, which tend to cost the same, go to different shards. */
export function shareOf<T>(items: readonly T[], { index, count }: Shard): T[] {
  return items.filter((_, place) => place % count === index - 1)
}
