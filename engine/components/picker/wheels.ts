import { blendColor } from '../../../anim/index.ts'
import {
  clamp,
  cssColor,
  EMPTY_RECT,
  enums,
  type Point,
  type Rect,
  type Size,
  withOpacity,
} from '../../../core/index.ts'
import { contentSizeOf, fitContent, type Space } from '../../../layout/index.ts'
import { type Gesture, pan, tap } from '../../input/gestures/index.ts'
import type { Key } from '../../input/keyboard.ts'
import type { Canvas2D } from '../../paint/index.ts'
import type { Behaviour, TextContent } from '../define.ts'
import { type BlockStyle, plainContent, TextBlock } from '../text/index.ts'
import { type PickerNode, rowStyle } from './attributes.ts'
import { type Choices, type Column, Wheel, wrapped } from './wheel.ts'

const SELECTED_ROW_VP = 56
const ROW_VP = 36
const COLUMN_VP = 112
/** The rows shown on each side of the chosen one. */
const SIDE_ROWS = 2
const FADE_BANDS = 12
/** A throw goes as far as its speed would take it in this time. */
const THROW_S = 0.15
const SLOWEST_THROW_VP_S = 300
const DISABLED_OPACITY = 0.4

interface Row {
  readonly column: number
  /** From the chosen row. */
  readonly step: number
  readonly block: TextBlock
  readonly style: BlockStyle
}

/** The columns of a picker, side by side: their layout, their look and their input. */
class Wheels {
  private readonly node: PickerNode
  private readonly choices: Choices
  private readonly wheels: Wheel[] = []
  private readonly blocks: TextBlock[] = []
  private rows: Row[] = []
  /** Where rows may show. */
  private window: Rect = EMPTY_RECT
  private count = 1
  /** The column that keys turn. */
  private active = 0
  private reported = ''

  constructor(node: PickerNode, choices: Choices) {
    this.node = node
    this.choices = choices
  }

  /** The page itself has made a choice, so it need not hear of it. */
  chosen(): void {
    this.reported = this.choice
    this.node.invalidate('layout')
  }

  /** One column has a width of its own, and several share what is on offer. */
  layout(space: Space): Size {
    const columns = this.choices.columns()
    const { maxWidth } = space.child
    this.count = Math.max(1, columns.length)
    const own = this.count * COLUMN_VP * this.node.world.units.vp
    const full = this.heights.selected + 2 * SIDE_ROWS * this.heights.other
    const size = fitContent(space, {
      width: this.count > 1 && Number.isFinite(maxWidth) ? maxWidth : own,
      height: full,
    })
    const content = contentSizeOf(size, space.insets)
    const height = Math.min(full, content.height)
    const y = Math.round(space.insets.top + (content.height - height) / 2)
    this.window = { x: space.insets.left, y, width: content.width, height }
    this.rows = []
    for (const [index, column] of columns.entries()) this.layOutColumn(column, index)
    return size
  }

  paint(canvas: Canvas2D): void {
    const { fade, lines } = this.node.props
    const { x, y, width, height } = this.window
    const faded = Math.min(height / 2, fade.px + (fade.fraction * height) / 2)
    const edge = (band: number): number => Math.round((faded * band) / FADE_BANDS)
    this.paintRows(canvas, y + edge(FADE_BANDS), y + height - edge(FADE_BANDS), 1)
    for (let band = 0; band < FADE_BANDS; band++) {
      const opacity = (band + 0.5) / FADE_BANDS
      this.paintRows(canvas, y + edge(band), y + edge(band + 1), opacity)
      this.paintRows(canvas, y + height - edge(band + 1), y + height - edge(band), opacity)
    }
    if (!lines || this.heights.selected > height) return
    const [start, end] = lines.start + lines.end < width ? [lines.start, lines.end] : [0, 0]
    canvas.save()
    canvas.fillStyle = cssColor(lines.color)
    for (const side of [-1, 1]) {
      const top = Math.round(y + (height + side * this.heights.selected - lines.width) / 2)
      canvas.fillRect(x + (this.node.box.rtl ? end : start), top, width - start - end, lines.width)
    }
    canvas.restore()
  }

  /** The chosen rows on the first line, then the other rows that show, a column to a line. */
  text(): TextContent {
    const groups = [
      this.rows.filter(({ step }) => step === 0),
      ...Array.from({ length: this.count }, (_, at) => this.rows.filter((row) => row.column === at && row.step !== 0)),
    ].filter((group) => group.length > 0)
    const contents = groups.map((group) => group.map(({ block }) => block.content()))
    const lines = contents.map((group) => group.map(({ text }) => text).join(' '))
    const pointOf = (start: number, end: number): Point | undefined => {
      let from = 0
      for (const content of contents.flat()) {
        if (start < from + content.text.length) return content.pointOf(start - from, end - from)
        from += content.text.length + 1
      }
      return undefined
    }
    return { text: lines.join('\n'), lines, pointOf }
  }

  gestures(point: Point): Gesture[] {
    const { x, y, width, height } = this.window
    const column = this.mirrored(clamp(Math.floor(((point.x - x) / (width || 1)) * this.count), 0, this.count - 1))
    const wheel = this.wheelAt(column)
    const { selected, other } = this.heights
    const rowsPerVp = (-2 * this.node.world.units.vp) / (selected + other)
    const down = point.y - y - height / 2
    const step = Math.sign(down) * clamp(Math.ceil((Math.abs(down) - selected / 2) / other), 0, SIDE_ROWS)
    let followed = 0
    return [
      tap({
        onAction: (event) => {
          wheel.glideTo(step)
          this.node.props.onClick?.(event)
        },
      }),
      pan({
        directions: enums.PanDirection.Vertical,
        scrolls: true,
        onActionStart: () => wheel.hold(),
        onActionUpdate({ offsetY }) {
          wheel.turnBy((offsetY - followed) * rowsPerVp)
          followed = offsetY
        },
        onActionEnd({ velocityY }) {
          const thrown = Math.abs(velocityY) < SLOWEST_THROW_VP_S ? 0 : velocityY * THROW_S * rowsPerVp
          wheel.glideTo(wheel.offset + thrown)
        },
      }),
    ]
  }

