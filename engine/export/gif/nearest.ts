export function squaredDistance(a: number, b: number): number {
  const red = (a & 0xff) - (b & 0xff)
  const green = ((a >> 8) & 0xff) - ((b >> 8) & 0xff)
  const blue = (a >> 16) - (b >> 16)
  return red * red + green * green + blue * blue
}

function brightness(color: number): number {
  return (color & 0xff) + ((color >> 8) & 0xff) + (color >> 16)
}

/**
 * A function from a 0xBBGGRR colour to the index of the nearest in `palette`. It searches outwards by brightness and
 * stops where brightness alone is too far off: a gap of g in the channels' sum is a squared distance of at least g²/3.
 */
export function nearestIn(palette: readonly number[]): (color: number) => number {
  const order = Int32Array.from(palette.keys()).sort(
    (a, b) => brightness(palette[a] as number) - brightness(palette[b] as number) || a - b,
  )
  const colors = order.map((index) => palette[index] as number)
  const levels = colors.map(brightness)
  const starts = new Int32Array(3 * 255 + 1)
  for (let level = 0, at = 0; level < starts.length; level++) {
    while (at < levels.length && (levels[at] as number) < level) at++
    starts[level] = at
  }
  return (color) => {
    const level = brightness(color)
    let best = 0
    let least = 1 << 20
    let up = starts[level] as number
    let down = up - 1
    while (up < colors.length || down >= 0) {
      const above = up < colors.length ? (levels[up] as number) - level : 1 << 12
      const below = down >= 0 ? level - (levels[down] as number) : 1 << 12
      const gap = Math.min(above, below)
      if (gap * gap >= 3 * least) break
      const at = above <= below ? up++ : down--
      const distance = squaredDistance(color, colors[at] as number)
      if (distance < least) {
        least = distance
        best = at
      }
    }
    return order[best] as number
  }
}
