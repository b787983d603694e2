/** The app's one window. It fills the screen, which has no bars and no cut-out. */
import { parameterError, parseColor } from '../../core/index.ts'
import { promiseOrCallback } from '../kits/define.ts'
import { withMissingMembers } from '../kits/inert.ts'
import type { World } from '../page/world.ts'
import { loadContent } from './content.ts'

/** Like `promiseOrCallback`, but on success the window's callbacks get an error whose code is 0. */
export function windowCall<Args extends unknown[]>(
  world: World,
  call: (...args: Args) => unknown,
): (...args: unknown[]) => unknown {
  const both = promiseOrCallback(world, call)
  return (...args) => {
    const callback = args.at(-1)
    if (typeof callback !== 'function') return both(...args)
    return both(...args.slice(0, -1), (error: unknown, result: unknown) => callback(error ?? { code: 0 }, result))
  }
}

export function contentLoaders(world: World): Record<'loadContent' | 'loadContentByName', unknown> {
  return {
    loadContent: windowCall(world, (url, storage) => loadContent(world, 'byUrl', url, storage)),
    loadContentByName: windowCall(world, (name, storage) => loadContent(world, 'byName', name, storage)),
  }
}

/** They concern the system's bars, the screen's power or other windows. */
const WITHOUT_EFFECT = `show showWindow setWindowSystemBarEnable setSystemBarEnable setSpecificSystemBarEnabled
  setStatusBarColor setWindowColorSpace setColorSpace setGestureBackEnabled setSystemAvoidAreaEnabled setSnapshotSkip
  setWindowDecorVisible setWindowDecorHeight setWindowTitle setWindowLimits setWaterMarkFlag maximize
  keepKeyboardOnFocus`.split(/\s+/)

/** Those that only `getWindowProperties` shows. Each has an older name without `Window`. */
const PROPERTY_SETTERS = {
  setWindowLayoutFullScreen: 'isLayoutFullScreen',
  setWindowKeepScreenOn: 'isKeepScreenOn',
  setWindowPrivacyMode: 'isPrivacyMode',
  setWindowBrightness: 'brightness',
  setWindowFocusable: 'focusable',
  setFullScreen: 'isFullScreen',
}

/** The values of `window.Orientation` that allow one shape only. */
const PORTRAIT = [1, 3, 6, 9, 13, 15]
const LANDSCAPE = [2, 4, 7, 10, 14, 16]

const FULL_SCREEN = 1

const emptyRect = (): object => ({ left: 0, top: 0, width: 0, height: 0 })

function avoidArea(): object {
  const [leftRect, topRect, rightRect, bottomRect] = Array.from({ length: 4 }, emptyRect)
  return { visible: false, leftRect, topRect, rightRect, bottomRect }
}

/** The way to the `UIContext`, which is made of every kit, the window's too. Ask through `world.once`. */
export function uiContextSlotOf(): { get?: () => object } {
  return {}
}

/** Ask through `world.once`. */
export function mainWindowOf(world: World): object {
  const { sizePx, density } = world.options
  const rect = (): object => ({ left: 0, top: 0, ...sizePx })
  const properties: Record<string, unknown> = {
    id: 1,
    displayId: 0,
    type: 1,
    isFullScreen: false,
    isLayoutFullScreen: false,
    focusable: true,
    touchable: true,
    brightness: -1,
    isKeepScreenOn: false,
    isPrivacyMode: false,
    isTransparent: false,
  }
  const barProperties = {}
  let orientation = 0

  const getWindowProperties = (): object => ({ ...properties, windowRect: rect(), drawableRect: rect() })
  const setWindowBackgroundColor = (raw: unknown): void => {
    const color = parseColor(Reflect.get(Object(raw), 'color') ?? raw)
    if (color === undefined) throw parameterError("Parameter error. A window's colour is '#RRGGBB' or '#AARRGGBB'.")
    world.root.node.set('backgroundColor', color)
  }
  const setBarProperties = windowCall(world, (given: object) => void Object.assign(barProperties, given))
  const setters = Object.entries(PROPERTY_SETTERS).flatMap(([name, property]) => {
    const set = windowCall(world, (value: unknown) => void Object.assign(properties, { [property]: value }))
    return [name, name.replace('Window', '')].map((each) => [each, set])
  })
  const loaders = contentLoaders(world)

  return withMissingMembers(world, 'Window', {
    ...Object.fromEntries([...WITHOUT_EFFECT.map((name) => [name, windowCall(world, () => {})]), ...setters]),
    ...loaders,
    setUIContent: loaders.loadContent,
    getUIContext: () => world.once(uiContextSlotOf).get?.(),
    getWindowProperties,
    getProperties: windowCall(world, getWindowProperties),
    getGlobalRect: rect,
    getWindowDensityInfo: () => ({ systemDensity: density, defaultDensity: density, customDensity: density }),
    getWindowAvoidArea: avoidArea,
    getAvoidArea: windowCall(world, avoidArea),
    setWindowBackgroundColor,
    setBackgroundColor: windowCall(world, setWindowBackgroundColor),
    setWindowSystemBarProperties: setBarProperties,
    setSystemBarProperties: setBarProperties,
    getWindowSystemBarProperties: () => ({ ...barProperties }),
    setImmersiveModeEnabledState: (on: unknown) => void Object.assign(properties, { isLayoutFullScreen: on }),
    getImmersiveModeEnabledState: () => properties.isLayoutFullScreen,
    setPreferredOrientation: windowCall(world, (wanted: number) => {
      orientation = wanted
      if (!(sizePx.width > sizePx.height ? PORTRAIT : LANDSCAPE).includes(wanted)) return
      const message = "The app asks for the other orientation, but the window does not turn. Use the option 'size'."
      world.reporter.warn('unsupported-api', message)
    }),
    getPreferredOrientation: () => orientation,
    getWindowStatus: () => FULL_SCREEN,
    getWindowDecorHeight: () => 0,
    isWindowShowing: () => true,
    isShowing: windowCall(world, () => true),
    isFocused: () => true,
    // Its size, its avoid areas and the keyboard never change.
    on() {},
    off() {},
  })
}
