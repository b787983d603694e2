/** What a module's `module.json5`, or its `config.json` in the older FA model, says. */
import { basename, dirname, join } from 'node:path'
import { fields } from '../../core/index.ts'
import { findFile, isFile } from './resolve.ts'

export type Config = Readonly<Record<string, unknown>>

/** Reads a configuration file. One that is missing or cannot be understood is empty. */
export type ReadConfig = (file: string) => Config

interface AbilityConfig {
  readonly name: string
  readonly file: string
}

/** One set of a module's sources: `src/main` or `src/ohosTest`. All paths are absolute. */
export interface AppModule {
  readonly name: string
  /** `entry`, `feature`, `har` or `shared`. */
  readonly type: string
  /** Where its `oh-package.json5` is. */
  readonly folder: string
  /** Where its configuration and its `resources` are. */
  readonly sources: string
  /** What the URLs of its pages are relative to. */
  readonly pageRoot: string
  /** URLs, such as `pages/Index`. */
  readonly pages: readonly string[]
  /** The width of the screen in lpx; with `auto`, an lpx is a vp. */
  readonly designWidth: number | 'auto' | undefined
  /** Its `AbilityStage`, or `app.ets` in the FA model. */
  readonly stageFile: string | undefined
  /** The one that the launcher starts. */
  readonly ability: AbilityConfig | undefined
}

const CONFIG_NAMES = ['module.json5', 'module.json']
const HOME_ACTIONS = ['action.system.home', 'ohos.want.action.home']

export const textOf = (value: unknown): string | undefined => (typeof value === 'string' && value ? value : undefined)
export const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : [])

/** The module whose configuration is in the folder `sources`, if there is one. */
export function readModule(sources: string, read: ReadConfig): AppModule | undefined {
  const inSrc = basename(dirname(sources)) === 'src'
  const folder = inSrc ? dirname(dirname(sources)) : sources
  const file = CONFIG_NAMES.map((name) => join(sources, name)).find(isFile)
  if (file) return stageModule(fields(read(file).module), folder, sources, read)
  // The name is too common to be taken for a module's anywhere else.
  const config = inSrc ? read(join(sources, 'config.json')).module : undefined
  return config ? faModule(fields(config), folder, sources) : undefined
}

function stageModule(config: Config, folder: string, sources: string, read: ReadConfig): AppModule {
  const sourceOf = ({ srcEntry, srcEntrance }: Config): string | undefined => {
    const path = textOf(srcEntry ?? srcEntrance)
    return path && (findFile(join(sources, path.replace(/\.e?ts$/, ''))) ?? join(sources, path))
  }
  const profileName = textOf(config.pages)?.replace('$profile:', '') ?? 'main_pages'
  const profile = read(join(sources, 'resources', 'base', 'profile', `${profileName}.json`))
  const ability = launcherOf(listOf(config.abilities).map(fields), config.mainElement)
  const file = ability && sourceOf(ability)
  return {
    name: textOf(config.name) ?? basename(folder),
    type: textOf(config.type) ?? 'entry',
    folder,
    sources,
    pageRoot: join(sources, 'ets'),
    pages: listOf(profile.src).flatMap((page) => textOf(page) ?? textOf(fields(page).name) ?? []),
    designWidth: designWidthOf(fields(profile.window)),
    stageFile: sourceOf(config),
    ability: file ? { name: textOf(ability.name) ?? 'EntryAbility', file } : undefined,
  }
}

function faModule(config: Config, folder: string, sources: string): AppModule {
  const ability = launcherOf(listOf(config.abilities).map(fields), config.mainAbility)
  const all = listOf(config.js).map(fields)
  const ui = all.find(({ name }) => name === ability?.name || name === ability?.srcPath) ?? all[0] ?? {}
  const pageRoot = join(sources, 'ets', textOf(ability?.srcPath) ?? textOf(ui.name)?.replace(/^\./, '') ?? 'default')
  const { moduleName, moduleType } = fields(config.distro)
  return {
    name: textOf(moduleName) ?? basename(folder),
    type: textOf(moduleType) ?? 'entry',
    folder,
    sources,
    pageRoot,
    pages: listOf(ui.pages).flatMap((page) => textOf(page) ?? []),
    designWidth: designWidthOf(fields(ui.window)),
    stageFile: findFile(join(pageRoot, 'app')),
    ability: undefined,
  }
}

function launcherOf(abilities: readonly Config[], mainName: unknown): Config | undefined {
  const isHome = ({ skills }: Config): boolean =>
    listOf(skills).some((skill) => listOf(fields(skill).actions).some((each) => HOME_ACTIONS.includes(String(each))))
  return abilities.find(({ name }) => name === mainName) ?? abilities.find(isHome) ?? abilities[0]
}

function designWidthOf({ designWidth, autoDesignWidth }: Config): AppModule['designWidth'] {
  if (autoDesignWidth === true) return 'auto'
  return typeof designWidth === 'number' && designWidth > 0 ? designWidth : undefined
}
