import {
  type Argb,
  BLACK,
  type Diagnostic,
  didYouMean,
  grouped,
  type Limits,
  limitMessage,
  parseColor,
  resolveLimits,
  type Size,
  TRANSPARENT,
  UsageError,
  WHITE,
} from '../../core/index.ts'
import type { Mock } from '../project/mocks.ts'
import {
  readAllowReadOption,
  readMocksOption,
  readParamsOption,
  readStorageOption,
  readUrlsOption,
} from './app-options.ts'
import { type FontFile, readFontOption } from './font-option.ts'

/** A line that the page wrote with `console`. */
export interface ConsoleMessage {
  readonly level: 'debug' | 'info' | 'warn' | 'error'
  readonly text: string
}

/** How `open` shows a page. */
export interface SceneOptions {
  /** Which struct of an `.ets` file to show, by name. By default its `@Entry`, or else its first `@Preview`. */
  struct?: string | undefined
  /** The window, in vp. 360 × 780 by default. */
  size?: Size | undefined
  /** Makes the window as high as it must be for the page's main vertical scroller to show all its content. */
  fullHeight?: boolean | undefined
  /** Pixels per vp. 3 by default. */
  density?: number | undefined
  /** A colour as ArkUI writes it, or `'transparent'`. White by default, or black with `dark`. */
  background?: string | number | undefined
  dark?: boolean | undefined
  /** A BCP 47 tag. `en-US` by default. */
  locale?: string | undefined
  /** The user's font size setting: vp per fp. 1 by default. */
  fontScale?: number | undefined
  /** Font files to add. Each is a path, `NAME=PATH` or `{ name, file }`; without a name, a font goes by its own. */
  fonts?: readonly (string | URL | { name?: string | undefined; file: string | URL })[] | undefined
  /** Stand-ins for system modules, packages and files, by name or path. Each is its exports, or a file that has them. */
  mocks?: Readonly<Record<string, object | string>> | undefined
  /** The file that stands for each `http` or `https` URL, exactly as the page writes it. Nothing is ever fetched. */
  urls?: Readonly<Record<string, string | URL>> | undefined
  /** What `AppStorage` holds when the app starts. */
  storage?: Readonly<Record<string, unknown>> | undefined
  /** What `router.getParams()` gives on the first page. */
  params?: object | undefined
  /** Folders outside the project from which the page may read images, fonts and raw files. */
  allowRead?: readonly (string | URL)[] | undefined
  /** Raises or lowers limits, such as `{ nodes: 500_000 }`. */
  limits?: { readonly [Name in keyof Limits]?: number | undefined } | undefined
  /** Seeds `Math.random`. */
  seed?: number | undefined
  /** Makes any warning an error. */
  strict?: boolean | undefined
  /** Hears each warning. By default warnings are printed to standard error. */
  onWarning?: ((warning: Diagnostic) => void) | undefined
  /** Hears the page's `console`. By default it is printed to standard error. */
  onConsole?: ((message: ConsoleMessage) => void) | undefined
  /** @internal Hears of each module, resource and font that the page reads, even if it then fails. */
  onRead?: ((file: string) => void) | undefined
}

/** `SceneOptions`, checked and complete. */
export interface Settings extends Pick<SceneOptions, 'struct' | 'onWarning' | 'onConsole'> {
  readonly onRead: ((file: string) => void) | undefined
  readonly size: Size
  readonly sizePx: Size
  /** With it, `size` and `sizePx` grow between steps. */
  readonly fullHeight: boolean
  readonly density: number
  readonly background: Argb
  readonly dark: boolean
  readonly locale: string
  readonly fontScale: number
  readonly fonts: readonly FontFile[]
  readonly mocks: ReadonlyMap<string, Mock>
  readonly urls: ReadonlyMap<string, string>
  readonly storage: ReadonlyMap<string, unknown>
  /** As JSON. */
  readonly params: string | undefined
  /** Absolute real paths. */
  readonly allowRead: readonly string[]
  readonly limits: Limits
  readonly seed: number
  readonly strict: boolean
}

