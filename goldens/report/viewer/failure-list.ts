import type { PageFailure } from '../page-data.ts'
import { element } from './elements.ts'

interface Entry {
  readonly failure: PageFailure
  readonly item: HTMLButtonElement
  /** In lower case: all that the filter looks in. */
  readonly words: string
}

function wordsOf({ name, kind, reason, message, facts, components }: PageFailure): string {
  const sources = components.flatMap(({ label, source }) => [label, source])
  return [name, kind, reason, message, ...facts.map(([, value]) => value), ...sources].join('\n').toLowerCase()
}

/** The failures, a filter over them, and which one is chosen. */
export class FailureList {
  readonly filter = element('input', { type: 'search', placeholder: 'Filter (/)', 'aria-label': 'Filter' })
  readonly count = element('output', { class: 'count' })
  readonly items = element('nav', { 'aria-label': 'Failures' })
  private readonly entries: readonly Entry[]
  private matching: readonly Entry[] = []
  private chosen: Entry | undefined

  constructor(
    failures: readonly PageFailure[],
    private readonly show: (failure: PageFailure | undefined) => void,
  ) {
    this.entries = failures.map((failure) => {
      const about = element('small', {}, `${failure.reason} · ${failure.kind}`)
      const item = element('button', { type: 'button', tabindex: '-1' }, element('span', {}, failure.name), about)
      const entry = { failure, item, words: wordsOf(failure) }
      item.addEventListener('click', () => this.choose(entry))
      this.items.append(item)
      return entry
    })
    this.filter.addEventListener('input', () => this.applyFilter(this.chosen))
  }

  /** Starts at the failure with this id, or else at the first. */
  open(id: string | null): void {
    this.applyFilter(this.entries.find((entry) => entry.failure.id === id))
  }

  step(by: 1 | -1): void {
    const next = this.chosen && this.matching[this.matching.indexOf(this.chosen) + by]
    if (next) this.choose(next)
  }

  private applyFilter(wanted: Entry | undefined): void {
    const terms = this.filter.value.toLowerCase().split(/\s+/)
    for (const { item, words } of this.entries) item.hidden = !terms.every((term) => words.includes(term))
    this.matching = this.entries.filter(({ item }) => !item.hidden)
    this.count.textContent = `${this.matching.length} of ${this.entries.length}`
    this.choose(wanted && !wanted.item.hidden ? wanted : this.matching[0])
  }

  /** Only the chosen item is a tab stop, so that Tab passes a list of thousands in one press. */
  private choose(entry: Entry | undefined): void {
    if (entry && entry === this.chosen) return
    this.chosen?.item.removeAttribute('aria-current')
    this.chosen?.item.setAttribute('tabindex', '-1')
    this.chosen = entry
    entry?.item.setAttribute('aria-current', 'true')
    entry?.item.setAttribute('tabindex', '0')
    entry?.item.scrollIntoView({ block: 'nearest' })
    if (this.items.contains(document.activeElement)) entry?.item.focus()
    this.show(entry?.failure)
  }
}
