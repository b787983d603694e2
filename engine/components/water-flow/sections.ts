import { fields } from '../../../core/index.ts'
import { Dependency } from '../../state/observer.ts'

type SectionOptions = Readonly<Record<string, unknown>>

function isValid(section: unknown): section is SectionOptions {
  const { itemsCount } = fields(section)
  return Number.isInteger(itemsCount) && Number(itemsCount) >= 0
}

/** Runs of a WaterFlow's items, each with columns of its own. A change that would make a count invalid is refused. */
export class WaterFlowSections {
  private sections: SectionOptions[] = []
  private readonly changes = new Dependency()

  splice(start: number, deleteCount?: number, sections: readonly unknown[] = []): boolean {
    if (!sections.every(isValid)) return false
    this.sections = this.sections.toSpliced(start, deleteCount ?? this.sections.length, ...sections)
    this.changes.notify()
    return true
  }

  push(section: unknown): boolean {
    return this.splice(this.sections.length, 0, [section])
  }

  update(index: number, section: unknown): boolean {
    return this.splice(index, 1, [section])
  }

  values(): SectionOptions[] {
    this.changes.track()
    return [...this.sections]
  }

  length(): number {
    return this.sections.length
  }
}
