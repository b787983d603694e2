import { preferLanguage } from '../app/language.ts'
import { isRightToLeft } from '../attributes/direction.ts'
import type { World } from '../page/world.ts'
import type { Kit } from './define.ts'
import { withMissingMembers } from './inert.ts'

/** The system's language is the `locale` option, whatever the app comes to prefer. */
function i18nOf(world: World): object {
  const { baseName, language, script, region = '' } = new Intl.Locale(world.systemLocale).maximize()
  const systemLanguage = language === 'zh' ? `zh-${script}` : world.systemLocale
  const system = {
    getSystemLanguage: () => systemLanguage,
    getSystemRegion: () => region,
    getSystemLocale: () => (script === 'Latn' ? `${language}-${region}` : baseName),
    getPreferredLanguageList: () => world.JSON.parse(JSON.stringify([systemLanguage])),
    getFirstPreferredLanguage: () => systemLanguage,
    getAppPreferredLanguage: () => world.options.locale,
    is24HourClock: () => !new Intl.DateTimeFormat(baseName, { hour: 'numeric' }).resolvedOptions().hour12,
  }
  const setAppPreferredLanguage = (tag: unknown): void =>
    preferLanguage(world, 'setAppPreferredLanguage', tag === 'default' ? world.systemLocale : tag)
  return {
    // Before API 9 the getters were members of the module itself.
    ...system,
    System: withMissingMembers(world, 'i18n.System', { ...system, setAppPreferredLanguage }),
    isRTL: (tag: unknown) => isRightToLeft('Auto', String(tag)),
  }
}

export const i18n: Kit = {
  modules: [{ specifiers: ['@ohos.i18n'], kit: '@kit.LocalizationKit', name: 'i18n', members: i18nOf }],
}
