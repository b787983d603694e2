import { enums, fields, type Point } from '../../core/index.ts'
import type { Alignment } from '../../layout/index.ts'
import type { Element } from '../scene/types.ts'
import { type Builder, builder } from './builder.ts'
import { shorthand, stored } from './declare.ts'
import { type EnumValue, enumOf, fixedLength, type LengthInput } from './values.ts'

export interface Overlay {
  readonly content: string | Builder
  readonly align: Alignment
  /** In px, from where `align` puts it. */
  readonly offset: Point
}

export interface OverlayOptions {
  align?: EnumValue<typeof enums.Alignment>
  offset?: { x?: LengthInput; y?: LengthInput }
}

const alignment = enumOf(enums.Alignment)

export const overlayAttribute = {
  overlay: shorthand<[content: string | Element | undefined, options?: OverlayOptions]>((writer, raw, options) => {
    const content = typeof raw === 'string' ? raw : builder(raw, writer)
    const { align, offset } = fields(options)
    const { x, y } = fields(offset)
    const shift = { x: fixedLength(x, writer) ?? 0, y: fixedLength(y, writer) ?? 0 }
    writer.write(
      'overlaid',
      content ? { content, align: alignment(align, writer) ?? 'TopStart', offset: shift } : undefined,
    )
  }),
  /** `Attachments` reads it after each run of the chain. */
  overlaid: stored<Overlay | undefined>({ initial: undefined, dirties: 'paint' }),
}
