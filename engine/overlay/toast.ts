/** The toast, with the default theme's figures from API 12 on. */
import { cubicBezier, type Timer, timed } from '../../anim/index.ts'
import { clamp, enums, fields, formatColor, resolveLength } from '../../core/index.ts'
import { alignIn } from '../../layout/index.ts'
import type { ParseContext } from '../attributes/declare.ts'
import { color, enumOf, fixedLength, length, number, string } from '../attributes/values.ts'
import { Text } from '../components/text/text.ts'
import type { World } from '../page/world.ts'
import type { NodeElement } from '../tree/node-element.ts'
import { type Placement, Toast } from './components.ts'
import { addPart, openOverlay } from './layer.ts'
import { frosted } from './palette.ts'
import type { Options } from './parts.ts'

const SHORTEST_MS = 1500
const LONGEST_MS = 10_000
const BOTTOM_VP = 80
const SIDE_MARGIN_VP = 16
const MAX_WIDTH_VP = 400
/** Of the window's height. */
const MAX_HEIGHT_SHARE = 0.65
const PADDING_VP = { left: 16, right: 16, top: 8, bottom: 8 }
const FONT_FP = 14
/** The height of a line of the default font, in font sizes. */
const LINE_HEIGHT = 1.172
/** The theme's `font_primary`. */
const TEXT_COLORS = { light: 0xff182431, dark: 0xe5ffffff }
/** It fades in while it rises this far, and leaves the same way. */
const RISE_PX = 15
const TRANSITION = { ...timed(100, 'Linear'), easing: cubicBezier(0.2, 0, 0.1, 1) }

const alignmentName = enumOf(enums.Alignment)

function placementOf(options: Options, context: ParseContext): Placement {
  const alignment = alignmentName(options.alignment, context)
  const bottom = length(options.bottom, context)
  const dx = fixedLength(fields(options.offset).dx, context) ?? 0
  const dy = fixedLength(fields(options.offset).dy, context) ?? 0
  return (size, window) => {
    const { x, y } = alignIn(window, size, alignment ?? 'Bottom')
    const wanted = bottom ? resolveLength(bottom, window.height) : -1
    const lift = alignment ? 0 : wanted >= 0 ? wanted : BOTTOM_VP * context.units.vp
    return { x: x + dx, y: y - lift + dy }
  }
}

function build(world: World, message: string, options: Options): NodeElement {
  const { parsing, theme, units } = world
  const { width, height } = world.options.sizePx
  const maxWidth = Math.min(MAX_WIDTH_VP, width / units.vp - 2 * SIDE_MARGIN_VP)
  const textRoom = height * MAX_HEIGHT_SHARE - (PADDING_VP.top + PADDING_VP.bottom) * units.vp
  const hitTestBehavior = enums.HitTestMode.None
  const look = {
    constraintSize: { minWidth: Math.min(100, maxWidth), minHeight: 36, maxWidth },
    padding: PADDING_VP,
    borderRadius: 18,
    backgroundColor: formatColor(frosted(world, 'A toast', options.backgroundColor, options.backgroundBlurStyle)),
    shadow: options.shadow ?? enums.ShadowStyle.OUTER_DEFAULT_MD,
    hitTestBehavior,
  }
  const font = {
    fontSize: FONT_FP,
    fontColor: formatColor(color(options.textColor, parsing) ?? TEXT_COLORS[theme.dark ? 'dark' : 'light']),
    maxLines: Math.max(1, Math.floor(textRoom / (FONT_FP * units.fp * LINE_HEIGHT))),
    textOverflow: { overflow: enums.TextOverflow.Ellipsis },
    hitTestBehavior,
  }
  const toast = openOverlay(world, Toast, look, placementOf(options, parsing))
  addPart(toast, toast.site, Text, font, message)
  return toast
}

function setShown({ node }: NodeElement, shown: boolean, timing?: typeof TRANSITION): void {
  node.set('opacity', Number(shown), timing)
  node.set('translate', { ...node.props.translate, y: { px: shown ? 0 : RISE_PX, fraction: 0 } }, timing)
}

/** A page's toasts. One shows at a time: a new one takes the place of the last. */
export class Toasts {
  private readonly world: World
  private current: { readonly id: number; readonly element: NodeElement; timer: Timer } | undefined
  private lastId = 0

  constructor(world: World) {
    this.world = world
  }

  /** Takes `ShowToastOptions`, and gives the toast's id. */
  show(options: Options): number {
    const { clock, parsing } = this.world
    this.remove()
    const id = ++this.lastId
    const message = typeof options.message === 'number' ? String(options.message) : string(options.message, parsing)
    const element = build(this.world, message ?? '', options)
    setShown(element, false)
    setShown(element, true, TRANSITION)
    const durationMs = clamp(number(options.duration, parsing) ?? 0, SHORTEST_MS, LONGEST_MS)
    this.current = { id, element, timer: clock.after(TRANSITION.durationMs + durationMs, () => this.close(id)) }
    return id
  }

  /** Returns whether that toast was showing. */
  close(id: unknown): boolean {
    const { current } = this
    const { clock } = this.world
    if (!current || current.id !== id) return false
    clock.cancel(current.timer)
    setShown(current.element, false, TRANSITION)
    current.timer = clock.after(TRANSITION.durationMs, () => this.remove())
    return true
  }

  private remove(): void {
    if (!this.current) return
    this.world.clock.cancel(this.current.timer)
    this.current.element.takeOut()
    this.current = undefined
  }
}
