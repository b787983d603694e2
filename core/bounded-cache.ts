/** A map that forgets its least recently used entries once their weights add up to more than `capacity`. */
export class BoundedCache<K, V> {
  private readonly entries = new Map<K, V>()
  private readonly capacity: number
  private readonly weigh: (value: V) => number
  private weight = 0

  constructor(capacity: number, weigh: (value: V) => number = () => 1) {
    this.capacity = capacity
    this.weigh = weigh
  }

  /** The value for `key`, made by `create` on a miss. */
  get(key: K, create: () => V): V {
    let value = this.entries.get(key)
    if (value === undefined) {
      value = create()
      if (value === undefined) return value
      this.weight += this.weigh(value)
      for (const [oldKey, old] of this.entries) {
        if (this.weight <= this.capacity) break
        this.entries.delete(oldKey)
        this.weight -= this.weigh(old)
      }
    } else this.entries.delete(key)
    this.entries.set(key, value)
    return value
  }
}
