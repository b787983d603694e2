import type { Point, Rect, Size } from '../../../core/index.ts'
import { contentBox } from '../indicators/figures.ts'
import type { SliderNode } from './slider-attributes.ts'

/** In vp: the track's thickness, the block's diameter, and the room kept for the halo of a press. */
export const METRICS = {
  OutSet: { track: 4, block: 16, halo: 4 },
  InSet: { track: 20, block: 12, halo: 6 },
  NONE: { track: 4, block: 0, halo: 0 },
} as const

/** The block grows with the track, unless either would then be thicker than `room`. */
export function partsOf({ props, world }: SliderNode, room: number): { thickness: number; block: Size } {
  const { track, block } = METRICS[props.kind]
  const { vp } = world.units
  const asked = (props.trackThickness ?? track * vp) / track
  const unit = asked * Math.max(track, block) > room ? vp : asked
  return { thickness: track * unit, block: props.blockSize ?? { width: block * unit, height: block * unit } }
}

/** The line along which the block's centre travels. A share is 0 at the minimum and 1 at the maximum. */
export class Rail {
  readonly thickness: number
  readonly block: Size
  readonly length: number
  private readonly upright: boolean
  private readonly backwards: boolean
  private readonly start: number
  private readonly middle: number

  constructor(node: SliderNode) {
    const { upright, reverse, kind } = node.props
    const box = contentBox(node)
    const [along, across] = upright ? [box.height, box.width] : [box.width, box.height]
    const { thickness, block } = partsOf(node, across)
    const halo = 2 * METRICS[kind].halo * node.world.units.vp
    const blank = {
      OutSet: Math.max(thickness, (upright ? block.height : block.width) + halo),
      InSet: thickness + halo,
      NONE: 0,
    }[kind]
    this.thickness = thickness
    this.block = block
    this.length = Math.max(1, along - blank)
    this.upright = upright
    this.backwards = reverse !== (node.box.rtl && !upright)
    this.start = (upright ? box.y : box.x) + (along - this.length) / 2
    this.middle = (upright ? box.x : box.y) + across / 2
  }

  pointAt(share: number): Point {
    const along = this.start + this.length * (this.backwards ? 1 - share : share)
    return this.upright ? { x: this.middle, y: along } : { x: along, y: this.middle }
  }

  shareAt({ x, y }: Point): number {
    const share = ((this.upright ? y : x) - this.start) / this.length
    return this.backwards ? 1 - share : share
  }

  /** The track from the minimum to `share`, and `cap` beyond both. */
  span(share: number, cap: number): Rect {
    const [a, b] = [this.pointAt(0), this.pointAt(share)]
    const [dx, dy] = this.upright ? [this.thickness / 2, cap] : [cap, this.thickness / 2]
    return {
      x: Math.min(a.x, b.x) - dx,
      y: Math.min(a.y, b.y) - dy,
      width: Math.abs(a.x - b.x) + 2 * dx,
      height: Math.abs(a.y - b.y) + 2 * dy,
    }
  }
}
