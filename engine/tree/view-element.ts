import type { Build, Described, Param } from '../../arkts/index.ts'
import { pageError, type SourceLocation } from '../../core/index.ts'
import { uiContextOf } from '../kits/globals.ts'
import type { Variable } from '../state/cell.ts'
import { type FieldHost, initialiseFields } from '../state/fields.ts'
import { Observer, untracked } from '../state/observer.ts'
import type { LifeCycle, Struct } from '../state/view.ts'
import { buildInto, outsideBuild } from './cursor.ts'
import { Element } from './element.ts'
import type { Site } from './node.ts'

/** Decorators of a struct or a method that need nothing more at run time. */
const UNDERSTOOD = new Set(['Entry', 'Component', 'Preview', 'Reusable', 'Builder', 'Styles'])

/** An instance of a custom component. */
export class ViewElement extends Element implements FieldHost {
  readonly view: LifeCycle
  readonly params: Readonly<Record<string, Param>>
  private readonly struct: Struct
  private readonly provided = new Map<string, Variable>()
  private readonly observers: Observer[] = []
  private mounted = false

  /** `content` is the block after the call, which goes to the struct's `@BuilderParam`. */
  constructor(parent: Element, site: Site, struct: Struct, params: Readonly<Record<string, Param>>, content?: Build) {
    super(parent, site)
    this.struct = struct
    this.view = new struct.type() as LifeCycle
    this.view.getUIContext ??= () => this.world.once(uiContextOf)
    const slot = content && struct.fields.findLast((field) => 'BuilderParam' in field.decorators)
    if (content && !slot) {
      throw pageError(
        'builder-param',
        `${struct.name} is given children, but has no @BuilderParam to take them.`,
        site(),
      )
    }
    this.params = slot ? { ...params, [slot.name]: [() => content] } : params
    // The parent's build and onDidBuild come before anything of the child's.
    this.world.scheduler.defer(() => this.mount())
  }

  private mount(): void {
    if (this.disposed) return
    const { struct, view, world } = this
    world.scheduler.running = this.site
    for (const described of [struct, ...struct.methods]) {
      for (const name of Object.keys(described.decorators)) if (!UNDERSTOOD.has(name)) this.unsupported(described, name)
    }
    world.scheduler.phase(() => {
      outsideBuild(() => {
        initialiseFields(struct.fields, this)
        this.mounted = true
        view.aboutToAppear?.()
      })
      buildInto(this, () => view.build())
      view.onDidBuild?.()
    })
  }

  update(): void {}

  override dispose(): void {
    if (this.mounted) this.view.aboutToDisappear?.()
    for (const observer of this.observers) observer.stop()
    super.dispose()
  }

  follow(read: () => void): void {
    const { serial, site } = this
    const update = (): void => (this.disposed ? undefined : observer.run(read))
    const job = { serial, site, disposed: false, update }
    const observer = new Observer(() => this.world.scheduler.schedule(job))
    this.observers.push(observer)
    update()
  }

  watch(variable: Variable, react: () => void): void {
    const observer = new Observer(() => {
      observer.run(() => variable.get())
      untracked(react)
    })
    this.observers.push(observer)
    observer.run(() => variable.get())
  }

  provide(name: string, variable: Variable): void {
    this.provided.set(name, variable)
  }

  consume(name: string): Variable | undefined {
    for (let element: Element | undefined = this; element; element = element.parent) {
      const found = element instanceof ViewElement && element.provided.get(name)
      if (found) return found
    }
    return undefined
  }

  fail(at: Described, code: string, message: string): never {
    throw pageError(code, message, this.locate(at))
  }

  unsupported(at: Described, decorator: string): void {
    this.world.reporter.warn('unsupported-decorator', `@${decorator} is not supported yet.`, this.locate(at))
  }

  private locate({ line, column }: Described): SourceLocation {
    return { file: this.struct.file, line, column }
  }
}
