import type { ConsoleMessage } from '../page/settings.ts'
import type { World } from '../page/world.ts'
import type { Kit } from './define.ts'

const PLACEHOLDER = /%(?:\{(?:public|private)\})?[sdioO]/g

/** Private arguments are shown too, as on a device in debug mode. */
function logger(world: World, level: ConsoleMessage['level']) {
  return (_domain: number, tag: string, format: unknown, ...args: unknown[]): void => {
    const show = (value: unknown): string =>
      Array.isArray(value) && value.length === 1 ? show(value[0]) : String(value)
    const text = String(format).replace(PLACEHOLDER, (placeholder) =>
      args.length > 0 ? show(args.shift()) : placeholder,
    )
    world.reporter.console({ level, text: `${tag}: ${text}` })
  }
}

export const hilog: Kit = {
  modules: [
    {
      specifiers: ['@ohos.hilog'],
      kit: '@kit.PerformanceAnalysisKit',
      name: 'hilog',
      members: (world) => ({
        LogLevel: { DEBUG: 3, INFO: 4, WARN: 5, ERROR: 6, FATAL: 7 },
        debug: logger(world, 'debug'),
        info: logger(world, 'info'),
        warn: logger(world, 'warn'),
        error: logger(world, 'error'),
        fatal: logger(world, 'error'),
        isLoggable: () => true,
        setMinLogLevel() {},
      }),
    },
  ],
}
