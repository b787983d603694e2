/**
 * The plainest of the system's icons, drawn from bars in the proportions of the device's. They are filled shapes, not
 * strokes, because `fillColor` changes only fills.
 */

/** A line with round ends, from x, y to x, y. A line of no length is a dot. */
type Bar = readonly [x1: number, y1: number, x2: number, y2: number]

interface Icon {
  readonly bars: readonly Bar[]
  /** 24 × 24 by default. */
  readonly size?: readonly [width: number, height: number]
  /** 1.5 by default. */
  readonly thickness?: number
}

const corner = (x1: number, y1: number, x: number, y: number, x2: number, y2: number): Bar[] => [
  [x1, y1, x, y],
  [x, y, x2, y2],
]
const dot = (x: number, y: number): Bar => [x, y, x, y]

const ICONS: ReadonlyMap<string, Icon> = new Map<string, Icon>([
  ['ohos_ic_back', { bars: [...corner(10.75, 3.75, 2.75, 12, 10.75, 20.25), [3, 12, 21, 12]] }],
  ['ohos_ic_public_arrow_left', { size: [12, 24], bars: corner(9, 6.35, 3.6, 12, 9, 17.65) }],
  ['ohos_ic_public_arrow_right', { size: [12, 24], bars: corner(3.75, 6.35, 9.1, 12, 3.75, 17.65) }],
  ['ohos_ic_public_arrow_up', { size: [24, 12], bars: corner(6.2, 8.25, 11.9, 2.9, 17.55, 8.25) }],
  ['ohos_ic_public_arrow_down', { size: [24, 12], bars: corner(6.75, 3.75, 12.4, 9.1, 18.05, 3.75) }],
  [
    'ohos_ic_public_add',
    {
      bars: [
        [2.75, 12, 21.25, 12],
        [12, 2.75, 12, 21.25],
      ],
    },
  ],
  ['ohos_ic_public_ok', { bars: corner(3.85, 11.25, 10.2, 17.35, 21.65, 6.25) }],
  [
    'ohos_ic_public_more',
    { thickness: 3.5, bars: [dot(6.25, 6.25), dot(17.75, 6.25), dot(6.25, 17.25), dot(17.75, 17.25)] },
  ],
  [
    'ohos_ic_public_pause',
    {
      thickness: 3,
      bars: [
        [7.5, 5, 7.5, 19],
        [16.5, 5, 16.5, 19],
      ],
    },
  ],
])

/** The `data:` URL of a `sys.media` icon, if arkshot has it. */
export function systemIcon(name: string): string | undefined {
  const icon = ICONS.get(name)
  if (!icon) return undefined
  const { bars, size: [width, height] = [24, 24], thickness = 1.5 } = icon
  const half = thickness / 2
  const shapes = bars.map(([x1, y1, x2, y2]) => {
    const place = `translate(${x1} ${y1}) rotate(${(Math.atan2(y2 - y1, x2 - x1) * 180) / Math.PI})`
    const length = Math.hypot(x2 - x1, y2 - y1) + thickness
    return `<rect x="${-half}" y="${-half}" width="${length}" height="${thickness}" rx="${half}" transform="${place}"/>`
  })
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" fill="#000000">${shapes.join('')}</svg>`
  return `data:image/svg+xml;base64,${Buffer.from(svg).toString('base64')}`
}
