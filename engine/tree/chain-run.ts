import { type Animatable, lengthMs, missingOperations } from '../../anim/index.ts'
import { fields, isObject, pageError, type Units } from '../../core/index.ts'
import { type Chain, type ChainTarget, ReusableStyle } from '../attributes/chain.ts'
import type { Writer } from '../attributes/declare.ts'
import { isRightToLeft, mirrored } from '../attributes/direction.ts'
import { universalAttributes } from '../attributes/universal.ts'
import type { Theme } from '../components/theme.ts'
import { type Animation, parseAnimation } from '../motion/animation.ts'
import { changeVisibility } from '../motion/transitions.ts'
import { untracked } from '../state/observer.ts'
import { TwoWay } from '../state/two-way.ts'
import { applyModifier, type Updates, updatesOf } from './modifiers.ts'
import type { Node, UiState } from './node.ts'

/** The props that a node's modifiers set in its last run. */
const modified = new WeakMap<Node, ReadonlySet<string>>()

interface Write {
  readonly value: unknown
  /** For an `@AnimatableExtend`: its function. */
  readonly apply?: (chain: Chain, value: unknown) => void
  /** Null once it is settled that the write is not animated. */
  animation: Animation | null | undefined
}

/** Runs a node's chain and stores what it set. Nothing animates on the `first` run. */
export function runChain(node: Node, body: (chain: Chain) => void, first: boolean): void {
  const run = new ChainRun(node)
  body(run.chain)
  // What an updater sets goes straight to the component, wherever the updater stands in the chain.
  run.updates?.setOn(run.chain)
  if (run.modified) modified.set(node, run.modified)
  // The run of an `@AnimatableExtend` is a first run too, and adds to what the node's own chain has styled.
  if (run.styled) node.styledStates = first ? new Set([...node.styledStates, ...run.styled]) : run.styled
  untracked(() => {
    run.commit(first)
    node.component.updated?.(node)
  })
}

/**
 * One run of a chain. Writes are collected first, so that a prop which is written twice changes once, and so that
 * `.animation()` can claim those before it. A prop that a run leaves alone keeps its value, as on the device.
 */
class ChainRun implements ChainTarget, Writer {
  readonly chain: Chain
  readonly units: Units
  readonly theme: Theme
  styled: Set<UiState> | undefined
  modified: Set<string> | undefined
  updates: Updates | undefined
  private readonly node: Node
  private readonly writes = new Map<string, Write>()
  private inStateStyles = false
  private inModifier = false

  constructor(node: Node) {
    this.node = node
    this.chain = new node.type.Chain(this)
    this.units = node.world.units
    this.theme = node.world.theme
  }

  resolve(raw: unknown): unknown {
    return this.node.world.parsing.resolve(raw)
  }

  unsupported(what: string): void {
    this.node.world.parsing.unsupported(what)
  }

  create(args: unknown[]): void {
    const plain = args.map((arg) => this.unbind('', arg))
    this.node.given.$create = plain[0]
    this.node.component.create?.(this, ...plain)
    this.animation(undefined)
  }

  call(name: string, ...given: unknown[]): void {
    const { type } = this.node
    const args = given.map((arg) => this.unbind(name, arg))
    const declaration = type.declarations.get(name)
    this.node.given[name] = args[0]
    if (!declaration || (declaration.kind === 'stored' && !declaration.parse)) {
      // A placeholder has said once that none of it is drawn.
      if (!type.missing)
        this.node.world.reporter.warn('unsupported-attribute', `${type.component.name}.${name}() is not supported yet.`)
    } else if (this.inStateStyles && !(name in universalAttributes)) {
      const message = `stateStyles supports only universal attributes: '${name}' is ${type.component.name}'s own and has no effect here.`
      this.node.world.reporter.warn('state-styles-own-attribute', message)
    } else if (declaration.kind === 'shorthand') declaration.expand(this, ...args)
    else if (declaration.kind !== 'no-effect') this.write(name, declaration.parse?.(args[0], this))
  }

  write(name: string, value: unknown): void {
    const { world, type } = this.node
    if (this.inModifier) this.modified?.add(name)
    this.stage(name, { value: value === undefined ? world.defaultsOf(type)[name] : value, animation: undefined })
  }

