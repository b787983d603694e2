import type { StyledRun } from '../../../text/index.ts'
import type { Node } from '../../tree/node.ts'

const MISSING_NAMED = 5

/** A family that the device lacks too falls back quietly there, and so it does here. */
export function warnOfMissingFamilies(node: Node, runs: readonly StyledRun[]): void {
  const { fonts } = node.world
  for (const families of new Set(runs.map((run) => run.style.families))) {
    const name = families.find((family) => fonts.has(family) || fonts.lacksDeviceFamily(family))
    if (name !== undefined && !fonts.has(name)) {
      node.warn(
        'unknown-font',
        `The device has the font '${name}' and arkshot does not, so the text is drawn in another.`,
      )
    }
  }
}

export function warnOfMissingGlyphs(node: Node, missing: readonly string[]): void {
  if (missing.length === 0) return
  const named = missing.slice(0, MISSING_NAMED).map((grapheme) => {
    const code = (grapheme.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')
    return `'${grapheme}' (U+${code})`
  })
  const rest = missing.length > named.length ? ` and ${missing.length - named.length} more` : ''
  node.warn('missing-glyph', `No font has ${named.join(', ')}${rest}; a box is drawn instead.`)
}
