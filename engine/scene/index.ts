/** The scene API: all that a TypeScript scene imports from `arkshot`. */
export type { AnimatableArithmetic } from '../../anim/index.ts'
export { CircleShape, EllipseShape, PathShape, ProgressMask, RectShape } from '../attributes/shape-values.ts'
export { RichEditorStyledStringController } from '../components/editor/controller.ts'
export {
  FieldController as TextAreaController,
  FieldController as TextInputController,
} from '../components/field/controller.ts'
export { ListScroller } from '../components/list/list-scroller.ts'
export { SwiperController, TabsController } from '../components/paging/controllers.ts'
export { Scroller } from '../components/scroll/scroller.ts'
export { TextController } from '../components/text/controller.ts'
export type { ClickEvent, GestureEvent, HoverEvent, KeyEvent, MouseEvent, TouchEvent } from '../input/events.ts'
export { GestureGroup, LongPressGesture, PanGesture, SwipeGesture, TapGesture } from '../input/gestures/api.ts'
export { type Matrix4Transit, matrix4 } from '../kits/matrix4.ts'
export type { AnimateParam } from '../motion/animation.ts'
export { curves, type ICurve } from '../motion/curves.ts'
export type { KeyframeAnimateParam, KeyframeState } from '../motion/explicit.ts'
export { TransitionEffect } from '../motion/transition-effect.ts'
export * from './components.ts'
export { ForEach, If } from './control.ts'
export * from './enums.ts'
export type { Scene, SceneContext } from './mount.ts'
export { type Live, type State, state } from './state.ts'
export * from './styled-string.ts'
export { animatableExtend, extend, styles } from './styles.ts'
export type {
  AttributeModifier,
  Attributes,
  AttributesOf,
  Chained,
  Children,
  Element,
  StateStyles,
  Style,
} from './types.ts'
