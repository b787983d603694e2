/** The arguments of `@Preview`, as scene options. */
import { realpathSync } from 'node:fs'
import { fields, pageError, resolveLimits, type Size, type SourceLocation } from '../../core/index.ts'
import { App } from '../app/app.ts'
import { readText } from '../project/read-text.ts'
import { isFile } from '../project/resolve.ts'
import { OpenPage } from './page.ts'
import { Reporter } from './reporter.ts'
import { resolveSettings, type SceneOptions } from './settings.ts'
import { surveyFile } from './survey.ts'
import { World } from './world.ts'

/** The previewer's screen, for whatever a `@Preview` leaves out. Its width and height are in px. */
const SCREEN = { width: 1080, height: 2340, dpi: 480 }
/** The screen on which a vp is one px. */
const BASE_DPI = 160

/**
 * `base`, overlaid with what the `@Preview` of a struct (by default the `@Entry`) says. The arguments may name
 * constants, so the file is run, in a page of its own that shows nothing.
 */
export async function withPreviewOptions(file: string, base: SceneOptions): Promise<SceneOptions> {
  const page = new OpenPage(new World(resolveSettings({ ...base, strict: false, onWarning() {}, onConsole() {} })))
  try {
    return await page.act(async () => {
      const path = realpathSync(file)
      const app = new App(page, path)
      await app.launch()
      const struct = app.loader
        .load(path)
        .structs.find(({ name, decorators }) =>
          base.struct === undefined ? 'Entry' in decorators : name === base.struct,
        )
      const location = { file: path, line: struct?.line ?? 1, column: struct?.column ?? 1 }
      return overlay(base, page.world.options.size, fields(struct?.decorators.Preview?.()[0]), location)
    })
  } finally {
    await page.close()
  }
}

/** `base`, with what it leaves open taken from the `@Preview` of the struct that `open` shows of a scene. */
export async function withOwnPreview(scene: string, base: SceneOptions): Promise<SceneOptions> {
  if (!/\.ets$/i.test(scene) || !isFile(scene)) return base
  const file = realpathSync(scene)
  const limits = resolveLimits(base.limits)
  // Most pages are ruled out without the parser.
  if (!/@Preview\s*\(/.test(readText(file, { limits, onGuess() {} }))) return base
  const { scenes } = surveyFile(file, limits)
  const shown = scenes.find(({ struct }) => struct === undefined) ?? scenes[0]
  if (!shown?.previewOptions) return base
  const own = await withPreviewOptions(file, { ...base, struct: shown.struct })
  const { size = own.size, density = own.density, dark = own.dark, locale = own.locale } = base
  return { ...own, size, density, dark, locale }
}

function overlay(
  base: SceneOptions,
  baseSize: Size,
  params: Readonly<Record<string, unknown>>,
  location: SourceLocation,
): SceneOptions {
  const wrong = (name: string, expected: string): Error =>
    pageError('bad-preview', `The ${name} of a @Preview must be ${expected}, not ${String(params[name])}.`, location)
  const measure = (name: keyof typeof SCREEN): number => {
    const value = params[name] ?? SCREEN[name]
    if (typeof value === 'number' && Number.isFinite(value) && value > 0) return value
    throw wrong(name, 'a number above 0')
  }
  const is = (name: string, yes: string, no: string): boolean | undefined => {
    if (params[name] === undefined) return undefined
    const word = String(params[name]).toLowerCase()
    if (word === yes || word === no) return word === yes
    throw wrong(name, `'${no}' or '${yes}'`)
  }
  if (params.roundScreen === true) {
    const message = 'The roundScreen of a @Preview is not supported yet: the picture has corners.'
    if (base.strict) throw pageError('unsupported-value', message, location)
    new Reporter(resolveSettings({ onWarning: base.onWarning }), () => location).warn('unsupported-value', message)
  }

  const density = measure('dpi') / BASE_DPI
  const ownScreen = Object.keys(SCREEN).some((name) => params[name] !== undefined)
  const { width, height } = ownScreen
    ? { width: measure('width') / density, height: measure('height') / density }
    : baseSize
  const turned = is('orientation', 'landscape', 'portrait') && width < height
  return {
    ...base,
    size: turned ? { width: height, height: width } : { width, height },
    density: ownScreen ? density : base.density,
    dark: is('colorMode', 'dark', 'light') ?? base.dark,
    locale: params.locale === undefined ? base.locale : String(params.locale),
  }
}
