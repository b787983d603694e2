/** The types of the scene API. A component is known by its name, as in `Chained<'Text'>`. */

import type { AnimateParam } from '../motion/animation.ts'
import type { OwnSignatures, UniversalSignatures } from './signatures.ts'
import type { Live } from './state.ts'

declare const brand: unique symbol

/** A description of a part of the page. It is immutable, and may be used in several places. */
export interface Element {
  readonly [brand]: 'Element'
}

/** What a container takes. Lists are flattened, and false, null and undefined are left out. */
export type Children = Element | false | null | undefined | readonly Children[]

export type ComponentName = keyof OwnSignatures

/** The arguments of each attribute of a component; for `unknown`, of each universal one. */
type Signatures<Component> = Component extends ComponentName
  ? Omit<UniversalSignatures, keyof OwnSignatures[Component]> & OwnSignatures[Component]
  : UniversalSignatures

/** Handlers are passed as they are; every other argument may be live. */
type LiveArguments<Name, Args> = Name extends `on${Capitalize<string>}`
  ? Args
  : {
      [Index in keyof Args]: NonNullable<Args[Index]> extends (...args: never[]) => unknown
        ? Args[Index]
        : Live<Args[Index]>
    }

type AsList<Args> = Args extends unknown[] ? Args : never

/** Attributes made ready for `.apply()`, by `styles`, `extend` or `animatableExtend`. */
export interface Style<Target = Attributes> {
  readonly [brand]: (target: Target) => void
}

/** The looks of `stateStyles`. `normal` holds only while no other listed state does. */
export type StateStyles = {
  [State in 'normal' | 'pressed' | 'focused' | 'disabled' | 'selected' | 'hovered']?:
    | Style
    | ((target: Attributes) => unknown)
}

/** Sets attributes by state. `applyNormalAttribute` always runs, beneath the others. */
export interface AttributeModifier<Target> {
  applyNormalAttribute?(target: Target): unknown
  applyHoveredAttribute?(target: Target): unknown
  applyPressedAttribute?(target: Target): unknown
  applyFocusedAttribute?(target: Target): unknown
  applyDisabledAttribute?(target: Target): unknown
  applySelectedAttribute?(target: Target): unknown
}

/** A component's attributes as a style or a modifier sets them, with plain values. Without one, the universal ones. */
export type Attributes<Component = unknown> = {
  [Name in keyof Signatures<Component>]: (...args: AsList<Signatures<Component>[Name]>) => Attributes<Component>
} & {
  animation(options: AnimateParam | undefined): Attributes<Component>
  stateStyles(styles: StateStyles): Attributes<Component>
  apply(style: Style<Attributes<Component>> | Style): Attributes<Component>
}

/** A built-in component in a scene. Each method gives a new element with one more attribute. */
export type Chained<Component> = Element & {
  [Name in keyof Signatures<Component>]: (
    ...args: AsList<LiveArguments<Name, Signatures<Component>[Name]>>
  ) => Chained<Component>
} & {
  /** Animates changes of the attributes before it. */
  animation(options: Live<AnimateParam | undefined>): Chained<Component>
  stateStyles(styles: StateStyles): Chained<Component>
  attributeModifier(modifier: Live<AttributeModifier<Attributes<Component>> | undefined>): Chained<Component>
  /** Sets the attributes of a `Style` at this point of the chain. */
  apply(style: Style<Attributes<Component>> | Style): Chained<Component>
}

/** The function that creates a built-in component, such as `Text`. */
export interface Factory<Component, Args extends unknown[]> {
  (...args: Args): Chained<Component>
  readonly [brand]: Component
}

/** The arguments of a container: its options, if any, then its children. */
export type Contained<Options> = [options: Live<Options>, ...children: Children[]] | Children[]

/** What a modifier for a component is handed, as in `AttributeModifier<AttributesOf<typeof Button>>`. */
export type AttributesOf<Of> = Of extends { readonly [brand]: infer Component } ? Attributes<Component> : never
