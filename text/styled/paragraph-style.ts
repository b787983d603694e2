import { enums, fields, isObject } from '../../core/index.ts'
import { parsedOf, register } from './entry.ts'
import { hostOf, inUnit, reportLength } from './host.ts'
import { ModelObject } from './model-object.ts'
import type { Metric, StyledLeadingMargin } from './parsed.ts'
import { type LengthInput, readEnum, readExtent, readFixedMetric, readNumber, type ValueOf, ZERO } from './read.ts'

/** A picture before a paragraph, whose width indents every line. */
export interface LeadingMarginPlaceholder {
  pixelMap: unknown
  /** The width and the height. */
  size: [LengthInput, LengthInput]
}

export interface ParagraphStyleInterface {
  textAlign?: ValueOf<typeof enums.TextAlign>
  textIndent?: Metric
  maxLines?: number
  overflow?: ValueOf<typeof enums.TextOverflow>
  wordBreak?: ValueOf<typeof enums.WordBreak>
  leadingMargin?: Metric | LeadingMarginPlaceholder
  paragraphSpacing?: Metric
}

/** A length that is given but negative or a percentage is 0. */
function readSpace(raw: unknown): Metric | undefined {
  const space = readFixedMetric(raw)
  if (space && space.value >= 0) return space
  return isObject(raw) ? ZERO : undefined
}

function readLeadingMargin(raw: unknown): StyledLeadingMargin | undefined {
  if (!isObject(raw)) return undefined
  if (!('pixelMap' in raw || 'size' in raw)) return { width: readSpace(raw) ?? ZERO }
  const [width, height] = Array.isArray(raw.size) ? raw.size : []
  return { width: readExtent(width) ?? ZERO, height: readExtent(height) ?? ZERO, pixelMap: raw.pixelMap ?? undefined }
}

/** The style of each paragraph whose first character it covers. A field that is present but invalid has its default. */
export class ParagraphStyle extends ModelObject {
  /** A negative number sets no limit, but reads back. */
  readonly #maxLines: number | undefined

  constructor(value?: ParagraphStyleInterface) {
    super()
    const { textAlign, textIndent, maxLines, overflow, wordBreak, leadingMargin, paragraphSpacing } = fields(value)
    const ifPresent = <const T>(name: string, fallback: T): T | undefined =>
      name in fields(value) ? fallback : undefined
    const lines = readNumber(maxLines)
    this.#maxLines = lines && Math.trunc(lines)
    register(this, 'paragraph', {
      textAlign: readEnum(enums.TextAlign, textAlign) ?? ifPresent('textAlign', 'Start'),
      textIndent: readSpace(textIndent) ?? ifPresent('textIndent', ZERO),
      maxLines: (lines ?? -1) >= 0 ? this.#maxLines : undefined,
      overflow: readEnum(enums.TextOverflow, overflow) ?? ifPresent('overflow', 'None'),
      wordBreak: readEnum(enums.WordBreak, wordBreak) ?? ifPresent('wordBreak', 'BREAK_WORD'),
      leadingMargin: readLeadingMargin(leadingMargin),
      paragraphSpacing: readSpace(paragraphSpacing),
    })
  }

  get textAlign(): ValueOf<typeof enums.TextAlign> | undefined {
    const { textAlign } = parsedOf(this, 'paragraph')
    return textAlign && enums.TextAlign[textAlign]
  }

  /** In vp. */
  get textIndent(): number | undefined {
    const { textIndent } = parsedOf(this, 'paragraph')
    return textIndent && inUnit(hostOf(this), textIndent)
  }

  get maxLines(): number | undefined {
    return this.#maxLines
  }

  get overflow(): ValueOf<typeof enums.TextOverflow> | undefined {
    const { overflow } = parsedOf(this, 'paragraph')
    return overflow && enums.TextOverflow[overflow]
  }

  get wordBreak(): ValueOf<typeof enums.WordBreak> | undefined {
    const { wordBreak } = parsedOf(this, 'paragraph')
    return wordBreak && enums.WordBreak[wordBreak]
  }

  /** In vp. */
  get leadingMargin(): number | LeadingMarginPlaceholder | undefined {
    const host = hostOf(this)
    const margin = parsedOf(this, 'paragraph').leadingMargin
    if (!margin) return undefined
    const width = reportLength(host, margin.width)
    if (!margin.height) return Number(width)
    return { pixelMap: margin.pixelMap, size: [width, reportLength(host, margin.height)] }
  }

  /** In vp. */
  get paragraphSpacing(): number | undefined {
    const { paragraphSpacing } = parsedOf(this, 'paragraph')
    return paragraphSpacing && inUnit(hostOf(this), paragraphSpacing)
  }
}
