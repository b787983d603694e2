/** The contexts of the app, its module and its ability. Ask for each through `world.once`. */
import { promiseOrCallback } from '../kits/define.ts'
import { withMissingMembers } from '../kits/inert.ts'
import { resourceManagerOf } from '../kits/resource-manager.ts'
import type { World } from '../page/world.ts'
import { projectOf } from '../project/project.ts'
import { createEventHub } from './event-hub.ts'
import { preferLanguage } from './language.ts'
import { windowStageOf } from './window-stage.ts'

export const COLOR_MODES = { COLOR_MODE_NOT_SET: -1, COLOR_MODE_DARK: 0, COLOR_MODE_LIGHT: 1 } as const

const STORAGE = '/data/storage/el2'
const BASE_DPI = 160

const colorModeOf = (world: World): number => COLOR_MODES[world.options.dark ? 'COLOR_MODE_DARK' : 'COLOR_MODE_LIGHT']

function configurationOf(world: World): object {
  const { locale, size, density, fontScale } = world.options
  return {
    language: locale,
    colorMode: colorModeOf(world),
    direction: Number(size.width > size.height),
    screenDensity: density * BASE_DPI,
    displayId: 0,
    hasPointerDevice: false,
    fontSizeScale: fontScale,
    fontWeightScale: 1,
  }
}

/** The scene's options decide these. A call that agrees with them is quiet. */
function settersOf(world: World): Record<string, (value: unknown) => void> {
  const { fontScale } = world.options
  const setter = (name: string, option: string, agrees: (value: unknown) => boolean) => ({
    [name](value: unknown): void {
      if (agrees(value)) return
      world.reporter.warn('unsupported-api', `${name} cannot change an open page. Use the option '${option}'.`)
    },
  })
  return {
    ...setter('setColorMode', 'dark', (mode) => mode === COLOR_MODES.COLOR_MODE_NOT_SET || mode === colorModeOf(world)),
    setLanguage: (tag) => preferLanguage(world, 'setLanguage', tag),
    ...setter('setFontSizeScale', 'fontScale', (scale) => scale === fontScale),
  }
}

/** The folders are the device's, and nothing is in them. `below` is where a module keeps its own. */
function commonMembers(world: World, below: string): object {
  const { bundleName, app } = projectOf(world)
  const resourceManager = world.once(resourceManagerOf)
  const base = `${STORAGE}/base${below && `/haps${below}`}`
  const application = { name: bundleName, label: app.label, icon: app.icon, debug: true, accessTokenId: 1 }
  return {
    resourceManager,
    applicationInfo: withMissingMembers(world, 'ApplicationInfo', application),
    processName: bundleName,
    area: 1,
    filesDir: `${base}/files`,
    cacheDir: `${base}/cache`,
    tempDir: `${base}/temp`,
    preferencesDir: `${base}/preferences`,
    databaseDir: `${STORAGE}/database${below}`,
    distributedFilesDir: `${STORAGE}/distributedfiles`,
    cloudFileDir: `${STORAGE}/cloud`,
    bundleCodeDir: '/data/storage/el1/bundle',
    resourceDir: '',
    stageMode: true,
    eventHub: createEventHub(),
    getApplicationContext: () => world.once(applicationContextOf),
    createModuleContext: () => world.once(stageContextOf),
  }
}

function moduleMembers(world: World): object {
  const name = projectOf(world).module?.name ?? 'entry'
  return {
    ...commonMembers(world, `/${name}`),
    config: configurationOf(world),
    currentHapModuleInfo: withMissingMembers(world, 'HapModuleInfo', { name }),
  }
}

export function applicationContextOf(world: World): object {
  let listeners = 0
  return withMissingMembers(world, 'ApplicationContext', {
    ...commonMembers(world, ''),
    ...settersOf(world),
    // The environment never changes, and the app stays in the foreground.
    on: () => listeners++,
    off: promiseOrCallback(world, () => {}),
  })
}

export function stageContextOf(world: World): object {
  return withMissingMembers(world, 'AbilityStageContext', moduleMembers(world))
}

/** What `getContext()` gives too. */
export function abilityContextOf(world: World): object {
  const { bundleName, module } = projectOf(world)
  const info = { bundleName, moduleName: module?.name ?? 'entry', name: module?.ability?.name ?? 'EntryAbility' }
  const nothing = promiseOrCallback(world, () => {})
  return withMissingMembers(world, 'Context', {
    ...moduleMembers(world),
    abilityInfo: withMissingMembers(world, 'AbilityInfo', info),
    windowStage: world.once(windowStageOf),
    setColorMode: settersOf(world).setColorMode,
    isTerminating: () => false,
    setMissionLabel: nothing,
    setMissionIcon: nothing,
    setMissionContinueState: nothing,
  })
}
