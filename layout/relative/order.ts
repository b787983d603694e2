/** `items` with each after all that it needs; undefined if the needs go round in a circle. */
export function inDependencyOrder<T>(items: readonly T[], needsOf: (item: T) => readonly T[]): T[] | undefined {
  const waiting = new Map(items.map((item) => [item, new Set(needsOf(item))]))
  const dependants = new Map<T, T[]>(items.map((item) => [item, []]))
  for (const [item, needs] of waiting) for (const need of needs) dependants.get(need)?.push(item)
  const order = items.filter((item) => waiting.get(item)?.size === 0)
  // The list grows while it is walked.
  for (const ready of order) {
    for (const item of dependants.get(ready) ?? []) {
      const needs = waiting.get(item)
      needs?.delete(ready)
      if (needs?.size === 0) order.push(item)
    }
  }
  return order.length === items.length ? order : undefined
}
