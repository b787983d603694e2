import { transitionAttributes } from '../motion/transition-effect.ts'
import { attribute, event, noEffect, shorthand } from './declare.ts'
import { string } from './values.ts'

/** Universal attributes of identity and life cycle, and those with no effect. */
export const behaviourAttributes = {
  // A RelativeContainer finds its anchors by it.
  id: attribute({ parse: string, dirties: 'layout' }),
  key: shorthand<[key: string]>((writer, key) => writer.call('id', key)),

  ...transitionAttributes,
  onAttach: event(),
  onAppear: event(),
  onDetach: event(),
  onDisAppear: event(),

  // Accessibility, dragging between apps, system bars and render caching: a headless window has none of them.
  ...noEffect(
    'accessibilityChecked',
    'accessibilityDefaultFocus',
    'accessibilityDescription',
    'accessibilityFocusDrawLevel',
    'accessibilityGroup',
    'accessibilityLevel',
    'accessibilityNextFocusId',
    'accessibilityRole',
    'accessibilityScrollTriggerable',
    'accessibilitySelected',
    'accessibilityText',
    'accessibilityTextHint',
    'accessibilityUseSamePage',
    'accessibilityVirtualNode',
    'onAccessibilityFocus',
    'onAccessibilityHover',
    'allowDrop',
    'draggable',
    'dragPreview',
    'dragPreviewOptions',
    'expandSafeArea',
    'customProperty',
    'renderGroup',
    'restoreId',
    'reuseId',
  ),
}
