/** The configuration file of `arkshot test`. This is format 1: later releases only add to it. */
import type { Size } from '../../core/index.ts'
import type { SceneOptions } from '../../engine/index.ts'
import type { GoldenKind } from '../outcome.ts'
import type { CompareOptions } from '../request.ts'

export type ConfigOptions = Pick<
  SceneOptions,
  | 'size'
  | 'density'
  | 'background'
  | 'dark'
  | 'locale'
  | 'fontScale'
  | 'fonts'
  | 'seed'
  | 'strict'
  | 'fullHeight'
  | 'mocks'
  | 'urls'
  | 'storage'
  | 'params'
  | 'allowRead'
  | 'limits'
>

/** Each scene has a golden for every combination of these values. */
export interface ConfigMatrix {
  /** In vp. */
  readonly size?: readonly Size[] | undefined
  readonly density?: readonly number[] | undefined
  readonly dark?: readonly boolean[] | undefined
  readonly locale?: readonly string[] | undefined
  readonly fontScale?: readonly number[] | undefined
}

export interface Scenario extends CompareOptions {
  /** The files that it is for: paths, folders or globs, from the configuration's folder. */
  readonly scene: string | readonly string[]
  /** With a name it adds a golden. Without, it takes the place of the scene's plain one. */
  readonly name?: string | undefined
  /** The `@Preview` struct that it is for. By default the file's page, or else its first preview. */
  readonly struct?: string | undefined
  /** As the command line writes them, such as `'click Play'`. */
  readonly steps?: readonly string[] | undefined
  /** `still` by default. */
  readonly kind?: GoldenKind | undefined
  /** For a still or a tree: ms after the last step. By default, once finite animations have ended. */
  readonly at?: number | undefined
  /** For an animation: its length in ms. By default it runs through the steps and until the page settles. */
  readonly duration?: number | undefined
  /** For an animation: frames a second. */
  readonly fps?: number | undefined
  /** `'#id'`: only this component. */
  readonly node?: string | undefined
  /** These come before all others. One that is also in the matrix takes the place of its list. */
  readonly options?: ConfigOptions | undefined
  /** Takes the place of the configuration's matrix; `{}` gives one golden. */
  readonly matrix?: ConfigMatrix | undefined
}

/** Paths start at the folder of the configuration file. */
export interface Config extends CompareOptions {
  /** The format of this file. */
  readonly format?: 1 | undefined
  /** The paths, folders or globs that are searched for scenes. By default, all. */
  readonly include?: readonly string[] | undefined
  readonly exclude?: readonly string[] | undefined
  /** The folder of goldens; `goldens` by default. */
  readonly goldens?: string | undefined
  /** Where a run leaves its results; `arkshot-results` by default. */
  readonly results?: string | undefined
  /** For every scene. The command line, a `@Preview` and the matrix come before them. */
  readonly options?: ConfigOptions | undefined
  readonly matrix?: ConfigMatrix | undefined
  readonly scenarios?: readonly Scenario[] | undefined
  /** The real time in ms that one golden may take. */
  readonly timeout?: number | undefined
  /** How many processes render at once; by default, one for each core. */
  readonly workers?: number | undefined
}

/** Gives a configuration its type. */
export function defineConfig(config: Config): Config {
  return config
}
