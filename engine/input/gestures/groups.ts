/** Recognizers made of others. They settle both a page's `GestureGroup` and the contest between nested components. */
import type { Node } from '../../tree/node.ts'
import type { Touch } from '../touch.ts'
import { type Judge, Recognizer } from './recognizer.ts'

abstract class Group extends Recognizer implements Judge {
  protected readonly members: readonly Recognizer[]

  constructor(node: Node, members: readonly Recognizer[]) {
    super(node)
    this.members = members
    for (const member of members) member.judge = this
  }

  override get pending(): boolean {
    return this.members.some((member) => member.pending)
  }

  override get scrolling(): boolean {
    return this.members.some((member) => member.scrolling)
  }

  override down(touch: Touch): void {
    this.tell((member) => member.down(touch))
  }

  move(touch: Touch): void {
    this.tell((member) => member.move(touch))
  }

  up(touch: Touch): void {
    this.tell((member) => member.up(touch))
  }

  override cancel(): void {
    super.cancel()
    for (const member of this.members) member.cancel()
  }

  override drop(node: Node): void {
    for (const member of this.members) member.drop(node)
  }

  /** Passes a member's request on, or grants it if the group has the touch already. */
  asked(): void {
    if (this.status === 'granted') this.grant()
    else if (this.status === 'watching') this.ask()
  }

  gaveUp(_member: Recognizer): void {
    if (this.members.every((member) => member.status === 'out')) this.giveUp()
  }

  protected tell(event: (member: Recognizer) => void): void {
    for (const member of this.members) if (member.status !== 'out') event(member)
  }
}

/** The first member to see its gesture wins. Members hear of each touch in order, so an earlier one wins a tie. */
export class Exclusive extends Group {
  override asked(): void {
    if (!this.pending) super.asked()
  }

  override gaveUp(member: Recognizer): void {
    if (this.members.some(({ status }) => status === 'asking')) this.asked()
    else super.gaveUp(member)
  }

  override grant(): void {
    super.grant()
    const winner = this.members.find(({ status }) => status === 'asking')
    for (const member of this.members) if (member !== winner) member.cancel()
    winner?.grant()
  }
}

/** Members do not hinder one another. */
export class Parallel extends Group {
  override grant(): void {
    super.grant()
    for (const member of this.members) if (member.status === 'asking') member.grant()
  }
}

/** Each member starts when the one before it has been seen. Only the last hears of the end. */
export class Sequence extends Group {
  private readonly onCancel: (() => unknown) | undefined
  private index = 0
  private completed = false
  private touch: Touch | undefined

  constructor(node: Node, members: readonly Recognizer[], onCancel: (() => unknown) | undefined) {
    super(node, members)
    this.onCancel = onCancel
  }

  override get pending(): boolean {
    const between = this.index > 0 && this.touch?.lifted && this.members[this.index]?.status === 'watching'
    return between || super.pending
  }

  override down(touch: Touch): void {
    this.stopTimer()
    this.touch = touch
    super.down(touch)
  }

  override grant(): void {
    super.grant()
    const current = this.members[this.index]
    current?.grant()
    const next = this.members[this.index + 1]
    if (!next || !this.touch) return
    current?.cancel()
    this.index++
    if (this.touch.lifted) this.awaitTouch()
    else next.down(this.touch)
  }

  override gaveUp(): void {
    this.giveUp()
  }

  protected override giveUp(): void {
    const unfinished = this.index > 0 && !this.completed
    super.giveUp()
    if (unfinished) this.onCancel?.()
  }

  override asked(): void {
    this.completed = this.index === this.members.length - 1
    super.asked()
  }

  protected override tell(event: (member: Recognizer) => void): void {
    const current = this.members[this.index]
    if (current && current.status !== 'out') event(current)
  }
}
