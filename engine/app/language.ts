import { businessError } from '../../core/index.ts'
import type { World } from '../page/world.ts'
import { resourcesOf } from '../project/resources/index.ts'
import { pageStackOf } from './page-stack.ts'

function localeOf(tag: unknown): Intl.Locale {
  try {
    return new Intl.Locale(String(tag).replaceAll('_', '-'))
  } catch {
    throw businessError(890001, `Invalid parameter. '${String(tag)}' is not a language tag.`)
  }
}

/**
 * An app's own choice of language. Made while the app starts, it picks the resources and the direction of every page.
 * A page that is already built keeps its own, and `call` is named in a warning.
 */
export function preferLanguage(world: World, call: string, tag: unknown): void {
  const wanted = localeOf(tag)
  if (!pageStackOf(world).top) {
    Object.assign(world.options, { locale: wanted.toString() })
    resourcesOf(world).forget()
  } else if (wanted.language !== localeOf(world.options.locale).language) {
    world.reporter.warn('unsupported-api', `${call} cannot change an open page. Use the option 'locale'.`)
  }
}
