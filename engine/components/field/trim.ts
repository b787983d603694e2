import {
  allCorners,
  allEdges,
  cssColor,
  mapCorners,
  pixels,
  type Rect,
  resolveLength,
  sameValue,
} from '../../../core/index.ts'
import { type Canvas2D, roundRect, traceRoundRect } from '../../paint/index.ts'
import { baseFont } from '../editor/attributes.ts'
import { plainContent, TextBlock } from '../text/index.ts'
import type { FieldNode } from './attributes.ts'
import type { FieldModel } from './model.ts'

const UNDERLINED_PADDING_VP = 12
const NOTE = { gapVp: 8, roomVp: 22, errorFp: 12, counterFp: 10, counterLineFp: 12 }
const NO_RADII = allCorners(pixels(0))

type Spacing = 'padding' | 'margin'
type Lengths = FieldNode['props']['padding']

/** Only a field for plain text has an underline. */
export function isUnderlined({ props }: FieldNode): boolean {
  return props.showUnderline && props.kind === 'text'
}

/** What is drawn on a field's edge and below it: the underline, an error, and the counter. */
export class Trim {
  private readonly model: FieldModel
  private readonly note = new TextBlock()
  private readonly changed: { [Name in Spacing]?: { own: Lengths; shown: Lengths } } = {}

  constructor(model: FieldModel) {
    this.model = model
  }

  /** An underline has its own default padding, and a note takes its room from the margin, as on the device. */
  makeRoom(): void {
    const { node } = this.model
    const { vp, fp } = node.world.units
    const down = pixels(UNDERLINED_PADDING_VP * vp)
    this.adjust('padding', (own) => {
      if (this.hasNote && this.inside)
        return { ...own, bottom: { ...own.bottom, px: own.bottom.px + NOTE.counterLineFp * fp } }
      const themed = isUnderlined(node) && sameValue(own, node.world.defaultsOf(node.type).padding)
      return themed ? { ...allEdges(pixels(0)), top: down, bottom: down } : own
    })
    const room = NOTE.roomVp * vp
    this.adjust('margin', (own) =>
      this.hasNote && !this.inside && own.bottom.fraction === 0 && own.bottom.px < room
        ? { ...own, bottom: pixels(room) }
        : own,
    )
  }

  get bounds(): Rect {
    const { frame, world } = this.model.node
    const below = this.hasNote ? NOTE.gapVp * world.units.vp + 2 * NOTE.errorFp * world.units.fp : 0
    return { x: 0, y: 0, width: frame.width, height: frame.height + below }
  }

  paint(canvas: Canvas2D): void {
    const { node, overflowed, secret } = this.model
    const { props, frame, world } = node
    const alarmed = overflowed && props.counter?.highlight === true
    const { vp } = world.units
    if (isUnderlined(node)) this.paintUnderline(canvas, alarmed || Boolean(props.showError))
    else if (alarmed || (secret && props.showError)) {
      const rect = { x: vp / 2, y: vp / 2, width: frame.width - vp, height: frame.height - vp }
      const radii = mapCorners(props.borderRadius ?? NO_RADII, (radius) => resolveLength(radius, frame.width) - vp / 2)
      canvas.save()
      canvas.strokeStyle = cssColor(world.theme.warning)
      canvas.lineWidth = vp
      canvas.beginPath()
      traceRoundRect(canvas, roundRect(rect, radii))
      canvas.stroke()
      canvas.restore()
    }
    if (this.hasNote) this.paintNote(canvas, alarmed)
  }

  /** The counter of a TextArea is within its box, under the text. */
  private get inside(): boolean {
    return this.model.variant === 'area'
  }

  private get hasNote(): boolean {
    const { showError, counter, maxLength } = this.model.node.props
    return Boolean(showError) || (counter !== undefined && maxLength !== undefined && !this.model.secret)
  }

  private paintUnderline(canvas: Canvas2D, wrong: boolean): void {
    const { props, frame, world } = this.model.node
    const { theme } = world
    const state = !props.enabled ? 'disable' : wrong ? 'error' : this.model.focused ? 'typing' : 'normal'
    const themed = { error: theme.warning, typing: baseFont(world.parsing).fontColor }
    const strong = state === 'error' || state === 'typing'
    const thickness = strong ? 2 : 1
    canvas.fillStyle = cssColor(props.underlineColor?.[state] ?? (strong ? themed[state] : theme.listSeparator))
    canvas.fillRect(0, frame.height - thickness, frame.width, thickness)
  }

  private paintNote(canvas: Canvas2D, alarmed: boolean): void {
    const { node, value } = this.model
    const { showError, counter, maxLength = 0 } = node.props
    const { theme, units, parsing } = node.world
    if (!showError && value.length < Math.floor((maxLength * (counter?.fromPercent ?? 0)) / 100)) return
    const tertiary = theme.dark ? 0x66ffffff : 0x66182431
    const style = {
      ...baseFont(parsing),
      fontSize: (showError ? NOTE.errorFp : NOTE.counterFp) * units.fp,
      fontColor: showError || alarmed ? theme.warning : tertiary,
      textAlign: showError ? 'start' : 'end',
      maxLines: 1,
      textOverflow: 'Ellipsis',
    } as const
    const { left, right, bottom } = node.box.insets
    const width = Math.max(0, node.frame.width - left - right)
    const room = { minWidth: width, maxWidth: width, maxHeight: Number.POSITIVE_INFINITY }
    this.note.measure(node.base, plainContent(showError || `${value.length}/${maxLength}`), style, room)
    this.note.origin = { x: left, y: node.frame.height + (this.inside ? -bottom : NOTE.gapVp * units.vp) }
    this.note.paint(canvas, style)
  }

  private adjust(name: Spacing, change: (own: Lengths) => Lengths): void {
    const { node } = this.model
    const last = this.changed[name]
    const own = last && sameValue(last.shown, node.props[name]) ? last.own : node.props[name]
    const shown = change(own)
    if (shown === own && !last) return
    if (shown === own) delete this.changed[name]
    else this.changed[name] = { own, shown }
    node.set(name, shown)
  }
}
