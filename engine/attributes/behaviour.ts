import type { ClickEvent, KeyEvent } from '../input/events.ts'
import { attribute, event, noEffect, shorthand } from './declare.ts'
import { boolean, number, string } from './values.ts'

/** Universal attributes that are neither layout nor paint: identity, input, focus and life-cycle events. */
export const behaviourAttributes = {
  id: attribute({ parse: string, dirties: 'nothing' }),
  key: shorthand<[key: string]>((writer, key) => writer.call('id', key)),

  enabled: attribute({ parse: boolean, initial: true, dirties: 'paint' }),
  onClick: event<[event: ClickEvent]>(),
  onKeyEvent: event<[event: KeyEvent]>(),

  focusable: attribute({ parse: boolean, dirties: 'nothing' }),
  defaultFocus: attribute({ parse: boolean, initial: false, dirties: 'nothing' }),
  focusOnTouch: attribute({ parse: boolean, initial: false, dirties: 'nothing' }),
  tabIndex: attribute({ parse: number, initial: 0, dirties: 'nothing' }),
  onFocus: event(),
  onBlur: event(),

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
