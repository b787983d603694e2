import type { Build, Described, Param } from '../../arkts/index.ts'
import { didYouMean, fields, pageError, type SourceLocation } from '../../core/index.ts'
import { CustomLayout, type CustomLayoutNode } from '../components/containers/custom-layout.ts'
import type { Variable } from '../state/cell.ts'
import type { Follow } from '../state/derived.ts'
import { type FieldHost, initialiseFields } from '../state/fields.ts'
import { Storage, storagesOf } from '../state/storage.ts'
import type { LifeCycle, Struct } from '../state/view.ts'
import { buildInto, outsideBuild } from './cursor.ts'
import { Element } from './element.ts'
import type { Site } from './node.ts'
import { NodeElement } from './node-element.ts'
import { nodeTypeOf } from './node-type.ts'
import { giveMembers } from './view-members.ts'

/** Decorators of a struct or of a method that arkshot implements. */
const UNDERSTOOD = new Set(
  'Entry Component ComponentV2 CustomDialog Preview Reusable ReusableV2 Builder LocalBuilder Styles Computed Monitor'.split(
    ' ',
  ),
)

interface ViewOptions {
  /** The block after the call, which goes to the struct's `@BuilderParam`. */
  readonly content?: Build | undefined
  /** A `LocalStorage` for it and all below it. */
  readonly storage?: unknown
  readonly reuseId?: unknown
}

/** An instance of a custom component. */
export class ViewElement extends Element implements FieldHost {
  readonly view: LifeCycle
  readonly params: Readonly<Record<string, Param>>
  readonly appStorage: Storage
  readonly localStorage: Storage
  /** The custom component that it stands in. */
  private readonly owner: ViewElement | undefined
  private readonly struct: Struct
  private provided: Map<string, Variable> | undefined
  private readonly cleanUps: (() => void)[] = []
  /** The `@Reusable` components that have left this one, by struct and `reuseId`. */
  private spares: Map<string, LifeCycle[]> | undefined
  private readonly spareKey: string | undefined
  private mounted = false

  constructor(
    parent: Element,
    site: Site,
    struct: Struct,
    params: Readonly<Record<string, Param>>,
    options: ViewOptions = {},
  ) {
    super(parent, site)
    const { content, reuseId } = options
    const { decorators } = struct
    this.struct = struct
    this.owner = viewAround(parent)
    this.spareKey =
      decorators.Reusable || decorators.ReusableV2 ? `${struct.file} ${struct.name} ${reuseId}` : undefined
    const spare = this.owner?.spares?.get(this.spareKey ?? '')?.pop()
    this.view = spare ?? (new struct.type() as LifeCycle)
    giveMembers(this.view, this.world, this.serial)
    this.appStorage = this.world.once(storagesOf).app
    this.localStorage = this.storageFrom(options.storage) ?? this.owner?.localStorage ?? new Storage()

    for (const name of Object.keys(params)) this.checkPassed(name)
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
    this.world.scheduler.defer(() => this.mount(spare !== undefined))
  }

  private checkPassed(name: string): void {
    const { fields: declared, name: structName } = this.struct
    // `value: this.x!!` passes `$value` whether or not the struct takes it.
    if (name.startsWith('$') || declared.some((field) => field.name === name)) return
    const hint = didYouMean(
      name,
      declared.map((field) => field.name),
    )
    this.world.reporter.warn('unknown-field', `${structName} has no field '${name}'.${hint}`, this.site())
  }

  private storageFrom(given: unknown): Storage | undefined {
    const [entry] = this.owner ? [] : (this.struct.decorators.Entry?.() ?? [])
    const shared = fields(entry).useSharedStorage ? this.world.once(storagesOf).shared : undefined
    return [given, entry, shared, fields(entry).storage].find((candidate) => candidate instanceof Storage)
  }

  /** A reused component keeps its state, and its UI is built again from that. */
  private mount(reused: boolean): void {
    if (this.disposed) return
    const { struct, view, world } = this
    world.scheduler.running = this.site
    for (const described of [struct, ...struct.methods]) {
      for (const name of Object.keys(described.decorators)) if (!UNDERSTOOD.has(name)) this.unsupported(described, name)
    }
    world.scheduler.phase(() => {
      outsideBuild(() => {
        initialiseFields(struct, this, reused)
        this.mounted = true
        if (!reused) view.aboutToAppear?.()
        else
          view.aboutToReuse?.(Object.fromEntries(Object.entries(this.params).map(([name, [read]]) => [name, read()])))
      })
      buildInto(this.holderOfContent(), () => view.build())
      if (!reused) view.onDidBuild?.()
    })
  }

  /** A component that lays its children out itself has a node around them. */
  private holderOfContent(): Element {
    const { view, struct, world } = this
    for (const name of ['onMeasure', 'onLayout'].filter((outdated) => outdated in struct.type.prototype))
      world.reporter.warn('unsupported-value', `${name}() is not supported yet.`, this.locate(struct))
    if (!view.onMeasureSize && !view.onPlaceChildren) return this
    const holder = new NodeElement(this, this.site, nodeTypeOf(CustomLayout.name), () => {})
    const { local } = holder.node as CustomLayoutNode
    local.view = view
    return holder
  }

  update(): void {}

  override dispose(): void {
    const { owner, spareKey, view } = this
    if (this.mounted && spareKey !== undefined && owner && !owner.disposed) {
      view.aboutToRecycle?.()
      owner.spares ??= new Map()
      const alike = owner.spares.get(spareKey) ?? []
      alike.push(view)
      owner.spares.set(spareKey, alike)
    } else if (this.mounted) view.aboutToDisappear?.()
    for (const cleanUp of this.cleanUps) cleanUp()
    super.dispose()
    for (const spare of [...(this.spares?.values() ?? [])].flat()) spare.aboutToDisappear?.()
  }

  readonly follow: Follow = (read, afterwards) => this.onDispose(this.world.scheduler.follow(this, read, afterwards))

  onDispose(cleanUp: () => void): void {
    this.cleanUps.push(cleanUp)
  }

  provide(name: string, variable: Variable): void {
    this.provided ??= new Map()
    this.provided.set(name, variable)
  }

  consume(name: string): Variable | undefined {
    return this.owner?.provided?.get(name) ?? this.owner?.consume(name)
  }

  fail(at: Described, code: string, message: string): never {
    throw pageError(code, message, this.locate(at))
  }

  refuse(code: string, message: string): never {
    throw pageError(code, message, this.site())
  }

  unsupported(at: Described, decorator: string): void {
    this.world.reporter.warn('unsupported-decorator', `@${decorator} is not supported yet.`, this.locate(at))
  }

  private locate({ line, column }: Described): SourceLocation {
    return { file: this.struct.file, line, column }
  }
}

/** The custom component that `element` is, or is part of. */
function viewAround(element: Element | undefined): ViewElement | undefined {
  let found = element
  while (found && !(found instanceof ViewElement)) found = found.parent
  return found
}
