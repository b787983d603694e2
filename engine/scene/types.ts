/** The types of the scene API, derived from the attribute declarations. */

import type { Attribute, NoEffect, Shorthand } from '../attributes/declare.ts'
import type { universalAttributes } from '../attributes/universal.ts'
import type { AnimateParam } from '../motion/animation.ts'
import type { Live } from './state.ts'

declare const brand: unique symbol

/** A description of a part of the page. It is immutable, and may be used in several places. */
export interface Element {
  readonly [brand]: 'Element'
}

/** What a container takes. Lists are flattened, and false, null and undefined are left out. */
export type Children = Element | false | null | undefined | readonly Children[]

type Universal = typeof universalAttributes
type WithUniversal<Own> = Omit<Universal, keyof Own> & Own

type ArgumentsOf<Declared> =
  Declared extends Shorthand<infer Args>
    ? Args
    : Declared extends NoEffect
      ? unknown[]
      : Declared extends Pick<Attribute<infer Input, unknown>, 'kind' | 'parse'>
        ? [value: Input | undefined]
        : never

type Methods<Declarations> = {
  [Name in keyof Declarations as Declarations[Name] extends { kind: 'stored' } ? never : Name]: ArgumentsOf<
    Declarations[Name]
  >
}

/** Handlers are passed as they are; every other argument may be live. */
type LiveArguments<Name, Args> = Name extends `on${Capitalize<string>}`
  ? Args
  : { [Index in keyof Args]: Live<Args[Index]> }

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

/** A component's attributes as a style or a modifier sets them, with plain values. Without `Own`, the universal ones. */
export type Attributes<Own = unknown> = {
  [Name in keyof Methods<WithUniversal<Own>>]: (...args: AsList<Methods<WithUniversal<Own>>[Name]>) => Attributes<Own>
} & {
  animation(options: AnimateParam | undefined): Attributes<Own>
  stateStyles(styles: StateStyles): Attributes<Own>
  apply(style: Style<Attributes<Own>> | Style): Attributes<Own>
}

/** A built-in component in a scene. Each method gives a new element with one more attribute. */
export type Chained<Own> = Element & {
  [Name in keyof Methods<WithUniversal<Own>>]: (
    ...args: AsList<LiveArguments<Name, Methods<WithUniversal<Own>>[Name]>>
  ) => Chained<Own>
} & {
  /** Animates changes of the attributes before it. */
  animation(options: Live<AnimateParam | undefined>): Chained<Own>
  stateStyles(styles: StateStyles): Chained<Own>
  attributeModifier(modifier: Live<AttributeModifier<Attributes<Own>> | undefined>): Chained<Own>
  /** Sets the attributes of a `Style` at this point of the chain. */
  apply(style: Style<Attributes<Own>> | Style): Chained<Own>
}

/** The function that creates a built-in component, such as `Text`. */
export interface Factory<Own, Args extends unknown[]> {
  (...args: Args): Chained<Own>
  readonly [brand]: Own
}

/** The arguments of a container: its options, if any, then its children. */
export type Contained<Options> = [options: Live<Options>, ...children: Children[]] | Children[]

/** What a modifier for a component is handed, as in `AttributeModifier<AttributesOf<typeof Button>>`. */
export type AttributesOf<Component> = Component extends { readonly [brand]: infer Own } ? Attributes<Own> : never