export const OPTION_NAMES: readonly (keyof SceneOptions)[] = [
  'struct',
  'size',
  'fullHeight',
  'density',
  'background',
  'dark',
  'locale',
  'fontScale',
  'fonts',
  'mocks',
  'urls',
  'storage',
  'params',
  'allowRead',
  'limits',
  'seed',
  'strict',
  'onWarning',
  'onConsole',
  'onRead',
]

/** Up to here the 32-bit floats of Skia place an edge to a sixteenth of a pixel. */
const MAX_PICTURE_SIDE_PX = 1_000_000

export function checkOptionNames(options: object, known: readonly string[]): void {
  for (const name of Object.keys(options)) {
    if (!known.includes(name)) throw new UsageError(`There is no option '${name}'.${didYouMean(name, known)}`)
  }
}

export function positive(name: string, value: unknown): number {
  if (typeof value === 'number' && Number.isFinite(value) && value > 0) return value
  throw new UsageError(`${name} must be a number above 0, not ${String(value)}.`)
}

/** Why a picture is too large, if it is. `lead` is a subject and its verb. */
export function pictureExcess(limits: Limits, { width, height }: Size, lead: string): string | undefined {
  const what = `${lead} a picture of ${width} × ${height} px.`
  if (Math.max(width, height) > MAX_PICTURE_SIDE_PX) {
    return `${what} A side can be at most ${grouped(MAX_PICTURE_SIDE_PX)} px, and that limit cannot be raised.`
  }
  return width * height > limits.pixels ? limitMessage(limits, 'pixels', { what, met: width * height }) : undefined
}

export function resolveSettings(options: SceneOptions): Settings {
  checkOptionNames(options, OPTION_NAMES)
  const { size = { width: 360, height: 780 }, dark = false, seed = 1, strict = false, onWarning, onConsole } = options
  const density = positive('The density', options.density ?? 3)
  const side = (name: string, vp: unknown): number => Math.max(1, Math.round(positive(name, vp) * density))
  const sizePx = { width: side('The width', size.width), height: side('The height', size.height) }
  const limits = resolveLimits(options.limits)
  const excess = pictureExcess(limits, sizePx, 'The size and the density make')
  if (excess) throw new UsageError(excess)
  if (!Number.isSafeInteger(seed)) throw new UsageError(`The seed must be a whole number, not ${seed}.`)
  const fonts = readFontOption(options.fonts)
  for (const { path } of fonts) options.onRead?.(path)
  return {
    struct: options.struct,
    size,
    sizePx,
    fullHeight: options.fullHeight === true,
    density,
    background: resolveBackground(options.background ?? (dark ? BLACK : WHITE)),
    dark,
    locale: options.locale === undefined ? 'en-US' : resolveLocale(options.locale),
    fontScale: positive('The font scale', options.fontScale ?? 1),
    fonts,
    mocks: readMocksOption(options.mocks),
    urls: readUrlsOption(options.urls),
    storage: readStorageOption(options.storage),
    params: readParamsOption(options.params),
    allowRead: readAllowReadOption(options.allowRead),
    limits,
    seed,
    strict,
    onWarning,
    onConsole,
    onRead: options.onRead,
  }
}

function resolveBackground(raw: string | number): Argb {
  const color = raw === 'transparent' ? TRANSPARENT : parseColor(raw)
  if (color !== undefined) return color
  throw new UsageError(
    `The background '${raw}' is not a colour. Write '#RRGGBB', '#AARRGGBB', 'rgb(…)' or 'transparent'.`,
  )
}

function resolveLocale(tag: string): string {
  try {
    return new Intl.Locale(tag.replaceAll('_', '-')).toString()
  } catch {
    throw new UsageError(`The locale '${tag}' is not a language tag such as en-US or zh-Hans-CN.`)
  }
}
