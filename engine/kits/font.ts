import { fields, isResource, UsageError } from '../../core/index.ts'
import type { World } from '../page/world.ts'
import { resourcesOf } from '../project/resources/index.ts'
import type { Node } from '../tree/node.ts'
import type { Kit } from './define.ts'
import { withMissingMembers } from './inert.ts'

/** Text is shaped again when it is measured, since the fonts have a new revision. */
function layOutAgain(node: Node): void {
  node.invalidate('layout')
  for (const child of node.children) layOutAgain(child)
}

/** The device throws nothing for a font that it cannot use, and goes on with the default. */
function registerFont(world: World, options: unknown): void {
  const { familyName, familySrc } = fields(options)
  const resources = resourcesOf(world)
  const name = isResource(familyName) ? resources.resolve(familyName) : familyName
  const hasSource = typeof familySrc === 'string' || isResource(familySrc)
  if (typeof name !== 'string' || name === '' || !hasSource) {
    world.reporter.warn('bad-font', 'registerFont needs a familyName and a familySrc, and does nothing without them.')
    return
  }
  const data = resources.bytes(familySrc)
  try {
    const label = isResource(familySrc) ? String(familySrc.params[0]) : familySrc
    if (data && world.fonts.add(data, label, name)) layOutAgain(world.root.node)
  } catch (error) {
    if (!(error instanceof UsageError)) throw error
    world.reporter.warn('bad-font', error.message)
  }
}

function fontOf(world: World): object {
  return { registerFont: (options: unknown) => registerFont(world, options) }
}

/** A page's own fonts. */
export const font: Kit = {
  modules: [{ specifiers: ['@ohos.font'], kit: '@kit.ArkUI', name: 'font', members: fontOf }],
  uiContext: {
    getFont(world) {
      const members = withMissingMembers(world, 'Font', fontOf(world))
      return () => members
    },
  },
}
