/** What `TabContent.tabBar` takes. */

import { fields, isObject, isResource } from '../../../core/index.ts'
import { type Builder, builder } from '../../attributes/builder.ts'
import type { Parser } from '../../attributes/declare.ts'
import type { ResourceStr } from '../../attributes/values.ts'

/** Values are as the page gave them: the parts of the tab parse them. */
export interface Tab {
  readonly kind: 'plain' | 'sub' | 'bottom'
  readonly builder?: Builder | undefined
  readonly options: Readonly<Record<string, unknown>>
}

class TabBarStyle {
  readonly $options: Record<string, unknown> = {}

  labelStyle(value: unknown): this {
    return this.$set('labelStyle', value)
  }

  padding(value: unknown): this {
    return this.$set('padding', value)
  }

  id(value: unknown): this {
    return this.$set('id', value)
  }

  protected $set(name: string, value: unknown): this {
    this.$options[name] = value
    return this
  }
}

export class SubTabBarStyle extends TabBarStyle {
  constructor(text: unknown) {
    super()
    this.$set('text', text)
  }

  static of(text: unknown): SubTabBarStyle {
    return new SubTabBarStyle(text)
  }

  indicator(value: unknown): this {
    return this.$set('indicator', value)
  }

  selectedMode(value: unknown): this {
    return this.$set('selectedMode', value)
  }

  board(value: unknown): this {
    return this.$set('board', value)
  }
}

export class BottomTabBarStyle extends TabBarStyle {
  constructor(icon: unknown, text: unknown) {
    super()
    this.$set('icon', icon).$set('text', text)
  }

  static of(icon: unknown, text: unknown): BottomTabBarStyle {
    return new BottomTabBarStyle(icon, text)
  }

  layoutMode(value: unknown): this {
    return this.$set('layoutMode', value)
  }

  verticalAlign(value: unknown): this {
    return this.$set('verticalAlign', value)
  }

  symmetricExtensible(value: unknown): this {
    return this.$set('symmetricExtensible', value)
  }

  iconStyle(value: unknown): this {
    return this.$set('iconStyle', value)
  }
}

export const NO_TAB: Tab = { kind: 'plain', options: {} }

export const tab: Parser<ResourceStr | { icon?: ResourceStr; text?: ResourceStr }, Tab> = (raw, context) => {
  if (typeof raw === 'string' || isResource(raw)) return { kind: 'plain', options: { text: raw } }
  const content = builder(raw, context) ?? builder(fields(raw).builder, context)
  if (content) return { kind: 'plain', builder: content, options: {} }
  if (!(raw instanceof TabBarStyle))
    return { kind: 'plain', options: { icon: fields(raw).icon, text: fields(raw).text } }

  const options = { ...raw.$options }
  if (isObject(options.icon) && 'normal' in options.icon) {
    context.unsupported('A TabBarSymbol')
    options.icon = undefined
  }
  if (options.symmetricExtensible === true) context.unsupported('BottomTabBarStyle.symmetricExtensible')
  return { kind: raw instanceof SubTabBarStyle ? 'sub' : 'bottom', options }
}
