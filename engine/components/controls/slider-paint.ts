import { cssColor, inflate, MOST_MARKS, type Rect, union, withOpacity } from '../../../core/index.ts'
import { loadImage, paintImage } from '../../images/index.ts'
import type { Canvas2D } from '../../paint/index.ts'
import { borderBox, centredIn, fill, fillBox, fillDisc, outlineBox, traceBox, within } from '../indicators/figures.ts'
import { inkAlong } from '../indicators/ink.ts'
import { themed } from '../indicators/palette.ts'
import type { SliderNode } from './slider-attributes.ts'
import { METRICS, Rail } from './slider-geometry.ts'

const SHADOW_COLOR = 0x26000000
const STEP_VP = 4
/** The tip, in vp. `gap` is from the block's centre to the point of its arrow. */
const TIP = { width: 48, height: 32, padding: 8, arrow: 8, gap: 20, fontSize: 14 }

function blockRect(node: SliderNode, rail: Rail): Rect {
  return centredIn({ ...rail.pointAt(node.props.share), width: 0, height: 0 }, rail.block)
}

/** Above a lying track, and left of a standing one. */
function tipRect({ base, props, local, world }: SliderNode, rail: Rail): Rect | undefined {
  if (!props.tips || !props.held) return undefined
  const { vp, fp } = world.units
  const text = local.tip.fit(base, props.tipText ?? `${Math.round(props.share * 100)}%`, {
    fontSize: TIP.fontSize * fp,
  })
  const width = Math.max(TIP.width * vp, text.width + 2 * TIP.padding * vp)
  const height = Math.max(TIP.height * vp, text.height)
  const { x, y } = rail.pointAt(props.share)
  const away = (TIP.gap + TIP.arrow) * vp
  return props.upright
    ? { x: x - away - width, y: y - height / 2, width, height }
    : { x: x - width / 2, y: y - away - height, width, height }
}

function paintTip(node: SliderNode, canvas: Canvas2D, box: Rect): void {
  const { theme, units } = node.world
  const arrow = TIP.arrow * units.vp
  const ink = themed(theme, 'tip')
  fillBox(canvas, ink, box)
  fill(canvas, ink, () => {
    if (node.props.upright) canvas.transform(0, 1, 1, 0, box.x + box.width, box.y + box.height / 2)
    else canvas.translate(box.x + box.width / 2, box.y + box.height)
    canvas.moveTo(-1.5 * arrow, -arrow / 2)
    canvas.lineTo(0, arrow)
    canvas.lineTo(1.5 * arrow, -arrow / 2)
  })
  node.local.tip.paintIn(canvas, box, theme.textOnPrimary)
}

function paintSteps({ props, world }: SliderNode, canvas: Canvas2D, rail: Rail): void {
  const { min, max, step } = props.range
  const count = Math.floor((max - min) / step + 1e-9)
  const radius = Math.min(props.stepSize ?? STEP_VP * world.units.vp, rail.thickness) / 2
  const ink = props.stepColor ?? themed(world.theme, 'track')
  // Marks that are under a pixel apart cannot be told from one another.
  const stride = Math.ceil(count / Math.min(rail.length, MOST_MARKS))
  for (let index = 0; index <= count; index += Math.max(1, stride))
    fillDisc(canvas, ink, rail.pointAt((index * step) / (max - min)), radius)
}

function paintBlock(node: SliderNode, canvas: Canvas2D, rail: Rail): void {
  const { props, world, states } = node
  const { theme, units } = world
  const box = blockRect(node, rail)
  const picture = loadImage(world, props.blockImage, node.site)
  if (picture) {
    paintImage(canvas, picture, box, { fit: 'Cover' })
    return
  }
  const side = Math.min(box.width, box.height)
  const disc = centredIn(box, { width: side, height: side })
  if (props.held || states.has('hovered')) {
    const reach = METRICS[props.kind].halo * units.vp + Math.max(0, rail.thickness - side) / 2
    fillBox(canvas, props.held ? theme.clickEffect : theme.hover, inflate(disc, reach))
  }
  canvas.save()
  canvas.shadowColor = cssColor(props.kind === 'OutSet' ? SHADOW_COLOR : withOpacity(SHADOW_COLOR, 0))
  canvas.shadowBlur = 3 * units.vp
  fillBox(
    canvas,
    inkAlong(canvas, props.blockColor ?? theme.textOnPrimary, disc, { x: disc.x + side, y: disc.y }),
    disc,
  )
  canvas.restore()
  outlineBox(canvas, props.blockBorderColor, Math.min(props.blockBorderWidth, side / 2), disc)
}

export function paintSlider(node: SliderNode, canvas: Canvas2D): void {
  const { props, world } = node
  const rail = new Rail(node)
  const bare = props.kind === 'NONE'
  const cap = bare ? 0 : rail.thickness / 2
  const track = rail.span(1, cap)
  const [start, end] = [rail.pointAt(0), rail.pointAt(1)]
  fillBox(
    canvas,
    inkAlong(canvas, props.trackColor ?? themed(world.theme, 'track'), start, end),
    track,
    props.trackBorderRadius,
  )
  if (props.showSteps) paintSteps(node, canvas, rail)
  const ink = inkAlong(canvas, props.selectedColor ?? world.theme.emphasize, start, rail.pointAt(props.share))
  const selected = (): void =>
    fillBox(
      canvas,
      ink,
      rail.span(props.share, cap),
      props.selectedBorderRadius ?? (bare ? 0 : props.trackBorderRadius),
    )
  if (bare) within(canvas, () => traceBox(canvas, track, props.trackBorderRadius), selected)
  else {
    selected()
    paintBlock(node, canvas, rail)
  }
  const tip = tipRect(node, rail)
  if (tip) paintTip(node, canvas, tip)
}

export function sliderBounds(node: SliderNode): Rect {
  const rail = new Rail(node)
  const parts = union(blockRect(node, rail), rail.span(1, rail.thickness / 2))
  const bounds = union(borderBox(node), inflate(parts, METRICS.InSet.halo * node.world.units.vp))
  return union(bounds, tipRect(node, rail) ?? bounds)
}
