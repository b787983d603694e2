/**
 * The arguments of each attribute, derived from the declarations. The build writes out each type that is tagged
 * `@resolved`, so the published types name nothing of the engine.
 */
import type { Attribute, NoEffect, Shorthand } from '../attributes/declare.ts'
import type { universalAttributes } from '../attributes/universal.ts'
import type * as declared from './declared.ts'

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

/** @resolved */
export type UniversalSignatures = Methods<typeof universalAttributes>

/** @resolved */
export type OwnSignatures = { [Name in keyof typeof declared]: Methods<(typeof declared)[Name]['attributes']> }
