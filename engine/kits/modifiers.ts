import { catalog } from '../../core/index.ts'
import type { World } from '../page/world.ts'
import { AttributeUpdater, modifierClass } from '../tree/modifiers.ts'
import type { Kit } from './define.ts'
import { defineLazy } from './lazy.ts'

/** `CommonModifier`, a class like it for each component, and `AttributeUpdater`. */
function classes(world: World): object {
  const members = { AttributeUpdater: class extends AttributeUpdater {} }
  const pagesObject: object = Object.getPrototypeOf(world.JSON)
  for (const component of ['Common', ...catalog.components.keys()]) {
    defineLazy(members, `${component}Modifier`, () => {
      const attributes = new Set([...catalog.universalAttributes, ...(catalog.components.get(component) ?? [])])
      return modifierClass(pagesObject, (name) => attributes.has(name))
    })
  }
  return members
}

export const modifiers: Kit = {
  modules: [{ specifiers: ['@ohos.arkui.modifier'], kit: '@kit.ArkUI', members: classes }],
}