  append(name: string, item: unknown): void {
    this.write(name, [...((this.writes.get(name)?.value ?? []) as unknown[]), item])
  }

  read(name: string): unknown {
    const write = this.writes.get(name)
    return write ? write.value : this.node.world.animator.targetOf(this.node, name)
  }

  animation(options: unknown): void {
    const animation = parseAnimation(options, this) ?? null
    for (const write of this.writes.values()) if (write.animation === undefined) write.animation = animation
  }

  animatable(name: string, apply: (chain: Chain, value: unknown) => void, value: unknown): void {
    const missing = missingOperations(value)
    if (missing.length > 0) {
      const found = isObject(value) ? `an object without ${missing.join(', ')}` : typeof value
      const message = `@AnimatableExtend takes a number, or a value that implements AnimatableArithmetic; '${name}' was given ${found}.`
      throw pageError('animatable-value', message, this.node.world.reporter.caller())
    }
    this.stage(`@${name}`, { value, apply, animation: undefined })
  }

  /** Every block whose state is on runs, in source order. `normal` runs only while none of the others does. */
  stateStyles(styles: unknown): void {
    const blocks = Object.entries(fields(styles)).filter(([, block]) => block)
    const on = blocks.filter(
      ([state]) => state !== 'normal' && this.isOn(state === 'clicked' ? 'pressed' : (state as UiState)),
    )
    const outer = this.inStateStyles
    this.inStateStyles = true
    for (const [, block] of on.length > 0 ? on : blocks.filter(([state]) => state === 'normal')) {
      if (block instanceof ReusableStyle) block.setOn(this.chain)
      else if (typeof block === 'function') block(this.chain)
    }
    this.inStateStyles = outer
  }

  /** As on the device, what a modifier set last time and does not set now goes back to its default. */
  attributeModifier(modifier: unknown): void {
    for (const name of modified.get(this.node) ?? []) if (!this.writes.has(name)) this.write(name, undefined)
    this.modified ??= new Set()
    const updates = updatesOf(modifier)
    if (updates) {
      this.updates = updates
      untracked(() => updates.attach(modifier, this.chain))
    }
    const outer = this.inModifier
    this.inModifier = true
    applyModifier(modifier, this.chain, (state) => this.isOn(state))
    this.inModifier = outer
  }

  /** The plain value of an argument. One that was given with `$$` or `!!`, alone or as an option, is noted on the node. */
  private unbind(name: string, arg: unknown): unknown {
    if (!(arg instanceof TwoWay)) return arg
    this.node.twoWay ??= new Map()
    for (const [option, set] of arg.setters) this.node.twoWay.set(option || name, set)
    return arg.value
  }

  /** Notes that the chain depends on `state`. */
  private isOn(state: UiState): boolean {
    this.styled ??= new Set()
    this.styled.add(state)
    return this.node.states.has(state)
  }

  private stage(name: string, write: Write): void {
    this.writes.delete(name)
    this.writes.set(name, write)
  }

  commit(first: boolean): void {
    const { node } = this
    const { animator, scheduler } = node.world
    const rtl = isRightToLeft(this.read('direction'), node.world.options.locale)
    node.box.rtl = rtl
    let watched: Set<Animation> | undefined
    for (const [name, { value, apply, animation }] of this.writes) {
      const timing = first ? undefined : (animation?.timing ?? scheduler.ambient)
      if (animation?.onFinish) watched = (watched ?? new Set()).add(animation)
      if (name === 'visibility' && !first) changeVisibility(node, value === 'Visible', timing)
      if (!apply) animator.setProp(node, name, rtl ? mirrored(value) : value, timing)
      else
        animator.setCustom(node, name, value as Animatable, timing, (shown) =>
          runChain(node, (chain) => apply(chain, shown), true),
        )
    }
    for (const { timing, onFinish } of watched ?? []) {
      if (onFinish && animator.hasUsed(timing) && Number.isFinite(lengthMs(timing)))
        animator.finishAfter(lengthMs(timing), onFinish)
    }
  }
}
