/** The values that are one length. A percentage has no effect. */
import { parsedOf, register } from './entry.ts'
import { hostOf, inUnit } from './host.ts'
import { ModelObject } from './model-object.ts'
import type { Metric } from './parsed.ts'
import { readFixedMetric, ZERO } from './read.ts'

/** Raises a range above the baseline. */
export class BaselineOffsetStyle extends ModelObject {
  constructor(value: Metric) {
    super()
    register(this, 'baselineOffset', readFixedMetric(value) ?? ZERO)
  }

  /** In vp. */
  get baselineOffset(): number {
    return inUnit(hostOf(this), parsedOf(this, 'baselineOffset'))
  }
}

export class LetterSpacingStyle extends ModelObject {
  constructor(value: Metric) {
    super()
    register(this, 'letterSpacing', readFixedMetric(value) ?? ZERO)
  }

  /** In vp. */
  get letterSpacing(): number {
    return inUnit(hostOf(this), parsedOf(this, 'letterSpacing'))
  }
}

/** With a height of zero or less, the line is as high as its font needs. */
export class LineHeightStyle extends ModelObject {
  constructor(lineHeight: Metric) {
    super()
    register(this, 'lineHeight', readFixedMetric(lineHeight) ?? ZERO)
  }

  /** In vp. */
  get lineHeight(): number {
    return inUnit(hostOf(this), parsedOf(this, 'lineHeight'))
  }
}
