/** Borders and outlines: a band between two rounded rectangles, with a width, colour and style for each side. */
import {
  centerOf,
  cssColor,
  deflate,
  type Edges,
  mapEdges,
  type Point,
  type Rect,
  sameValue,
} from '../../core/index.ts'
import { type Canvas2D, paintLayer } from './backend/index.ts'
import { type Side, strokePattern } from './line-pattern.ts'
import { isSquare, type RoundRect, roundRect, setPath } from './round-rect.ts'

interface Band {
  readonly outer: RoundRect
  readonly inner: RoundRect
  readonly sides: Edges<Side>
}

type SideName = keyof Edges<Side>

const SIDE_NAMES = ['top', 'right', 'bottom', 'left'] as const

export function paintBand(canvas: Canvas2D, band: Band): void {
  const shown = SIDE_NAMES.filter((name) => band.sides[name].width > 0)
  const sides = shown.map((name) => band.sides[name])
  const [first] = sides
  if (!first) return
  const alike = sides.every(({ color, style }) => color === first.color && style === first.style)
  canvas.save()
  if (alike && first.style === 'Solid') fillBand(canvas, band, first)
  else if (alike && isSquare(band.outer)) for (const name of shown) strokeStraightSide(canvas, band, name)
  else if (sides.length === 4 && sides.every((side) => sameValue(side, first))) {
    setPath(canvas, midline(band))
    strokePattern(canvas, first)
  } else {
    paintLayer(canvas, band.outer.rect, 1, (layer) => {
      // Two sides each cover a part of the pixels on their mitre. Adding the parts leaves no seam.
      layer.globalCompositeOperation = 'lighter'
      for (const name of shown) paintMitredSide(layer, band, name)
    })
  }
  canvas.restore()
}

function fillBand(canvas: Canvas2D, { outer, inner }: Band, side: Side): void {
  setPath(canvas, outer, inner)
  canvas.fillStyle = cssColor(side.color)
  canvas.fill('evenodd')
}

/** The path of dashes and dots. The device gives it the outer radii, although it lies half a width further in. */
function midline({ outer, sides }: Band): RoundRect {
  return roundRect(
    deflate(
      outer.rect,
      mapEdges(sides, (side) => side.width / 2),
    ),
    outer.radii,
  )
}

/** The sides run anticlockwise, and each owns the corner at which it starts. */
function strokeStraightSide(canvas: Canvas2D, { outer, sides }: Band, name: SideName): void {
  const { x, y, width, height } = outer.rect
  const side = sides[name]
  const { start, along, before, after } = {
    left: { start: { x, y }, along: { x: 0, y: 1 }, before: sides.top, after: sides.bottom },
    bottom: { start: { x, y: y + height }, along: { x: 1, y: 0 }, before: sides.left, after: sides.right },
    right: { start: { x: x + width, y: y + height }, along: { x: 0, y: -1 }, before: sides.bottom, after: sides.top },
    top: { start: { x: x + width, y }, along: { x: -1, y: 0 }, before: sides.right, after: sides.left },
  }[name]
  const length = along.x === 0 ? height : width
  const at = (distance: number): [number, number] => [
    start.x + along.x * distance + (along.y * side.width) / 2,
    start.y + along.y * distance - (along.x * side.width) / 2,
  ]
  canvas.beginPath()
  canvas.moveTo(...at(side.style === 'Dotted' ? before.width / 2 : 0))
  canvas.lineTo(...at(length - after.width))
  strokePattern(canvas, side, length)
}

function paintMitredSide(canvas: Canvas2D, band: Band, name: SideName): void {
  const side = band.sides[name]
  canvas.save()
  canvas.beginPath()
  for (const { x, y } of wedge(band.outer.rect, band.sides, name)) canvas.lineTo(x, y)
  canvas.clip()
  if (side.style === 'Solid') fillBand(canvas, band, side)
  else {
    setPath(canvas, band.outer, band.inner)
    canvas.clip('evenodd')
    setPath(canvas, midline(band))
    // Dashes fill the band where it widens towards a thicker neighbour.
    const widest = Math.max(...SIDE_NAMES.map((other) => band.sides[other].width))
    strokePattern(canvas, side, band.outer.rect.width, side.style === 'Dashed' ? widest : side.width)
  }
  canvas.restore()
}

/** A side's share of the box. Each mitre runs from an outer corner through the inner one, on to the box's middle. */
function wedge(rect: Rect, sides: Edges<Side>, name: SideName): Point[] {
  const widths = mapEdges(sides, (side) => side.width)
  const middle = centerOf(deflate(rect, widths))
  const mitre = (across: 'left' | 'right', down: 'top' | 'bottom'): Point[] => {
    const x = across === 'left' ? rect.x : rect.x + rect.width
    const y = down === 'top' ? rect.y : rect.y + rect.height
    const dx = across === 'left' ? widths[across] : -widths[across]
    const dy = down === 'top' ? widths[down] : -widths[down]
    const reach = Math.min(dx === 0 ? Infinity : (middle.x - x) / dx, dy === 0 ? Infinity : (middle.y - y) / dy)
    return [
      { x, y },
      { x: x + dx * reach, y: y + dy * reach },
    ]
  }
  const [from, to] =
    name === 'top' || name === 'bottom'
      ? [mitre('left', name), mitre('right', name)]
      : [mitre(name, 'top'), mitre(name, 'bottom')]
  return [...from, middle, ...to.reverse()]
}
