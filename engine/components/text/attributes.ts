/** How a block of text fills its box. Text has these as attributes, and Button sets them through `labelStyle`. */
import { enums } from '../../../core/index.ts'
import type { ParagraphStyle } from '../../../text/index.ts'
import { attribute, type Parser, type PropsOf } from '../../attributes/declare.ts'
import { fontSize } from '../../attributes/font.ts'
import { positive } from '../../attributes/layout.ts'
import { type EnumValue, enumOf, fields, refine } from '../../attributes/values.ts'

const ALIGNMENTS: Readonly<Record<keyof typeof enums.TextAlign, ParagraphStyle['align']>> = {
  Start: 'start',
  Center: 'center',
  End: 'end',
  JUSTIFY: 'justify',
  LEFT: 'left',
  RIGHT: 'right',
}

type Overflow = keyof typeof enums.TextOverflow

const overflowName = enumOf(enums.TextOverflow)

const overflow: Parser<{ overflow: EnumValue<typeof enums.TextOverflow> }, Overflow> = (raw, context) => {
  const name = overflowName(fields(raw).overflow, context)
  if (name === 'MARQUEE') context.unsupported('The scrolling of TextOverflow.MARQUEE')
  return name
}

const lineCount: Parser<number, number> = (raw) => (typeof raw === 'number' && raw >= 0 ? Math.trunc(raw) : undefined)

export const blockAttributes = {
  textAlign: attribute({
    parse: refine(enumOf(enums.TextAlign), (name) => ALIGNMENTS[name]),
    initial: 'start',
    dirties: 'layout',
  }),
  maxLines: attribute({ parse: lineCount, dirties: 'layout' }),
  textOverflow: attribute({ parse: overflow, initial: 'Clip', dirties: 'layout' }),
  minFontSize: attribute({ parse: positive(fontSize), dirties: 'layout' }),
  maxFontSize: attribute({ parse: positive(fontSize), dirties: 'layout' }),
  heightAdaptivePolicy: attribute({
    parse: enumOf(enums.TextHeightAdaptivePolicy),
    initial: 'MAX_LINES_FIRST',
    dirties: 'layout',
  }),
}

export type BlockProps = PropsOf<typeof blockAttributes>
