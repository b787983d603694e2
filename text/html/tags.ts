/** What tags and their attributes mean, as the declarations of a browser's own style sheet. */
import { clamp } from '../../core/index.ts'
import type { Declaration } from './css.ts'

const setOf = (names: string): ReadonlySet<string> => new Set(names.split(' '))

/** Their text is not the document's. Word keeps its settings in `xml`. */
export const HIDDEN_TAGS: ReadonlySet<string> = setOf(
  'audio datalist desc head iframe metadata noembed noframes noscript script style title video xml',
)

/** Each stands on lines of its own. */
export const BLOCK_TAGS: ReadonlySet<string> = setOf(
  'address article aside blockquote body caption center dd details div dl dt fieldset figcaption figure footer form ' +
    'h1 h2 h3 h4 h5 h6 header hr html legend li main nav ol p pre section summary table td th tr ul',
)

const BOLD: Declaration = ['font-weight', 'bold']
const ITALIC: Declaration = ['font-style', 'italic']
const UNDERLINE: Declaration = ['text-decoration-line', 'underline']
const STRUCK: Declaration = ['text-decoration-line', 'line-through']

const TAG_STYLES = new Map<string, Declaration>([
  ['b', BOLD],
  ['strong', BOLD],
  ['i', ITALIC],
  ['em', ITALIC],
  ['u', UNDERLINE],
  ['ins', UNDERLINE],
  ['s', STRUCK],
  ['del', STRUCK],
  ['strike', STRUCK],
  ['center', ['text-align', 'center']],
  ['pre', ['white-space', 'pre']],
])

const ATTRIBUTE_PROPERTIES = new Map([
  ['align', 'text-align'],
  ['color', 'color'],
  ['face', 'font-family'],
  ['width', 'width'],
  ['height', 'height'],
])

/** In px, for `<font size>` from 1 to 7. */
const FONT_TAG_SIZES = [10, 13, 16, 18, 24, 32, 48]

/** With a sign, a size counts from 3. */
function fontTagSize(size: string): string {
  const step = Number.parseInt(size, 10) + (/^[+-]/.test(size) ? 3 : 0)
  return `${FONT_TAG_SIZES[clamp(step, 1, 7) - 1]}px`
}

/** The `style` attribute overrides these. */
export function impliedDeclarations(tag: string, attributes: ReadonlyMap<string, string>): Declaration[] {
  const own = TAG_STYLES.get(tag)
  const declarations = own ? [own] : []
  for (const [name, value] of attributes) {
    const text = value.trim()
    const property = ATTRIBUTE_PROPERTIES.get(name)
    // In an attribute, a colour may lack its `#`.
    if (property) declarations.push([property, name === 'color' ? text.replace(/^[\da-f]{6}$/i, '#$&') : text])
    else if (name === 'hidden') declarations.push(['display', 'none'])
    else if (name === 'size' && tag === 'font') declarations.push(['font-size', fontTagSize(text)])
  }
  return declarations
}
