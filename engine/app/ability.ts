/** The life cycle of a module's `AbilityStage` and of its entry ability. */
import { displayPath, nextTurn, pageError } from '../../core/index.ts'
import type { World } from '../page/world.ts'
import type { Loader } from '../project/loader.ts'
import type { AppModule } from '../project/module-config.ts'
import { projectOf } from '../project/project.ts'
import { isFile } from '../project/resolve.ts'
import { abilityContextOf, stageContextOf } from './context.ts'
import { STAGE_EVENTS, stageListenersOf, windowStageOf } from './window-stage.ts'

type Instance = Record<string, unknown>

const LAUNCH_PARAM = { launchReason: 1, lastExitReason: 2, lastExitMessage: '' }

export class Abilities {
  /** Whether any of it has thrown. */
  failed = false
  private readonly world: World
  private readonly loader: Loader
  private stage: Instance | undefined
  private ability: Instance | undefined

  constructor(world: World, loader: Loader) {
    this.world = world
    this.loader = loader
  }

  /** A call that throws warns, and the next is still made. */
  async start(module: AppModule | undefined = projectOf(this.world).module): Promise<void> {
    const { world } = this
    const { bundleName } = projectOf(world)
    if (module?.stageFile) {
      this.stage = this.create(module.stageFile, () => ({ context: world.once(stageContextOf) }))
      await this.call(this.stage, 'onCreate')
    }
    if (!module?.ability) return
    const want = {
      deviceId: '',
      bundleName,
      moduleName: module.name,
      abilityName: module.ability.name,
      uri: '',
      type: '',
      flags: 0,
      action: 'action.system.home',
      entities: ['entity.system.home'],
      parameters: {},
    }
    const members = () => ({ context: world.once(abilityContextOf), launchWant: want, lastRequestWant: want })
    this.ability = this.create(module.ability.file, members)
    await this.call(this.ability, 'onCreate', want, { ...LAUNCH_PARAM })
    await this.call(this.ability, 'onWindowStageCreate', world.once(windowStageOf))
    await this.call(this.ability, 'onForeground')
    for (const event of [STAGE_EVENTS.SHOWN, STAGE_EVENTS.ACTIVE]) {
      for (const listener of [...world.once(stageListenersOf)])
        this.attempt('A listener of the window', () => listener(event))
    }
  }

  stop(): void {
    for (const name of ['onBackground', 'onWindowStageDestroy', 'onDestroy']) void this.call(this.ability, name)
    void this.call(this.stage, 'onDestroy')
  }

  /** In the FA model the default export is the instance itself. */
  private create(file: string, members: () => object): Instance | undefined {
    return this.attempt(`Loading ${displayPath(file)}`, () => {
      if (!isFile(file)) throw pageError('module-not-found', 'There is no such file.')
      const exported = this.loader.load(file).exports.default
      if (exported === undefined) throw pageError('no-ability', 'It has no default export.')
      return typeof exported === 'function' ? Object.assign(Reflect.construct(exported, []), members()) : exported
    })
  }

  private async call(instance: Instance | undefined, name: string, ...args: unknown[]): Promise<void> {
    const method = instance?.[name]
    if (typeof method !== 'function') return
    this.attempt(`The ability's ${name}`, () => method.apply(instance, args))
    await nextTurn()
  }

  private attempt<T>(what: string, run: () => T): T | undefined {
    try {
      return run()
    } catch (thrown) {
      this.failed = true
      this.world.reporter.warnOfThrown('ability-failed', `${what} failed`, thrown)
      return undefined
    }
  }
}
