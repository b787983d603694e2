/** The screen, which is the window and never changes. */
import type { World } from '../page/world.ts'
import { type Kit, promiseOrCallback } from './define.ts'
import { matchesMedia } from './media-condition.ts'

const DOTS_PER_INCH_AT_1 = 160
const Orientation = { PORTRAIT: 0, LANDSCAPE: 1, PORTRAIT_INVERTED: 2, LANDSCAPE_INVERTED: 3 }
const DisplayState = {
  STATE_UNKNOWN: 0,
  STATE_OFF: 1,
  STATE_ON: 2,
  STATE_DOZE: 3,
  STATE_DOZE_SUSPEND: 4,
  STATE_VR: 5,
  STATE_ON_SUSPEND: 6,
}
const FoldStatus = {
  FOLD_STATUS_UNKNOWN: 0,
  FOLD_STATUS_EXPANDED: 1,
  FOLD_STATUS_FOLDED: 2,
  FOLD_STATUS_HALF_FOLDED: 3,
}
const FoldDisplayMode = {
  FOLD_DISPLAY_MODE_UNKNOWN: 0,
  FOLD_DISPLAY_MODE_FULL: 1,
  FOLD_DISPLAY_MODE_MAIN: 2,
  FOLD_DISPLAY_MODE_SUB: 3,
  FOLD_DISPLAY_MODE_COORDINATION: 4,
}

/** The upper bounds of all breakpoints but the last: in vp for the width, and as height over width for the height. */
const WIDTH_BREAKPOINTS = [320, 600, 840, 1440]
const HEIGHT_BREAKPOINTS = [0.8, 1.2]

const never = { on() {}, off() {} }

function screenOf(world: World): object {
  const { sizePx, density } = world.options
  const dpi = density * DOTS_PER_INCH_AT_1
  const none = { left: 0, top: 0, width: 0, height: 0 }
  return {
    ...sizePx,
    ...never,
    id: 0,
    name: 'arkshot',
    alive: true,
    state: DisplayState.STATE_ON,
    refreshRate: 60,
    rotation: 0,
    orientation: sizePx.width > sizePx.height ? Orientation.LANDSCAPE : Orientation.PORTRAIT,
    availableWidth: sizePx.width,
    availableHeight: sizePx.height,
    densityDPI: dpi,
    xDPI: dpi,
    yDPI: dpi,
    densityPixels: density,
    scaledDensity: world.units.fp,
    getCutoutInfo: promiseOrCallback(world, () => ({
      boundingRects: [],
      waterfallDisplayAreaRects: { left: none, top: none, right: none, bottom: none },
    })),
    getAvailableArea: promiseOrCallback(world, () => ({ ...none, ...sizePx })),
  }
}

function mediaQuery(world: World): object {
  const matchMediaSync = (media: string): object => {
    const result = { media, matches: matchesMedia(String(media), world) }
    const listeners = new Set<unknown>()
    return {
      ...result,
      // As on the device, a listener hears the present state soon after it is added.
      on(_type: string, listener: (result: object) => void) {
        listeners.add(listener)
        world.scheduler.post(
          () => listeners.has(listener) && listener({ ...result }),
          () => undefined,
        )
      },
      off: (_type: string, listener?: unknown) => (listener ? listeners.delete(listener) : listeners.clear()),
    }
  }
  return { matchMediaSync }
}

const breakpoint = (bounds: readonly number[], value: number): number => bounds.filter((bound) => value >= bound).length

export const display: Kit = {
  modules: [
    {
      specifiers: ['@ohos.display'],
      kit: '@kit.ArkUI',
      name: 'display',
      members: (world) => ({
        ...never,
        Orientation,
        DisplayState,
        FoldStatus,
        FoldDisplayMode,
        getDefaultDisplaySync: () => screenOf(world),
        getPrimaryDisplaySync: () => screenOf(world),
        getDisplayByIdSync: () => screenOf(world),
        getDefaultDisplay: promiseOrCallback(world, () => screenOf(world)),
        getAllDisplay: promiseOrCallback(world, () => [screenOf(world)]),
        getAllDisplays: promiseOrCallback(world, () => [screenOf(world)]),
        isFoldable: () => false,
        isCaptured: () => false,
        getFoldStatus: () => FoldStatus.FOLD_STATUS_UNKNOWN,
        getFoldDisplayMode: () => FoldDisplayMode.FOLD_DISPLAY_MODE_UNKNOWN,
      }),
    },
    { specifiers: ['@ohos.mediaquery'], kit: '@kit.ArkUI', name: 'mediaquery', members: mediaQuery },
    {
      specifiers: ['@ohos.deviceInfo'],
      kit: '@kit.BasicServicesKit',
      name: 'deviceInfo',
      members: ({ apiVersion }) => ({
        deviceType: 'phone',
        brand: 'arkshot',
        productModel: 'arkshot',
        osFullName: 'OpenHarmony',
        sdkApiVersion: Math.max(18, apiVersion),
      }),
    },
  ],
  uiContext: {
    getMediaQuery: (world) => () => world.once(mediaQuery),
    getWindowWidthBreakpoint:
      ({ options }) =>
      () =>
        breakpoint(WIDTH_BREAKPOINTS, options.size.width),
    getWindowHeightBreakpoint:
      ({ options }) =>
      () =>
        breakpoint(HEIGHT_BREAKPOINTS, options.size.height / options.size.width),
  },
}