  key({ name }: Key): boolean {
    if (name === 'Up' || name === 'Down') {
      const wheel = this.wheelAt(this.active)
      wheel.turnBy(name === 'Up' ? -1 : 1)
      wheel.glideTo(0)
      return true
    }
    const next = this.mirrored(this.active) + (name === 'Left' ? -1 : 1)
    if ((name !== 'Left' && name !== 'Right') || next < 0 || next >= this.count) return false
    this.active = this.mirrored(next)
    return true
  }

  private get choice(): string {
    return JSON.stringify(this.choices.columns().map(({ index, label }) => [index, label(index)]))
  }

  private get heights(): { selected: number; other: number } {
    const { props, world } = this.node
    const { vp } = world.units
    // A drag turns the wheel row by row, so a row is a pixel at least.
    const given = props.rowHeight && Math.max(1, props.rowHeight)
    return { selected: given ?? SELECTED_ROW_VP * vp, other: given ?? ROW_VP * vp }
  }

  private mirrored(column: number): number {
    return this.node.box.rtl ? this.count - 1 - column : column
  }

  private wheelAt(column: number): Wheel {
    this.wheels[column] ??= new Wheel(this.node.base, this.choices, column, () => {
      const changed = this.choice !== this.reported
      this.reported = this.choice
      if (!this.node.removed) this.choices.settled(changed)
    })
    return this.wheels[column]
  }

  /** Between two places a row has a size and a colour between theirs. */
  private styleAt(distance: number): BlockStyle {
    const { props, world } = this.node
    if (props.uniformStyle) return props.uniformStyle
    const near = props.textStyle ?? rowStyle('near', undefined, world.parsing)
    const other =
      distance < 1
        ? (props.selectedTextStyle ?? rowStyle('selected', undefined, world.parsing))
        : (props.disappearTextStyle ?? rowStyle('far', undefined, world.parsing))
    const share = Math.min(1, Math.abs(distance - 1))
    return {
      ...(share < 0.5 ? near : other),
      fontSize: near.fontSize + (other.fontSize - near.fontSize) * share,
      fontColor: blendColor(near.fontColor, near.fontColor, other.fontColor, share),
    }
  }

  private layOutColumn({ count, index, loops, label }: Column, column: number): void {
    const { selected, other } = this.heights
    const { offset } = this.wheelAt(column)
    const width = this.window.width / this.count
    const room = { minWidth: 0, maxWidth: width, maxHeight: Number.POSITIVE_INFINITY }
    for (let step = -SIDE_ROWS; step <= SIDE_ROWS; step++) {
      const item = loops && count > 1 ? wrapped(index + step, count) : index + step
      const distance = Math.abs(step - offset)
      const reach = distance * other + (Math.min(1, distance) * (selected - other)) / 2
      if (item < 0 || item >= count || reach - other / 2 >= this.window.height / 2) continue
      const block = this.blocks[this.rows.length] ?? new TextBlock()
      this.blocks[this.rows.length] = block
      const style = this.styleAt(distance)
      const size = block.measure(this.node.base, plainContent(label(item)), style, room)
      block.origin = {
        x: this.window.x + this.mirrored(column) * width + (width - size.width) / 2,
        y: this.window.y + (this.window.height - size.height) / 2 + Math.sign(step - offset) * reach,
      }
      this.rows.push({ column, step, block, style })
    }
  }

  private paintRows(canvas: Canvas2D, top: number, bottom: number, opacity: number): void {
    if (bottom <= top) return
    canvas.save()
    canvas.beginPath()
    canvas.rect(this.window.x, top, this.window.width, bottom - top)
    canvas.clip()
    for (const { block, style } of this.rows) {
      if (block.origin.y < bottom && block.origin.y + block.layout.height > top)
        block.paint(canvas, { fontColor: withOpacity(style.fontColor, opacity) })
    }
    canvas.restore()
  }
}

/** Choices that follow a node's props. `sync` returns whether the page has changed them. */
export interface NodeChoices extends Choices {
  sync(): boolean
}

/** The hooks of a picker whose choices `make` gives. */
export function wheelBehaviour<N extends { readonly base: object }>(make: (node: N) => NodeChoices): Behaviour<N> {
  const pickers = new WeakMap<N, { choices: NodeChoices; wheels: Wheels }>()
  const pickerOf = (node: N) => {
    let picker = pickers.get(node)
    if (!picker) {
      const choices = make(node)
      picker = { choices, wheels: new Wheels(node.base as PickerNode, choices) }
      pickers.set(node, picker)
    }
    return picker
  }
  return {
    updated(node) {
      const { choices, wheels } = pickerOf(node)
      if (choices.sync()) wheels.chosen()
    },
    layout: (node, space) => pickerOf(node).wheels.layout(space),
    paint: (node, canvas) => pickerOf(node).wheels.paint(canvas),
    look(node) {
      const { enabled, opacity } = (node.base as PickerNode).props
      return enabled ? {} : { opacity: opacity * DISABLED_OPACITY }
    },
    text: (node) => pickerOf(node).wheels.text(),
    gestures: (node, point) => pickerOf(node).wheels.gestures(point),
    key: (node, key) => pickerOf(node).wheels.key(key),
  }
}
