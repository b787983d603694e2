import { springOf } from '../../../anim/index.ts'
import { enums, formatColor } from '../../../core/index.ts'
import type { Part } from '../../tree/part.ts'
import { Flight } from '../scroll/flight.ts'
import { pullOf, release, stretchOf } from '../scroll/physics.ts'
import type { PullDown } from '../scroll/pull-down.ts'
import type { RefreshNode } from './attributes.ts'

const OFFSET_VP = { plain: 64, prompted: 96 }
const SPRING = springOf(1, 228, 30)
const AT_REST_PX = 0.5

/** How far a Refresh is pulled down, and the status that follows. */
export class Puller implements PullDown {
  /** In px. */
  offset = 0
  root: Part | undefined
  /** The default header, which exists only while it can be seen. */
  header: { readonly spinner: Part; readonly prompt: Part | undefined } | undefined
  private readonly node: RefreshNode
  private status: keyof typeof enums.RefreshStatus = 'Inactive'
  private given = false
  private held = false
  private flight: Flight | undefined

  constructor(node: RefreshNode) {
    this.node = node
  }

  get pulled(): boolean {
    return this.offset > 0
  }

  /** The offset that starts a refresh, and at which it waits. */
  get threshold(): number {
    const { props, world } = this.node
    return props.refreshOffset ?? OFFSET_VP[props.promptText && !props.header ? 'prompted' : 'plain'] * world.units.vp
  }

  /** Follows `refreshing`, whenever that changes. */
  update(): void {
    const { props, world, site } = this.node
    const { refreshing } = props
    this.header?.prompt?.node.restyle?.()
    if (refreshing === this.given) return
    this.given = refreshing
    world.scheduler.post(() => {
      if (this.node.removed || refreshing === (this.status === 'Refresh')) return
      this.enter(refreshing ? 'Refresh' : 'Done')
      if (!this.held) this.settle()
    }, site)
  }

  pull(distance: number): number {
    if (distance === 0 || (distance < 0 && !this.pulled)) return distance
    const { props, frame } = this.node
    const { pullDownRatio: ratio, maxPullDownDistance = Number.POSITIVE_INFINITY } = props
    if (ratio === 0) return distance
    this.halt()
    this.held = true
    const finger = (ratio ? this.offset / ratio : pullOf(this.offset, frame.height)) + distance
    const wanted = ratio ? finger * ratio : stretchOf(finger, frame.height)
    this.moveTo(Math.max(0, Math.min(wanted, maxPullDownDistance)))
    if (this.status !== 'Refresh')
      this.enter(!this.pulled ? 'Inactive' : this.offset < this.threshold ? 'Drag' : 'OverDrag')
    return Math.min(0, finger)
  }

  letGo(): boolean {
    if (!this.held) return false
    this.held = false
    if (this.status === 'OverDrag' && this.node.props.pullToRefresh) this.enter('Refresh')
    if (this.pulled || this.status !== 'Refresh') this.settle()
    return this.pulled
  }

  halt(): void {
    this.flight?.halt()
    this.flight = undefined
  }

  private enter(status: Puller['status']): void {
    if (status === this.status) return
    const { props, twoWay } = this.node
    this.status = status
    if (status === 'Refresh') {
      twoWay?.get('refreshing')?.(true)
      props.onRefreshing?.()
    }
    props.onStateChange?.(enums.RefreshStatus[status])
  }

  private settle(): void {
    const rest = this.status === 'Refresh' ? this.threshold : 0
    const arrive = (): void => {
      this.halt()
      this.moveTo(rest)
      if (rest === 0) this.enter('Inactive')
    }
    this.halt()
    if (rest === this.offset) arrive()
    else {
      this.showHeader(true)
      const motion = release(SPRING, this.offset - rest, 0, AT_REST_PX)
      this.flight = new Flight(this.node.world, motion, (left) => this.moveTo(Math.max(0, rest + left)), arrive)
    }
  }

  private moveTo(offset: number): void {
    const { node } = this
    if (!this.flight) this.showHeader(offset > 0)
    if (offset === this.offset) return
    this.offset = offset
    node.invalidate('layout')
    node.props.onOffsetChange?.(offset / node.world.units.vp)
  }

  private showHeader(shown: boolean): void {
    const { root, header } = this
    const { props } = this.node
    if (!shown || props.header) {
      header?.spinner.remove()
      header?.prompt?.remove()
      this.header = undefined
    } else if (root && !header) {
      const fontColor = formatColor(this.node.world.theme.textSecondary)
      const textOverflow = { overflow: enums.TextOverflow.Ellipsis }
      const label = () => ({ $create: props.promptText, fontSize: 14, fontColor, maxLines: 1, textOverflow })
      this.header = {
        spinner: root.add('LoadingProgress', () => ({ width: 32, height: 32 })),
        prompt: props.promptText ? root.add('Text', label) : undefined,
      }
    }
  }
}
